import type { Adjustment } from "./action.js";
import { Decimal, round } from "./decimal.js";
import { figure, type PriceEffect } from "./price-effect.js";

/**
 * How an index absorbs money that enters or leaves a holding. The divisor formula spreads it over the whole
 * basket. The standard formula keeps it in the security, by changing its shares.
 */
export type Formula = "divisor" | "standard";

export interface Position {
  readonly shares: Decimal;
  readonly price: Decimal;
}

export interface HoldingRules {
  readonly formula: Formula;
  /** The decimal places of index shares, if they are rounded. */
  readonly sharePlaces?: number;
}

export interface HoldingEffect {
  readonly shares: Decimal;
  /** What the divisor has to absorb, in the security's currency. */
  readonly valueChange: Decimal;
  /** The formula with its terms filled in. */
  readonly formula: string;
}

const ZERO = new Decimal(0);

function newShares(shares: Decimal, formula: string, rules: HoldingRules): HoldingEffect {
  const rounded = round(shares, rules.sharePlaces);
  return { shares: rounded, valueChange: ZERO, formula: `x′ = ${formula} = ${figure(rounded)}` };
}

/** Reinvests y per share: a dividend, net of any tax, in the security's currency. */
export function reinvest({ shares: x, price: p }: Position, y: Decimal, rules: HoldingRules): HoldingEffect {
  if (rules.formula === "divisor") {
    return { shares: x, valueChange: x.times(y).neg(), formula: `ΔV = −${figure(x)} × ${figure(y)}` };
  }
  const formula = `${figure(x)} × ${figure(p)} / (${figure(p)} − ${figure(y)})`;
  return newShares(x.times(p).div(p.minus(y)), formula, rules);
}

/**
 * The effect on a holding of an action other than a dividend, for which there is `reinvest`.
 * A spin-off leaves the parent's shares alone: its value moves into the child.
 */
export function holdingEffect(
  action: Adjustment,
  { shares: x, price: p }: Position,
  effect: PriceEffect,
  rules: HoldingRules,
): HoldingEffect {
  const scaled = newShares(x.times(effect.shareRatio), `${figure(x)} × ${figure(effect.shareRatio)}`, rules);
  if (action.type !== "rights" && action.type !== "repurchase") return scaled;
  if (rules.formula === "standard") {
    return newShares(
      x.times(p).div(effect.price),
      `${figure(x)} × ${figure(p)} / ${figure(effect.price)}`,
      rules,
    );
  }
  return {
    shares: scaled.shares,
    valueChange: scaled.shares.times(effect.price).minus(x.times(p)),
    formula: `${scaled.formula}; ΔV = ${figure(scaled.shares)} × ${figure(effect.price)} − ${figure(x)} × ${figure(p)}`,
  };
}
