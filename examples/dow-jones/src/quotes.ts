import { Decimal, IndexwrightError, isExit, type MarketView } from "@indexwright/core";

/** One share of a member. */
export interface Quote {
  readonly id: string;
  readonly currency: string;
  readonly price: Decimal;
  readonly fx: Decimal;
  /** In USD. */
  readonly value: Decimal;
}

export function quote(market: MarketView, id: string): Quote {
  const { currency } = market.security(id);
  const price = market.exactPrice(id);
  if (price === undefined) {
    const remedy = "Add its closes, from the day before it joins the list.";
    throw new IndexwrightError("missing-data", "It has no close yet.", remedy, { id, day: market.day });
  }
  const fx = market.exactRate(currency, "USD").value;
  return { id, currency, price, fx, value: price.times(fx) };
}

/** The previous close, taken through the actions since, except for ordinary dividends. */
export function openingQuote(market: MarketView, previous: MarketView, id: string): Quote {
  let { price } = quote(previous, id);
  for (const action of market.actions(previous.day, id)) {
    if (isExit(action) || action.type === "cash_dividend") continue;
    price = market.effect(action, price)?.price ?? price;
  }
  // A rename may have taken the price into another currency.
  const { currency } = market.security(id);
  const fx = previous.exactRate(currency, "USD").value;
  return { id, currency, price, fx, value: price.times(fx) };
}

export function total(quotes: readonly Quote[]): Decimal {
  return Decimal.sum(...quotes.map(({ value }) => value));
}
