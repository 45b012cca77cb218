import type { Day } from "@indexwright/calendars";
import { Decimal, figure } from "@indexwright/corporate-actions";
import type { MarketView } from "../market/view.js";
import type { DayInput } from "../plugin/stages.js";
import { type Decision, type DecisionType, refusedDecision } from "../tables/decisions.js";
import type { Basket } from "./basket.js";
import { type Replacements, swap } from "./orders.js";
import type { Quotes } from "./quotes.js";
import type { Plan } from "./state.js";

const ZERO = new Decimal(0);

export const DECISION_TYPES: readonly DecisionType[] = [
  "remove",
  "replace",
  "set_price",
  "adjust_shares",
  "disruption",
];

export function ofType(decisions: readonly Decision[], type: DecisionType): Decision[] {
  return decisions.filter((decision) => decision.type === type);
}

export function isDisrupted({ day, decisions }: Pick<DayInput, "day" | "decisions">): boolean {
  return decisions.some((decision) => decision.type === "disruption" && decision.day === day);
}

/** The close at whose prices and rates the actions of an ex-date applied. */
export function closeBefore(exDate: Day, input: DayInput): Day {
  const day = input.schedule.calendar.onOrBefore(exDate - 1);
  return isDisrupted({ ...input, day }) ? closeBefore(day, input) : day;
}

/** The books of a disrupted day lack its actions, which the next day would then take for done. */
export function refuseDisruptedStart({ day, decisions }: DayInput): void {
  const disruption = ofType(decisions, "disruption").find((decision) => decision.day === day);
  if (disruption) throw refusedDecision(disruption, "the index starts on that day.");
}

export function setPrices(decisions: readonly Decision[], day: Day): Decision[] {
  return decisions.filter((decision) => decision.type === "set_price" && decision.day === day);
}

/** The decisions that fix a price on an undisrupted day. A removal's price already counts in that day's level. */
export function fixedPrices(due: readonly Decision[], day: Day): Decision[] {
  if (due.length === 0) return [];
  return [...setPrices(due, day), ...ofType(due, "remove").filter(({ price }) => price !== undefined)];
}

/** Refuses a decision about a security that the index neither holds nor is about to. */
export function checkDecisions(
  due: readonly Decision[],
  isHeld: (id: string) => boolean,
  plans: readonly Plan[],
): void {
  const isComing = (id: string): boolean =>
    plans.some(({ weights }) => weights.some((each) => each.id === id)) ||
    ofType(due, "replace").some(({ otherId }) => otherId === id);
  for (const decision of due) {
    const { id, type, price } = decision;
    if (id === undefined || type === "disruption" || !DECISION_TYPES.includes(type)) continue;
    if (!isHeld(id) && !isComing(id))
      throw refusedDecision(decision, "the index neither holds it nor is about to.");
    if (type === "replace" && price !== undefined) {
      throw refusedDecision(decision, "it takes no price. A set_price decision of the same day fixes one.");
    }
  }
}

/** Before the open, with no change in the divisor. */
export function adjustShares(basket: Basket, due: readonly Decision[]): void {
  for (const { id, ratio } of ofType(due, "adjust_shares")) {
    const shares = basket.shares(id!);
    if (shares.isZero()) continue;
    basket.setShares(
      id!,
      shares.times(ratio!),
      "adjust_shares",
      `x′ = ${figure(shares)} × ${figure(ratio!)}`,
    );
  }
}

export function successorOf(decision: Decision, market: MarketView): string {
  const successor = decision.otherId!;
  if (!market.has(successor)) throw refusedDecision(decision, `${successor} is not in the securities table.`);
  if (market.exit(successor)) throw refusedDecision(decision, `${successor} has left the market.`);
  const { renamedTo } = market.security(successor);
  if (renamedTo !== undefined) throw refusedDecision(decision, `${successor} has been renamed ${renamedTo}.`);
  return successor;
}

function replace(basket: Basket, decision: Decision, quotes: Quotes): void {
  const [id, successor] = [decision.id!, successorOf(decision, quotes.market)];
  const position = basket.position(id);
  if (!position) return;
  const { currency } = basket.series;
  const value = quotes.shareValue(position, currency).times(position.shares);
  const shareValue = quotes.shareValue({ id: successor }, currency);
  if (shareValue.isZero()) throw refusedDecision(decision, `${successor} has a price of 0.`);
  const held = basket.shares(successor);
  basket.setShares(id, ZERO, "replace", `its value of ${figure(value)} moves into ${successor}`);
  const formula = `x′ = ${figure(held)} + ${figure(value)} / ${figure(shareValue)}`;
  basket.setShares(successor, held.plus(value.div(shareValue)), "replace", formula);
}

/** After the close: first the replacements, then the removals, whose value is spread over the rest and any entrants. */
export function replaceAndRemove(
  basket: Basket,
  due: readonly Decision[],
  quotes: Quotes,
  replacing: Replacements,
): void {
  for (const decision of ofType(due, "replace")) replace(basket, decision, quotes);
  const removed = [...new Set(ofType(due, "remove").flatMap(({ id }) => basket.position(id!)?.id ?? []))];
  const leavers = removed.map((id) => ({ id, cause: "remove" }));
  if (removed.length > 0) swap(basket, quotes, removed, "remove", () => replacing(basket, leavers));
}
