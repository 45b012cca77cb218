import { overlayParams, param, z } from "@indexwright/core";

const currency = z.string().regex(/^[A-Z]{3}$/, "expected a three-letter currency code such as JPY");

export const params = z.strictObject({
  ...overlayParams,
  currency: currency.optional().describe("The underlying's, into which the others are hedged"),
  returnPlaces: overlayParams.returnPlaces.describe("It has no effect, as the formula takes no daily return"),
  currencies: z
    .record(currency, param.fraction(0, "").unwrap())
    .nullish()
    .describe(
      "The weight of each currency, such as { JPY: 1 }: by default that in the underlying's holdings",
    ),
  ratio: z
    .number()
    .min(0)
    .max(2, "expected a fraction, such as 0.5 for 50%")
    .default(1)
    .describe("The share of each weight that is hedged"),
  calendar: z
    .string()
    .regex(/^(weekdays|[A-Z0-9]{4})$/, "expected weekdays, or an exchange's MIC such as XNYS")
    .default("weekdays")
    .describe("The days whose last in each month is the roll: weekdays, or an exchange's MIC"),
});

export type Params = z.output<typeof params>;
