import { basketParams, param, z } from "@indexwright/core";

export const params = z.strictObject({
  selectionMonths: param.months(
    [1, 3, 5, 7, 9, 11],
    "Months whose last calculation date is a selection day (§4)",
  ),
  adjustmentLag: param.span(5, "Calculation dates from the selection day to the adjustment day (§4)"),
  exchanges: param.exchanges(["XTKS"], "Exchanges whose trading days are the calculation dates (§4)"),
  countries: param.countries(["JP"], "Countries of domicile and of listing (§4)"),
  minMarketCap: param.amount(100e9, "Least full market capitalisation, in JPY (§4)"),
  minAdv: param.amount(300e6, "Least average daily value traded, in JPY (§4)"),
  advMonths: param.count(3, "Months over which value traded is averaged (§4)"),
  maxComponents: param.count(25, "Most components (§2.1)"),
  minComponents: param.count(15, "Components up to which the previous selection tops up (§2.1)"),
  cap: param.fraction(0.1, "Highest weight on a selection day (§1.5)"),
  rebalanceDays: param.count(10, "Days over which a rebalancing is spread (§2.2)"),
  rebalanceDaysFrom: param.date("2014-09-30", "Earlier adjustment days rebalance in one step (§2.2)"),
  disruptionNoticeDay: param.count(8, "Disrupted day in a row on which the committee gets a notice (§3.6)"),
  trueUp: z
    .enum(["corrected", "as-printed", "weekly", "none"])
    .default("corrected")
    .describe(
      "How estimated dividends are settled: as-printed has the manual's reversed sign, weekly is on Fridays (§3.4)",
    ),
  ...basketParams({ fixing: true, onExit: "remove", onInsolvency: "hold", onDisruption: "skip" }),
});

export type Params = z.output<typeof params>;
