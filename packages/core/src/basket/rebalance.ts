import { Decimal, figure } from "@indexwright/corporate-actions";
import { compareText, remember } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { Basket } from "./basket.js";
import type { Quotes } from "./quotes.js";

const ZERO = new Decimal(0);

/** By id. They sum to 1. */
export type Weights = ReadonlyMap<string, Decimal>;

export interface Trade {
  readonly target: Weights;
  /** Each weight moves 1/stepsLeft of the way to its target. */
  readonly stepsLeft: number;
  /** V, which is shared out. */
  readonly value: Decimal;
  /** The level to preserve. */
  readonly level: Decimal;
  readonly type: "start" | "rebalance" | "reweighting";
}

/** x = weight × V / (p·f), and then D = new V / level. Returns the new V. */
export function rebalance(
  basket: Basket,
  quotes: Quotes,
  { target, stepsLeft, value, level, type }: Trade,
): Decimal {
  const { currency } = basket.series;
  const ids = new Set([...basket.positions.map(({ id }) => id), ...target.keys()]);
  const amounts = new Map<Decimal, Decimal>();
  let newValue = ZERO;
  for (const id of [...ids].sort(compareText)) {
    const shareValue = quotes.shareValue(basket.position(id) ?? { id }, currency);
    const weight = target.get(id);
    if (weight && shareValue.isZero()) {
      const remedy = "Record a remove decision for it, or set a price above 0.";
      throw new IndexwrightError("calculation", "It cannot be bought at a price of 0.", remedy, { id });
    }
    const aim = weight ? remember(amounts, weight, () => weight.times(value)).div(shareValue) : ZERO;
    // At one price, moving the weight part of the way is moving the shares part of the way.
    const shares =
      stepsLeft === 1 ? aim : aim.minus(basket.shares(id)).div(stepsLeft).plus(basket.shares(id));
    const held = basket.setShares(id, shares, type);
    if (!held.isZero()) newValue = newValue.plus(held.times(shareValue));
  }
  if (basket.rules.formula !== "standard") {
    basket.setDivisor(newValue.div(level), type, `${figure(newValue)} / ${figure(level)}`);
  }
  return newValue;
}
