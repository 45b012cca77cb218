import { type Adjustment, type Decimal, figure, type PriceEffect } from "@indexwright/corporate-actions";
import { IndexwrightError } from "../errors.js";
import type { Overnight } from "./overnight.js";

/** A holding's factor before and after the night. Only the first of its actions finds a change. */
function factorsOf(night: Overnight, id: string): readonly [number, number] {
  const field = night.basket.rules.priceWeighted;
  if (typeof field !== "string" || night.refactored.has(id)) return [1, 1];
  night.refactored.add(id);
  const before = night.market.on(night.previous.market.day).number(field)(id);
  const after = night.market.number(field)(id);
  // A spun-off company may have none.
  if (before === undefined) return [1, 1];
  if (before > 0 && after !== undefined && after > 0) return [before, after];
  const problem = `Its ${field} goes from ${before} to ${after ?? "no value"}, and both have to be above 0.`;
  throw new IndexwrightError("bad-data", problem, "Correct it in the facts table.", { id });
}

/** In a price-weighted basket a change of capital moves the price and so the weight, but not the shares. */
export function keepPriceWeight(
  night: Overnight,
  { id, type }: Adjustment,
  price: Decimal,
  effect: PriceEffect,
): void {
  const { basket } = night;
  const shares = basket.shares(id);
  const [before, after] = factorsOf(night, id);
  const change =
    before === after ? "the shares stay" : `x′ = ${figure(shares)} × ${figure(after)} / ${figure(before)}`;
  const kept = basket.setShares(id, shares.times(after).div(before), type, `${effect.formula}; ${change}`);
  night.add(id, "flow", kept.times(effect.price).minus(shares.times(price)).times(night.rate(id)));
}
