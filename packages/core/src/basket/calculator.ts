import { type Action, round } from "@indexwright/corporate-actions";
import type { MarketView } from "../market/view.js";
import type { Composition, Held } from "../plugin/records.js";
import type { Calculator, DayInput, Step } from "../plugin/stages.js";
import type { Decision } from "../tables/decisions.js";
import { applyActions } from "./actions.js";
import type { Basket } from "./basket.js";
import { close, takeStep } from "./close.js";
import {
  adjustShares,
  checkDecisions,
  DECISION_TYPES,
  fixedPrices,
  isDisrupted,
  setPrices,
} from "./committee.js";
import { compositionOf } from "./composition.js";
import { disruptedDay } from "./disruption.js";
import { exitWarnings } from "./exits.js";
import { explainMove } from "./explain.js";
import { Family } from "./family.js";
import { replacements } from "./orders.js";
import { Overnight } from "./overnight.js";
import { planOf } from "./plan.js";
import { Quotes } from "./quotes.js";
import { afterRenames } from "./renames.js";
import { type BasketRules, ignoredOptions, type Rules, withDefaults } from "./rules.js";
import { staleHoldings } from "./stale.js";
import { start } from "./start.js";
import { asBasketState, type BasketState } from "./state.js";
import { refuseCoarseRounding, takeOver } from "./take-over.js";

/** The prices and rates of the state's close. */
function quotesOf(
  state: BasketState,
  { market, decisions }: DayInput,
  rules: Rules,
  opening?: MarketView,
): Quotes {
  return new Quotes(market.on(state.day), rules, setPrices(decisions, state.day), opening);
}

/** Today's decisions, and those that waited through a disruption or fell on a holiday. */
function dueDecisions(state: BasketState, { decisions }: DayInput): Decision[] {
  return decisions.filter(({ day }) => day > state.day);
}

/** Takes each basket through the night's actions, and the decisions that apply before the open. */
function opener(
  previous: Quotes,
  { market, upkeep }: DayInput,
  due: readonly Decision[],
  actions: readonly Action[] = market.actions(previous.market.day),
): (basket: Basket) => Overnight {
  const replacing = replacements(upkeep, "open", previous.market);
  return (basket) => {
    const night = new Overnight(basket, previous, market);
    if (actions.length > 0) applyActions(night, actions, replacing);
    if (due.length > 0) adjustShares(basket, due);
    return night;
  };
}

function step(before: BasketState, input: DayInput, rules: Rules, check = checkDecisions): Step<BasketState> {
  const { day, market, targets } = input;
  const selected = before.plans.concat(targets.map((target) => planOf(target, rules)));
  const previous = quotesOf(before, input, rules, market);
  if (isDisrupted(input)) return disruptedDay({ ...before, plans: selected }, input, previous);

  const plans = selected.map((each) => afterRenames(each, market));
  const due = dueDecisions(before, input);
  const family = new Family(before, input, rules);
  const actions = market.actions(previous.market.day);
  const nights = family.baskets.map(opener(previous, input, due, actions));
  check(due, (id) => family.holds(id), plans);

  const quotes = new Quotes(market, rules, fixedPrices(due, day));
  const closings = nights.map((night) => {
    const valuation = night.basket.valuation(quotes);
    const explanation = input.explain ? explainMove(night, valuation) : undefined;
    return { basket: night.basket, valuation, explanation };
  });
  const { levels, explanations } = family.publish(closings, "ok", previous);

  const remaining = close(closings, { since: before.day, due, plans }, input);

  const { stale, notes } = staleHoldings(closings[0]!.valuation.unclosed, market, before.stale);
  return {
    levels,
    explanations,
    adjustments: family.adjustments(),
    notes: actions.length > 0 ? [...exitWarnings(nights[0]!, actions), ...notes] : notes,
    state: {
      day,
      books: family.books(),
      baseRates: before.baseRates,
      plans: remaining,
      disruptedDays: 0,
      stale,
    },
  };
}

function open(state: BasketState, input: DayInput, rules: Rules): Composition[] {
  const previous = quotesOf(state, input, rules, input.market);
  const openBasket = opener(previous, input, dueDecisions(state, input));
  return new Family(state, input, rules).compositions(previous, (basket) => {
    if (isDisrupted(input)) return compositionOf(basket, previous);
    const night = openBasket(basket);
    return compositionOf(basket, previous, ({ id }) => round(night.price(id), rules.rounding.prices));
  });
}

function proforma(state: BasketState, input: DayInput, rules: Rules): Composition[] {
  const plan = state.plans.at(-1);
  if (!plan) return [];
  // After a disrupted selection day the books are older than the plan, whose members may have had no close then.
  const quotes = quotesOf({ ...state, day: Math.max(state.day, plan.selectionDay) }, input, rules);
  return new Family(state, input, rules).compositions(quotes, (basket) => {
    takeStep(basket, basket.valuation(quotes), { ...plan, stepsLeft: 1 }, input.decisions);
    return compositionOf(basket, quotes);
  });
}

function holdings(before: BasketState, input: DayInput, rules: Rules): Held[] {
  // A decision may be about a security that the review which asks is yet to select. The step itself checks them.
  const state = input.day > before.day ? step(before, input, rules, () => undefined).state : before;
  return new Family(state, input, rules).baskets[0]!.valuation(quotesOf(state, input, rules)).weights();
}

function inherited(state: BasketState, input: DayInput, rules: Rules): BasketState {
  const quotes = quotesOf(state, input, rules);
  for (const basket of new Family(state, input, rules).baskets) refuseCoarseRounding(basket, quotes);
  return state;
}

/**
 * The calculator of an index that holds shares: level = Σ x·p·f / D, with corporate actions, exits, the committee's
 * decisions and rebalances. docs/calculation.md has every formula.
 *
 * @example
 * ```ts
 * container.register(CALCULATOR, { useValue: basketCalculator({ onExit: "merge", rounding: { prices: 6 } }) });
 * ```
 */
export function basketCalculator(given: BasketRules = {}): Calculator {
  const rules = withDefaults(given);
  const ignored = ignoredOptions(given);
  const warned = (result: Step<BasketState>): Step<BasketState> =>
    ignored.length > 0 ? { ...result, notes: [...ignored, ...(result.notes ?? [])] } : result;
  const calculator: Calculator<BasketState> = {
    decisionTypes: DECISION_TYPES,
    start: (input, baseLevel) => warned(start(input, baseLevel, rules)),
    takeOver: (books, input) => warned(takeOver(books, input, rules)),
    // Again at each review, as the method of a live index can change long after its first day.
    step: (state, input) =>
      input.targets.length > 0 ? warned(step(state, input, rules)) : step(state, input, rules),
    migrate: (state, input, previous) => inherited(asBasketState(state, previous), input, rules),
    open: (state, input) => open(state, input, rules),
    proforma: (state, input) => proforma(state, input, rules),
    holdings: (state, input) => holdings(state, input, rules),
    takesUpkeep: true,
  };
  return calculator;
}
