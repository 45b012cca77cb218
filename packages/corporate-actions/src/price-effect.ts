import type { Adjustment, Offer } from "./action.js";
import { Decimal } from "./decimal.js";
import { type Issue, issuesOf } from "./issues.js";

const ONE = new Decimal(1);

/** What an action does to one share. */
export interface PriceEffect {
  /** The theoretical price p* after it. */
  readonly price: Decimal;
  /** The shares that there are afterwards for each one before. */
  readonly shareRatio: Decimal;
  /** The formula for p* with its terms filled in. */
  readonly formula: string;
}

/** A figure short enough to read in a formula. */
export function figure(value: Decimal | number): string {
  return new Decimal(value).toSignificantDigits(12).toString();
}

function sharesAfter(issues: readonly Issue[]): Decimal {
  return issues.reduce((shares, { ratio }) => shares.plus(ratio), ONE);
}

/** The shares that there are after an action for each one before, if holders take it up. */
export function shareRatio(action: Adjustment): Decimal {
  switch (action.type) {
    case "split":
    case "rename":
      return new Decimal(action.ratio);
    case "stock_dividend":
    case "rights":
      return sharesAfter(issuesOf(action));
    case "repurchase":
      return ONE.minus(action.ratio);
    case "capital_reduction":
      return ONE.div(action.ratio);
    default:
      return ONE;
  }
}

/** Nobody subscribes above the market price or tenders below it. */
function isTakenUp(offer: Offer, price: Decimal): boolean {
  return offer.type === "rights" ? price.gt(offer.price) : price.lt(offer.price);
}

function summedEffect(issues: readonly Issue[], p: Decimal): PriceEffect | undefined {
  const taken = issues.filter((issue) => issue.type !== "rights" || isTakenUp(issue, p));
  if (taken.length === 0) return undefined;
  const rights = taken.filter((issue): issue is Offer => issue.type === "rights");
  const ratio = sharesAfter(taken);
  const price = rights
    .reduce((sum, each) => sum.plus(new Decimal(each.price).times(each.ratio)), p)
    .div(ratio);
  const worth = [figure(p), ...rights.map((each) => `${figure(each.price)} × ${figure(each.ratio)}`)].join(
    " + ",
  );
  const shares = ["1", ...taken.map((each) => figure(each.ratio))].join(" + ");
  const formula = `p* = ${rights.length > 0 ? `(${worth})` : worth} / (${shares}) = ${figure(price)}`;
  return { price, shareRatio: ratio, formula };
}

/**
 * The effect of an action on the price p before it, or undefined for an offer that nobody would take up.
 * `distributed` is what a dividend or spin-off pays per share, in the currency of p.
 * For a rename it is what a unit of that currency is worth in the new one, or 0 if the currency stays.
 * A result at or below zero is the caller's to refuse.
 */
export function priceEffect(action: Adjustment, p: Decimal, distributed: Decimal): PriceEffect | undefined {
  if ("isAddedUp" in action && action.isAddedUp)
    return { price: p, shareRatio: ONE, formula: `p* = ${figure(p)}` };
  if ("addsUpWith" in action && action.addsUpWith) return summedEffect(issuesOf(action), p);
  const ratio = shareRatio(action);
  const effect = (price: Decimal, formula: string): PriceEffect => ({
    price,
    shareRatio: ratio,
    formula: `p* = ${formula} = ${figure(price)}`,
  });
  switch (action.type) {
    case "cash_dividend":
    case "special_dividend":
      return effect(p.minus(distributed), `${figure(p)} − ${figure(distributed)}`);
    case "spin_off":
      return effect(
        p.minus(distributed),
        `${figure(p)} − ${figure(action.ratio)} × ${figure(distributed.div(action.ratio))}`,
      );
    case "rights":
    case "repurchase": {
      if (!isTakenUp(action, p)) return undefined;
      const [sign, b] = [action.type === "rights" ? "+" : "−", figure(action.ratio)];
      const paidIn = ratio.minus(1).times(action.price);
      return effect(
        p.plus(paidIn).div(ratio),
        `(${figure(p)} ${sign} ${figure(action.price)} × ${b}) / (1 ${sign} ${b})`,
      );
    }
    case "split":
      return effect(p.div(ratio), `${figure(p)} / ${figure(action.ratio)}`);
    case "stock_dividend":
      return effect(p.div(ratio), `${figure(p)} / (1 + ${figure(action.ratio)})`);
    case "rename":
      return distributed.isZero()
        ? effect(p.div(ratio), `${figure(p)} / ${figure(ratio)}`)
        : effect(p.times(distributed).div(ratio), `${figure(p)} × ${figure(distributed)} / ${figure(ratio)}`);
    case "capital_reduction":
      return effect(p.times(action.ratio), `${figure(p)} × ${figure(action.ratio)}`);
  }
}
