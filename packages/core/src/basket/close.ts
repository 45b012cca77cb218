import type { Day } from "@indexwright/calendars";
import { Decimal } from "@indexwright/corporate-actions";
import type { Effect } from "../plugin/records.js";
import type { Decision } from "../tables/decisions.js";
import type { Basket } from "./basket.js";
import { replaceAndRemove } from "./committee.js";
import { targetWeights } from "./plan.js";
import { rebalance } from "./rebalance.js";
import type { Plan } from "./state.js";
import { applyTrueUp, fixTrueUp } from "./true-up.js";
import type { Valuation } from "./valuation.js";

/** What is to be done after one day's close. */
export interface Agenda {
  /** The decisions since the last undisrupted day. */
  readonly due: readonly Decision[];
  readonly decisions: readonly Decision[];
  /** The last selection day since the last undisrupted day, if there was one. */
  readonly selectionDay: Day | undefined;
  /** The plan that takes a step. */
  readonly plan: Plan | undefined;
  /** Whether it is one of that plan's later steps, which can follow the next review's selection day. */
  readonly isUnderWay: boolean;
}

/** The plan that takes a step today, and the plans afterwards. A later review ends the steps of an earlier one. */
export function nextStep(plans: readonly Plan[], day: Day): { plan?: Plan; remaining: readonly Plan[] } {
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

/** After the level is known: the true-up's factor, the committee's changes, and then any rebalance. */
export function close(
  basket: Basket,
  closing: Valuation,
  { due, decisions, selectionDay, plan, isUnderWay }: Agenda,
): void {
  const { quotes } = closing;
  const { divisor } = basket;
  const recorded = basket.adjustments.length;
  basket.time = "close";
  if (selectionDay !== undefined) fixTrueUp(basket, closing, selectionDay);
  replaceAndRemove(basket, due, quotes);
  let trueUp: Decimal | undefined;
  let value: Decimal | undefined;
  if (plan) {
    const valuation = basket.positions === closing.positions ? closing : basket.valuation(quotes);
    const level = valuation.exact.div(basket.divisor);
    if (!isUnderWay) applyTrueUp(basket);
    trueUp = valuation.exact.div(basket.divisor).minus(level);
    value = takeStep(basket, valuation, plan, decisions);
  }
  if (basket.adjustments.length === recorded) return;
  noteClose(basket, value ?? basket.valuation(quotes).exact, closing.exact.div(divisor), trueUp);
}
