import { Decimal } from "@indexwright/corporate-actions";
import type { Composition, Holding } from "../plugin/records.js";
import type { Basket } from "./basket.js";
import type { Quotes } from "./quotes.js";
import type { Position } from "./state.js";

/** A basket as licensees see it, at the given rates and, unless `priceOf` says otherwise, prices. */
export function compositionOf(
  { series, positions, divisor, rules }: Basket,
  quotes: Quotes,
  priceOf = (position: Position): Decimal => quotes.price(position),
): Composition {
  const priced = positions.map((position) => {
    const [price, fx] = [priceOf(position), quotes.rateOf(position.id, series.currency)];
    return { position, price, fx, value: price.times(fx).times(position.shares) };
  });
  const total = priced.reduce((sum, { value }) => sum.plus(value), new Decimal(0)).toNumber();
  const holdings = priced.map(({ position: { id, shares, frozenAt }, price, fx, value }): Holding => ({
    id,
    currency: quotes.currencyOf(id),
    price: price.toString(),
    fx: fx.toString(),
    shares,
    value: value.toString(),
    weight: total > 0 ? value.toNumber() / total : 0,
    ...(frozenAt !== undefined && { frozen: true }),
  }));
  const { prices, rates } = rules.rounding;
  const rounding = { ...(prices !== undefined && { prices }), ...(rates !== undefined && { rates }) };
  return { series: series.name, divisor, holdings, rounding };
}
