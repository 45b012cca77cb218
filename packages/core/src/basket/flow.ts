import { Decimal, figure, round } from "@indexwright/corporate-actions";
import { IndexwrightError } from "../errors.js";
import type { Basket } from "./basket.js";
import type { Valuation } from "./valuation.js";

const ONE = new Decimal(1);

/** Money that enters or leaves a basket without moving its level. */
interface Flow {
  /** The basket before it. */
  readonly valuation: Valuation;
  /** What exits at their own prices add to that value. The index bears it. */
  readonly gain: Decimal;
  /** ΔV. */
  readonly change: Decimal;
  readonly type: string;
}

/** D′ = D × (V + ΔV) / V, or without a divisor all shares × V / (V + ΔV). Returns what the shares were multiplied by. */
export function absorb(basket: Basket, { valuation, gain, change, type }: Flow): Decimal {
  const rough = gain.plus(valuation.rough);
  if (basket.positions.length === 0 || (!change.isZero() && !rough.plus(change).gt(rough.times(1e-12)))) {
    const remedy = "Record a replace decision before that day, or a terminate decision.";
    throw new IndexwrightError(
      "calculation",
      `Nothing of value would be left in ${basket.series.name}.`,
      remedy,
    );
  }
  if (change.isZero()) return ONE;
  const before = figure(rough);
  const after = `(${before} ${change.isNeg() ? "−" : "+"} ${figure(change.abs())})`;
  const ratio = (value: Decimal): Decimal => value.plus(gain).plus(change).div(value.plus(gain));
  if (basket.formula === "divisor") {
    const { divisor, rules } = basket;
    const settled = valuation.settle((value) => round(ratio(value).times(divisor), rules.rounding.divisor));
    basket.setDivisor(settled, type, `${divisor} × ${after} / ${before}`);
    return ONE;
  }
  const scale = ONE.div(ratio(valuation.exact));
  for (const { id, shares } of basket.positions)
    basket.setShares(id, scale.times(shares), "reinvestment", `x′ = x × ${before} / ${after}`);
  return scale;
}
