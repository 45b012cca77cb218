import { interestParams, overlayParams, param, z } from "@indexwright/core";

export const params = z
  .strictObject({
    ...overlayParams,
    ...interestParams(360),
    target: z
      .number()
      .positive()
      .max(1, "expected a fraction, such as 0.1 for 10%")
      .describe("The volatility a year that it aims at: 0.1 is 10%"),
    maxExposure: z.number().positive().default(1.5).describe("The most exposure, as a multiple of the level"),
    lag: param.span(2, "The underlying's days from a volatility to the return that it sets the exposure for"),
    band: param.amount(0, "The least change of exposure that is made"),
    windows: z
      .array(z.int().min(1))
      .min(1)
      .nullish()
      .describe("Days over which variances are measured: by default [20, 60]"),
    decays: z
      .array(z.number().positive().lt(1))
      .min(1)
      .nullish()
      .describe("In place of windows: the decay factors of exponentially weighted variances"),
    excess: param.flag(false, "Whether the exposure is funded at the rate, with no interest on the level"),
  })
  .refine(({ windows, decays }) => !windows || !decays, {
    path: ["decays"],
    message: "Give windows or decays, not both. In a change, set the other to null.",
  });

export type Params = z.output<typeof params>;
