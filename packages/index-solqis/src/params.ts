import { basketParams, param, z } from "@indexwright/core";

const { fixing, onExit, onInsolvency, onDisruption } = basketParams({
  onExit: "freeze",
  onInsolvency: "hold-or-zero",
});

export const params = z.strictObject({
  adjustmentMonths: param.months(
    [2, 5, 8, 12],
    "Months whose first Wednesday is an adjustment day, as printed (§4.1)",
  ),
  exchanges: param.exchanges(
    ["XPAR", "XMIL", "XEUR", "XAMS", "XMAD", "XSTO", "XSWX", "XLON"],
    "Exchanges that need a full day on it (§4.1)",
  ),
  businessDayExchanges: param.exchanges(
    ["XSTU"],
    "Exchanges whose trading days are the business days (§4.1)",
  ),
  selectionLead: param.span(10, "Business days from the selection day to the adjustment day (§4.1)"),
  countryWarningAt: param.count(
    4,
    "Components from a country outside those exchanges that give a warning (§4.1)",
  ),
  referenceIndex: param.name("europe-total-market-675", "List of the reference index's shares (§2.1)"),
  minAdv: param.amount(5e6, "Average daily value traded to exceed, in EUR (§2.1)"),
  advDays: z
    .array(z.int().min(1).max(1000))
    .min(1)
    .default([30, 60])
    .describe("Weekdays of each ADV period (§2.1)"),
  yieldBenchmarkCurrency: param.currency(
    "EUR",
    "Quote currency of the stocks that set the yield threshold (§2.1)",
  ),
  yieldBenchmarkCount: param.count(50, "How many of the largest set it (§2.1)"),
  yieldMonths: param.count(12, "Months of trailing dividends (§2.1.5)"),
  volatilityPercentile: param.fraction(
    0.4,
    "Share of the reference index, lowest volatility first, that passes (§2.1)",
  ),
  volatilityMonths: param.count(12, "Months of the realised volatility (§2.1)"),
  components: param.count(40, "Components to select (§2.1.7)"),
  minComponents: param.count(30, "Components below which the filters are loosened (§2.1.7)"),
  sectorCaps: z
    .array(z.int().min(1))
    .min(1)
    .default([8, 9, 10])
    .describe("Sector caps, tried in this order (§2.1.7)"),
  looseningStep: z
    .number()
    .min(0.001)
    .max(1)
    .default(0.05)
    .describe("Added to the percentile, and taken off the yield threshold, in turn (§2.1.7)"),
  fixing,
  onExit,
  onInsolvency,
  onDisruption,
});

export type Params = z.output<typeof params>;
