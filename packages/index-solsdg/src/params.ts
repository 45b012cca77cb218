import { basketParams, param, z } from "@indexwright/core";

/** §4, ESG Universe 3: the share of net sales at which a business area excludes. At 0, any involvement does. */
const SALES_LIMITS = {
  alcohol_production: 0,
  alcohol_trade: 0.05,
  chlorinated_hydrocarbons_production: 0.05,
  fossil_fuel_production: 0.3,
  fossil_fuel_services: 0.3,
  fossil_fuel_total: 0.3,
  hydraulic_fracturing: 0.05,
  oil_sands: 0.05,
  gambling_controversial: 0,
  gambling_other: 0.05,
  gmo_production: 0.05,
  gmo_trade: 0.05,
  gmo_use: 0.1,
  military_production: 0,
  military_trade: 0,
  nuclear_production: 0.05,
  nuclear_trade: 0.05,
  pesticides_production: 0.05,
  pornography_total: 0.05,
  pornography_production: 0,
  pornography_trade: 0.05,
  tobacco_production: 0,
  tobacco_trade: 0,
};

const salesLimits = Object.entries(SALES_LIMITS).map(
  ([area, limit]) => [area, param.fraction(limit, area)] as const,
);

export const params = z
  .strictObject({
    adjustmentMonths: param.months([2, 5, 8, 11], "Months whose first Wednesday is an adjustment day (§4)"),
    exchanges: param.exchanges(["XNYS", "XLON", "XEUR", "XTKS"], "Exchanges that need a full day on it (§4)"),
    selectionLead: param.span(10, "Weekdays from the selection day to the adjustment day (§4)"),
    referenceIndex: param.name("gbs-developed-large-mid", "List that the index universe is drawn from (§4)"),
    esgUniverse: z
      .enum(["screen", "list"])
      .default("screen")
      .describe("Whether the ESG universe is screened from facts or given as a list (§4)"),
    esgList: param.name("esg-universe", "List of the ESG universe, where it is given (§4)"),
    minSdgContribution: param.fraction(0.1, "Least share of net sales that contributes to the goals (§4)"),
    maxLimitedObstruction: param.fraction(0.05, "Largest share with a limited obstruction (§4)"),
    maxSignificantObstruction: param.fraction(0, "Largest share with a significant obstruction (§4)"),
    gradesBelowPrime: param.span(2, "Grades by which the rating may be below the Prime threshold (§4)"),
    salesLimits: z
      .strictObject(Object.fromEntries(salesLimits))
      .prefault({})
      .describe("Share of net sales at which each business area excludes; at 0, any involvement does (§4)"),
    worldShareLimit: param.fraction(0.01, "Share of world fossil fuel production that excludes (§4)"),
    fossilProducerTest: z
      .enum(["either", "both"])
      .default("either")
      .describe("Whether a producer's sales or its world share excludes it, or only both, as printed (§4)"),
    minFreeFloatMarketCap: param.amount(200e6, "Least free float market capitalisation, in EUR (§4)"),
    minAdv: param.amount(1e6, "Least average daily value traded, in EUR (§4)"),
    advDays: param.count(120, "Weekdays over which value traded is averaged (§4)"),
    yieldCount: param.count(30, "Stocks retained by dividend yield (§2.1)"),
    components: param.count(20, "Stocks retained by return (§2.1)"),
    returnFromMonths: param.count(12, "Months before the selection day at which the return starts (§2.1)"),
    returnToMonths: param.span(1, "Months before the selection day at which it ends (§2.1)"),
    volatilityMonths: param.count(3, "Months of the realised volatility (§1.5)"),
    cap: param.fraction(0.1, "Highest weight (§1.5)"),
    ...basketParams({ onExit: "merge", onInsolvency: "hold-or-zero" }),
  })
  .refine(({ returnFromMonths, returnToMonths }) => returnToMonths < returnFromMonths, {
    path: ["returnToMonths"],
    message: "The return has to end after it starts, so this must be below returnFromMonths.",
  });

export type Params = z.output<typeof params>;
