import type { Day } from "@indexwright/calendars";
import { Decimal } from "@indexwright/corporate-actions";
import type { Effect } from "../plugin/records.js";
import type { DayInput } from "../plugin/stages.js";
import type { Decision } from "../tables/decisions.js";
import type { Basket } from "./basket.js";
import { replaceAndRemove } from "./committee.js";
import type { Closing } from "./family.js";
import { carryOut, replacements } from "./orders.js";
import { targetWeights, withRevisions, withSuccessors } from "./plan.js";
import { rebalance } from "./rebalance.js";
import type { Plan } from "./state.js";
import { applyTrueUp, trueUpAtClose } from "./true-up.js";
import type { Valuation } from "./valuation.js";

/** What is to be done after one day's close. */
interface Agenda {
  /** The last undisrupted day. */
  readonly since: Day;
  /** The decisions after it. */
  readonly due: readonly Decision[];
  /** The reviews that are not yet fully implemented. */
  readonly plans: readonly Plan[];
}

/** The plan that takes a step today, and the plans afterwards. A later review ends the steps of an earlier one. */
function nextStep(plans: readonly Plan[], day: Day): { plan?: Plan; remaining: readonly Plan[] } {
  const at = plans.findLastIndex(({ adjustmentDay }) => adjustmentDay <= day);
  const plan = plans[at];
  if (!plan) return { remaining: plans };
  const unfinished = plan.stepsLeft > 1 ? [{ ...plan, stepsLeft: plan.stepsLeft - 1 }] : [];
  return { plan, remaining: [...unfinished, ...plans.slice(at + 1)] };
}

/** One step of a plan, from the basket as `valuation` has it. Returns its value afterwards. */
export function takeStep(
  basket: Basket,
  valuation: Valuation,
  plan: Plan,
  decisions: readonly Decision[],
): Decimal {
  const { quotes, exact: value } = valuation;
  const target = targetWeights(
    plan,
    quotes,
    decisions,
    basket.rules.fixing ? basket.series.currency : undefined,
  );
  const level = value.div(basket.divisor);
  return rebalance(basket, quotes, { target, stepsLeft: plan.stepsLeft, value, level, type: "rebalance" });
}

/** Notes how far the basket now is from the level that it closed at, which tomorrow's explanation has to show. */
export function noteClose(
  basket: Basket,
  value: Decimal,
  level: Decimal,
  trueUp: Decimal = new Decimal(0),
): void {
  const rounding = value.div(basket.divisor).minus(level).minus(trueUp);
  const effects: Effect[] = [
    { name: "True-up of estimated dividends", points: trueUp.toNumber() },
    {
      name: "Rounding of shares and divisor at the previous close",
      points: rounding.toDecimalPlaces(20).toNumber(),
    },
  ];
  basket.closed = { level: level.toString(), effects: effects.filter(({ points }) => points !== 0) };
}

/** Takes a plan's step, after the true-up if it is the first. Returns the basket's value, and the true-up in points. */
function implement(
  { basket, valuation: closing }: Closing,
  plan: Plan,
  since: Day,
  input: DayInput,
): [Decimal, Decimal | undefined] {
  const valuation = basket.positions === closing.positions ? closing : basket.valuation(closing.quotes);
  // A plan's later steps can follow the next review's selection day.
  const trueUp = plan.adjustmentDay > since ? applyTrueUp(basket, valuation) : undefined;
  return [takeStep(basket, valuation, plan, input.decisions), trueUp];
}

/**
 * After the levels are known: the true-up or its factor, the committee's changes, and then either a rebalance or the
 * maintainer's changes. Returns the plans that remain.
 */
export function close(
  closings: readonly Closing[],
  { since, due, plans }: Agenda,
  input: DayInput,
): readonly Plan[] {
  const { day, market, upkeep } = input;
  const { quotes } = closings[0]!.valuation;
  // Most closes have nothing to do. Whatever can give them work below has to be named here.
  if (plans.length === 0 && due.length === 0 && !upkeep && !quotes.rules.isTrueUpDay) return plans;
  const before = closings.map(({ basket }) => ({
    divisor: basket.divisor,
    recorded: basket.adjustments.length,
  }));
  const wasHeld = (id: string): boolean =>
    closings.some(({ valuation }) => valuation.positions.some((each) => each.id === id));
  const decided = plans.map((plan) => withSuccessors(plan, due, wasHeld, market));
  const selectionDay = plans.findLast((plan) => plan.selectionDay > since)?.selectionDay;

  const replacing = replacements(upkeep, "close", market);
  const settled = closings.map(({ basket, valuation }) => {
    basket.time = "close";
    const points = trueUpAtClose(basket, valuation, since, selectionDay);
    replaceAndRemove(basket, due, quotes, replacing);
    return points;
  });
  const orders = nextStep(plans, day).plan
    ? undefined
    : upkeep?.atClose(() => closings[0]!.basket.valuation(quotes).weights());
  const { plan, remaining } = nextStep(withRevisions(decided, input, due, wasHeld), day);

  closings.forEach((closing, at) => {
    const { basket, valuation } = closing;
    if (orders) carryOut(basket, quotes, orders);
    const [value, ofReview] = plan ? implement(closing, plan, since, input) : [];
    const { divisor, recorded } = before[at]!;
    if (basket.adjustments.length === recorded) return;
    const trueUp = Decimal.sum(settled[at] ?? 0, ofReview ?? 0);
    noteClose(basket, value ?? basket.valuation(quotes).exact, valuation.exact.div(divisor), trueUp);
  });
  return remaining;
}
