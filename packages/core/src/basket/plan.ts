import { type Day, formatDay } from "@indexwright/calendars";
import { Decimal } from "@indexwright/corporate-actions";
import { remember } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import { underCurrentIds } from "../market/renames.js";
import type { MarketView } from "../market/view.js";
import type { Target } from "../plugin/records.js";
import type { DayInput } from "../plugin/stages.js";
import { type Decision, removedSince } from "../tables/decisions.js";
import { ofType, setPrices, successorOf } from "./committee.js";
import type { Quotes } from "./quotes.js";
import { afterRenames, redenomination } from "./renames.js";
import type { Rules } from "./rules.js";
import type { Plan, PlannedWeight } from "./state.js";
import type { Weights } from "./rebalance.js";

export function planOf({ selectionDay, adjustmentDay, members }: Target, rules: Rules): Plan {
  const weights = members.map(({ id, weight }) => ({ id, weight }));
  const stepsLeft = rules.rebalanceSteps?.({ selectionDay, adjustmentDay }) ?? 1;
  return { selectionDay, adjustmentDay, weights, stepsLeft };
}

/** The plans with the members and weights that the engine now has for them. */
export function withRevisions(
  plans: readonly Plan[],
  { day, upkeep }: DayInput,
  due: readonly Decision[],
  wasHeld: (id: string) => boolean,
): readonly Plan[] {
  const revisions = upkeep?.revise(plans, due, wasHeld) ?? [];
  return plans.map((plan) => {
    const revised = revisions.find(({ selectionDay }) => selectionDay === plan.selectionDay);
    return revised
      ? { ...plan, weights: revised.members.map(({ id, weight }) => ({ id, weight })), revisedOn: day }
      : plan;
  });
}

/** At the view's close, a selected security that is replaced before it is held leaves its place to its successor. */
export function withSuccessors(
  plan: Plan,
  due: readonly Decision[],
  isHeld: (id: string) => boolean,
  market: MarketView,
): Plan {
  let { weights } = plan;
  for (const decision of ofType(due, "replace")) {
    if (isHeld(decision.id!)) continue;
    const successor = successorOf(decision, market);
    weights = weights.flatMap((place) => {
      const { id, weight, predecessors = [] } = place;
      if (id !== decision.id) return [place];
      if (ofType(due, "remove").some((removal) => removal.id === successor)) return [];
      return [{ id: successor, weight, predecessors: [...predecessors, { id, until: market.day }] }];
    });
  }
  return { ...plan, weights };
}

/** The committee's price of a day over the market's, which is 1 where it set none that shares could be fixed at. */
function correction(id: string, market: MarketView, decisions: readonly Decision[]): number {
  const price = setPrices(decisions, market.day).findLast((each) => each.id === id)?.price;
  return price ? price / (market.price(id) || price) : 1;
}

/** By how much the value of shares that were fixed at one close has grown by a later one. */
function growth(
  id: string,
  [fixed, later]: readonly [MarketView, MarketView],
  decisions: readonly Decision[],
  rateOn: (market: MarketView, id: string) => number,
): number {
  const then = rateOn(fixed, id) * correction(id, fixed, decisions);
  const now = rateOn(later, id) * correction(id, later, decisions) * redenomination(id, fixed, later);
  const priceReturn = later.priceReturn(fixed.day)(id);
  if (priceReturn === undefined) {
    const problem = `It has no close by ${formatDay(fixed.day)}, when its shares were fixed.`;
    throw new IndexwrightError("missing-data", problem, "Add that close.", { id });
  }
  return ofType(decisions, "adjust_shares")
    .filter((each) => each.id === id && fixed.day < each.day && each.day <= later.day)
    .reduce((grown, { ratio }) => grown * ratio!, ((1 + priceReturn) * now) / then);
}

/**
 * A plan's weights today, without the members that have left since the selection.
 * With `driftIn` they have moved as fixed shares would have in that currency.
 */
export function targetWeights(
  asSelected: Plan,
  { market, rules }: Quotes,
  asDecided: readonly Decision[],
  driftIn?: string,
): Weights {
  const [plan, decisions] = [afterRenames(asSelected, market), underCurrentIds(market, asDecided)];
  const removals = new Map<Day, Set<string>>();
  const staying = plan.weights.filter(({ id, weight, predecessors }) => {
    const since =
      predecessors?.at(-1)?.until ?? (plan.revisedOn === undefined ? plan.selectionDay : plan.revisedOn + 1);
    const removed = remember(removals, since, () => removedSince(decisions, since));
    return weight > 0 && !removed.has(id) && !market.exit(id);
  });
  if (staying.length === 0) {
    const problem = `Every security selected on ${formatDay(plan.selectionDay)} has left since.`;
    throw new IndexwrightError("calculation", problem, "Record a keep_composition decision for that day.");
  }
  const recent = decisions.filter(({ day }) => day >= plan.selectionDay);
  const drift = ({ id, predecessors = [] }: PlannedWeight): number => {
    if (driftIn === undefined) return 1;
    const rateOn = (view: MarketView, of: string): number =>
      view.rate(view.security(of).currency, driftIn, rules.rounding.rates);
    return [...predecessors, { id, until: market.day }].reduce((grown, holder, at) => {
      const from = predecessors[at - 1]?.until ?? plan.selectionDay;
      return grown * growth(holder.id, [market.on(from), market.on(holder.until)], recent, rateOn);
    }, 1);
  };
  // Equal weights share one decimal, so that all that follows from it is worked out once.
  const [decimals, parts] = [new Map<number, Decimal>(), new Map<Decimal, Decimal>()];
  const weights = new Map<string, Decimal>();
  for (const place of staying) {
    const drifted = place.weight * drift(place);
    const weight = remember(decimals, drifted, () => new Decimal(drifted));
    weights.set(place.id, weights.get(place.id)?.plus(weight) ?? weight);
  }
  const total = [...weights.values()].reduce((sum, weight) => sum.plus(weight), new Decimal(0));
  const partOf = (weight: Decimal): Decimal => remember(parts, weight, () => weight.div(total));
  return new Map([...weights].map(([id, weight]) => [id, partOf(weight)]));
}
