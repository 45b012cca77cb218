import type { Composition, Contribution, Decimal } from "@indexwright/core";
import { type Quote, total } from "./quotes.js";

export function composition(series: string, closes: readonly Quote[], divisor: Decimal): Composition {
  const sum = total(closes);
  const holdings = closes.map(({ id, currency, price, fx, value }) => ({
    id,
    currency,
    price: price.toString(),
    fx: fx.toString(),
    shares: "1",
    value: value.toString(),
    weight: value.div(sum).toNumber(),
  }));
  return { series, divisor: divisor.toString(), holdings, rounding: {} };
}

/** A member's move from the open to the close, in index points. */
export function contribution(open: Quote, close: Quote, divisor: Decimal): Contribution {
  return {
    id: close.id,
    price: close.price.minus(open.price).times(open.fx).div(divisor).toNumber(),
    currency: close.fx.minus(open.fx).times(close.price).div(divisor).toNumber(),
    distributions: 0,
  };
}
