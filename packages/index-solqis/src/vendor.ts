import { type Funnel, IndexwrightError, type MarketView, type Measure } from "@indexwright/core";

export const VENDOR_MARKET_CAP = "free_float_market_cap";
export const VENDOR_VOLATILITY = "volatility_12m";

/** §4: a vendor's figure, where there is one. The engine's own is made only if needed, as it asks for more data. */
export function vendorsOr(market: MarketView, field: string, own: () => Measure): Measure {
  const vendors = market.number(field);
  let measure: Measure | undefined;
  return (id) => {
    const value = vendors(id);
    if (value === undefined) return (measure ??= own())(id);
    if (value >= 0) return value;
    const remedy = "Correct the facts table, or leave the value blank to have it calculated.";
    throw new IndexwrightError("bad-data", `Its ${field} is ${value}, which is below 0.`, remedy, { id });
  };
}

/** Only the order of volatilities counts, so percentages do no harm until they are ranked against calculated fractions. */
export function warnOfPercentages(reference: Funnel, market: MarketView, volatility: Measure): void {
  const vendors = market.number(VENDOR_VOLATILITY);
  const given = reference.ids.flatMap((id) => vendors(id) ?? []);
  if (given.length === 0 || given.some((value) => value <= 1)) return;
  const calculated = reference.ids.find((id) => vendors(id) === undefined && volatility(id) !== undefined);
  if (calculated === undefined) return;
  reference.warn(
    "volatility-unit",
    `Every ${VENDOR_VOLATILITY} is above 1, so members without one, such as ${calculated}, rank as less volatile. ` +
      "If those values are percentages, give them as fractions.",
  );
}
