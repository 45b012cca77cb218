import { Decimal, round } from "@indexwright/corporate-actions";
import { IndexwrightError } from "../errors.js";
import type { DayInput, Step } from "../plugin/stages.js";
import { noteClose } from "./close.js";
import { checkDecisions, refuseDisruptedStart, setPrices } from "./committee.js";
import { sourceOf } from "./conversion.js";
import { explainStart } from "./explain.js";
import { Family } from "./family.js";
import { planOf, targetWeights, withRevisions, withSuccessors } from "./plan.js";
import { Quotes } from "./quotes.js";
import { rebalance } from "./rebalance.js";
import { afterRenames } from "./renames.js";
import type { Rules } from "./rules.js";
import type { BasketState } from "./state.js";

/** The base level at the close, fully invested in the starting selection at that day's prices. */
export function start(input: DayInput, baseLevel: number, rules: Rules): Step<BasketState> {
  const { day, market, series, targets, decisions } = input;
  const target = targets.at(-1);
  if (!target)
    throw new IndexwrightError(
      "plugin",
      "A basket needs a selection.",
      "Register a selector and a weighter.",
    );
  const today = decisions.filter((decision) => decision.day === day);
  refuseDisruptedStart(input);
  const selected = afterRenames(planOf(target, rules), market);
  checkDecisions(today, () => false, [selected]);
  const since = decisions.filter((decision) => decision.day >= selected.selectionDay);
  // A security that was replaced before the start has no place to hand over.
  const isGone = (id: string): boolean => !today.some((decision) => decision.id === id);
  const plan = withRevisions(
    [withSuccessors(selected, today, () => false, market)],
    input,
    since,
    isGone,
  )[0]!;

  const quotes = new Quotes(market, rules, setPrices(decisions, day));
  const level = new Decimal(baseLevel);
  const divisor = rules.formula === "standard" ? "1" : new Decimal(rules.initialDivisor).toString();
  const books = series.map(({ name }) => ({ series: name, positions: [], divisor }));
  const baseRates = series
    .filter(({ convertedFrom }) => convertedFrom !== undefined)
    .map((each) => ({
      series: each.name,
      rate: quotes.rate(sourceOf(each, series).currency, each.currency).toString(),
    }));
  const family = new Family({ books, baseRates }, input, rules);
  const weights = targetWeights(plan, quotes, decisions);
  const closings = family.baskets.map((basket) => {
    basket.time = "close";
    const value = rebalance(basket, quotes, {
      target: weights,
      stepsLeft: 1,
      value: level.times(divisor),
      level,
      type: "start",
    });
    noteClose(basket, value, level);
    const valuation = basket.valuation(quotes);
    return {
      basket,
      valuation,
      level: round(level, rules.rounding.level).toFixed(rules.rounding.level),
      ...(input.explain && { explanation: explainStart(basket, valuation, level) }),
    };
  });
  const plans = plan.adjustmentDay > day ? [plan] : [];
  return {
    ...family.publish(closings, "ok"),
    adjustments: family.adjustments(),
    state: { day, books: family.books(), baseRates, plans, disruptedDays: 0, stale: [] },
  };
}
