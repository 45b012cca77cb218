import { param, z } from "@indexwright/core";

export const params = z.strictObject({
  underlying: param.name("BUYJP", "The underlying's series in JPY (§2)"),
  underlyingUsd: z
    .string()
    .min(1)
    .optional()
    .describe("Its series in USD: by default the same name with -USD (§1.5)"),
  exchanges: param.exchanges(["XTKS"], "Exchanges on whose trading days the underlying is calculated (§2)"),
  openingRate: z
    .enum(["forward", "spot"])
    .default("forward")
    .describe("The rate at which a month's hedge opens: spot is the letter of §3.1, and costs no carry"),
  estimateAfterDays: param.span(
    5,
    "Disrupted days in a row that have no level, before estimates begin (§3.3)",
  ),
  limitDays: param.count(
    20,
    "Days after the first that a disruption may last, and that an extension adds (§3.2, §3.3)",
  ),
  maxExtensions: param.span(3, "Most extensions of one disruption (§3.2, §3.3)"),
});

export type Params = z.output<typeof params>;
