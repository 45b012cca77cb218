import { type Action, Decimal, figure, type Rename } from "@indexwright/corporate-actions";
import { IndexwrightError } from "../errors.js";
import { currentId, isRename, underCurrentIds } from "../market/renames.js";
import type { MarketView } from "../market/view.js";
import type { Overnight } from "./overnight.js";
import type { Plan } from "./state.js";

const ZERO = new Decimal(0);

function alreadyHeld({ basket }: Overnight, { id, newId }: Rename): IndexwrightError {
  return new IndexwrightError(
    "bad-data",
    `It is renamed ${newId}, which ${basket.series.name} already holds.`,
    `If they are two securities, record a merger. If they are one, remove the closes of ${newId} before the ex-date.`,
    { id },
  );
}

/** A holding whose id passes to another security would go on with that one's history. */
export function refuseTakenIds(night: Overnight, actions: readonly Action[]): void {
  for (const rename of actions.filter(isRename)) {
    const { newId } = rename;
    if (night.basket.position(newId) && night.previous.market.security(newId).id !== newId)
      throw alreadyHeld(night, rename);
  }
}

/** Shares under an id that has been given up could be old ones or new ones. */
export function refuseFormerId(id: string, market: MarketView): void {
  const current = currentId(market, id);
  if (current === id) return;
  const problem = `The opening state holds it, but it has been renamed ${current}.`;
  throw new IndexwrightError("bad-data", problem, `Give the shares of ${current}.`, { id });
}

/** Moves a holding to its new id. No money enters or leaves, so the divisor stays. */
export function applyRename(night: Overnight, rename: Rename): void {
  const { basket, market } = night;
  const { id, newId, ratio, type } = rename;
  if (basket.position(newId)) throw alreadyHeld(night, rename);
  const { insolventFrom } = basket.position(id)!;
  const [shares, price] = [basket.shares(id), night.price(id)];
  const effect = price.isZero() ? undefined : market.effect(rename, price);
  const formula = `from ${id}: ${effect ? `${effect.formula}; ` : ""}x′ = ${figure(shares)} × ${figure(ratio)}`;
  basket.setShares(id, ZERO, type, `goes on as ${newId}`);
  basket.setShares(newId, shares.times(ratio), type, formula);
  if (insolventFrom !== undefined && basket.position(newId))
    basket.mark(newId, { insolventFrom }, type, "held, and worth 0 without a close");
  night.setPrice(newId, effect?.price ?? ZERO);
  const value = shares.times(price).times(night.rate(id));
  night.add(id, "transfer", value.neg());
  night.add(newId, "transfer", value);
}

/** The plan with each weight under its security's current id. */
export function afterRenames(plan: Plan, market: MarketView): Plan {
  const weights = underCurrentIds(market, plan.weights).map((place) =>
    place.predecessors ? { ...place, predecessors: underCurrentIds(market, place.predecessors) } : place,
  );
  return { ...plan, weights };
}

/** The rate at which renames took a security from its currency of one day to that of a later one. */
export function redenomination(id: string, then: MarketView, now: MarketView): number {
  const currencyOf = (each: string): string => now.security(each).currency;
  if (then.security(id).id === id) return 1;
  return now
    .actions(then.day, id)
    .filter(isRename)
    .reduce(
      (rate, each) => rate * now.on(each.exDate - 1).rate(currencyOf(each.id), currencyOf(each.newId)),
      1,
    );
}
