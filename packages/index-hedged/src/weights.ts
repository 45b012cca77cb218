import {
  compareText,
  Decimal,
  groupBy,
  IndexwrightError,
  majorUnit,
  type MarketView,
} from "@indexwright/core";
import type { Params } from "./params.js";

type Weights = (readonly [currency: string, weight: Decimal])[];

function ofHoldings(market: MarketView, home: string, underlying: string): Weights {
  let holdings;
  try {
    holdings = market.holdings(underlying);
  } catch (error) {
    if (!(error instanceof IndexwrightError)) throw error;
    const reason = error.reason === "short-history" ? error.reason : "config";
    throw new IndexwrightError(
      reason,
      error.problem,
      'Give the weights to hedge, as in "currencies: { JPY: 1 }".',
    );
  }
  const values = holdings.map(({ id, shares }) => {
    const { currency } = market.security(id);
    const value = Decimal.mul(shares, market.exactPrice(id) ?? 0).times(
      market.exactRate(currency, home).value,
    );
    return { currency: majorUnit(currency)[0], value };
  });
  const total = (some: typeof values): Decimal => Decimal.sum(0, ...some.map(({ value }) => value));
  return [...groupBy(values, ({ currency }) => currency)].map(([currency, own]) => [
    currency,
    total(own).div(total(values)),
  ]);
}

/** w, for each foreign currency that has any, after the close of the view's day. */
export function foreignWeights(
  market: MarketView,
  home: string,
  { underlying, currencies }: Params,
): Weights {
  if (!home) {
    const problem = `The currency of ${underlying} is not known, as no index of the config calculates it.`;
    throw new IndexwrightError("config", problem, 'Give it in the parameter "currency".');
  }
  const weights: Weights = currencies
    ? Object.entries(currencies).map(([currency, weight]) => [currency, new Decimal(weight)])
    : ofHoldings(market, home, underlying);
  return weights
    .filter(([currency, weight]) => currency !== home && !weight.isZero())
    .sort(([a], [b]) => compareText(a, b));
}
