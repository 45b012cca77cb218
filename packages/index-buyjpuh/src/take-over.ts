import {
  addMonths,
  type Day,
  type DayInput,
  Decimal,
  formatDay,
  IndexwrightError,
  type OpeningBook,
  type Step,
} from "@indexwright/core";
import { rescaled } from "./hedge.js";
import { calculate, isDeclaredDisrupted, publish, start, type State, warning } from "./level.js";
import type { Params } from "./params.js";
import { inForce, levelsOn } from "./underlying.js";

/** Longer than the guideline lets a disruption last, with all its extensions. */
const LOOKBACK_MONTHS = 6;

function inputOn(day: Day, input: DayInput): DayInput {
  const decisions = input.decisions.filter((decision) => decision.day <= day);
  return { ...input, day, market: input.market.on(day), decisions };
}

function isUndisrupted(input: DayInput, params: Params): boolean {
  const { day, market, decisions } = input;
  return (
    levelsOn(market, inForce(day, decisions, params)) !== undefined &&
    market.forward("USD", "JPY")?.day === day &&
    !isDeclaredDisrupted(input)
  );
}

/**
 * The hedge is not part of an opening state. It is replayed from the last undisrupted day up to the month's end,
 * so that a late roll falls where it did, and then scaled to the opening level.
 */
export function takeOver(books: readonly OpeningBook[], input: DayInput, params: Params): Step<State> {
  const { day, schedule } = input;
  const { name } = input.series[0]!;
  const level = books.find(({ series }) => series === name)?.level;
  if (level === undefined) {
    throw new IndexwrightError("config", `The opening state gives no level for ${name}.`, "Add it.");
  }
  const monthEnd = schedule.onOrBefore(day).adjustmentDay;
  const days = schedule.calendar.between(addMonths(monthEnd, -LOOKBACK_MONTHS), day);
  const undisrupted = days.filter((each) => isUndisrupted(inputOn(each, input), params));
  const first = undisrupted.findLast((each) => each <= monthEnd) ?? undisrupted[0] ?? day;

  let { state } = start(inputOn(first, input), new Decimal(level), params);
  for (const later of days.filter((each) => each > first)) {
    state = calculate(state, inputOn(later, input), params).state;
  }
  if (state.period.last.day !== day) {
    const remedy = "Add that day's rates and underlying levels, or open on another day.";
    throw new IndexwrightError("missing-data", "The index has no level on its opening day.", remedy);
  }
  const message =
    `The underlying or the rates do not reach back to the month's end, ${formatDay(monthEnd)}, ` +
    `so the hedge is taken to have opened on ${formatDay(first)}. ` +
    "For the levels of a hedge that was already open, take both indices over on a month's end.";
  return {
    ...publish({ ...state, period: rescaled(state.period, level) }, input, state.disruption !== undefined),
    notes: first <= monthEnd ? [] : [warning("short-hedge-period", message)],
  };
}
