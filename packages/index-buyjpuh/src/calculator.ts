import {
  type Calculator,
  type Day,
  type DayInput,
  Decimal,
  type Explanation,
  formatDay,
  IndexwrightError,
  type Note,
  type OpeningBook,
  round,
  type Step,
} from "@indexwright/core";
import { advance, openPeriod, type Period, rescaled } from "./hedge.js";
import { type Outage, prolong } from "./outage.js";
import type { Params } from "./params.js";
import { ratesOn } from "./rates.js";
import { levelsOn, succeed, type Underlying, underlyingOf } from "./underlying.js";

interface State {
  /** The last day that was stepped through, with or without a level. */
  readonly day: Day;
  readonly underlying: Underlying;
  readonly period: Period;
  readonly withoutUnderlying?: Outage;
  readonly disruption?: Outage;
}

const PLACES = 2;

function warning(code: string, message: string): Note {
  return { kind: "warning", code, message };
}

function publish(
  state: State,
  input: DayInput,
  isEstimate: boolean,
  move?: Partial<Explanation>,
): Step<State> {
  const series = input.series[0]!.name;
  const { level } = state.period.last;
  const published = round(new Decimal(level), PLACES).toFixed(PLACES);
  return {
    state,
    levels: [{ series, level: published, status: isEstimate ? "estimated" : "ok" }],
    explanations: input.explain ? [{ series, level, contributions: [], effects: [], ...move }] : [],
  };
}

function start(input: DayInput, level: Decimal, params: Params): Step<State> {
  const { day, market, schedule } = input;
  const underlying = underlyingOf(params);
  const levels = levelsOn(market, underlying);
  if (!levels) {
    const problem = `It starts on a day on which ${underlying.jpy.series} or ${underlying.usd.series} has no level.`;
    throw new IndexwrightError(
      "missing-data",
      problem,
      "Set a start on which both have one, or add the levels.",
    );
  }
  const rates = ratesOn(market);
  const period = openPeriod(level, { day, levels, rates, schedule }, params);
  const message =
    "The first day has no USD/JPY spot and forward of its own, so the hedge opens at the last known ones.";
  const notes = rates.isCurrent ? [] : [warning("estimated-rates", message)];
  return { ...publish({ day, underlying, period }, input, !rates.isCurrent), notes };
}

function calculate(before: State, input: DayInput, params: Params): Step<State> {
  const { day, market, schedule, decisions } = input;
  const underlying = decisions
    .filter((decision) => decision.type === "successor" && decision.day >= before.day && decision.day < day)
    .reduce((old, decision) => succeed(old, decision, market), before.underlying);

  // §3.2: without the underlying there is no level, and the day does not count towards a disruption.
  const levels = levelsOn(market, underlying);
  if (!levels) {
    const what = `${underlying.jpy.series} or ${underlying.usd.series} has had no level`;
    const cause = { what, remedy: "Add the levels, record a successor decision" };
    const withoutUnderlying = prolong(before.withoutUnderlying, cause, input, params);
    return { state: { ...before, day, underlying, withoutUnderlying }, levels: [] };
  }

  // §3.3.
  const rates = ratesOn(market);
  const isDeclared = decisions.some((decision) => decision.type === "disruption" && decision.day === day);
  const cause = isDeclared
    ? { what: "The index has been disrupted", remedy: "Correct the disruption decisions" }
    : { what: "The USD/JPY spot or forward has been missing", remedy: "Add the rates to the fx table" };
  const disruption =
    isDeclared || !rates.isCurrent ? prolong(before.disruption, cause, input, params) : undefined;
  const state = { day, underlying, period: before.period, ...(disruption && { disruption }) };
  if (disruption && !isDeclared && disruption.days <= params.estimateAfterDays) return { state, levels: [] };

  const today = { day, levels, rates, schedule };
  const { period, effects } = advance(before.period, today);
  const rolls = day >= period.end && !isDeclared;
  const next = rolls ? openPeriod(new Decimal(period.last.level), today, params) : period;
  const previous = { day: before.period.last.day, level: before.period.last.level };
  return publish({ ...state, period: next }, input, disruption !== undefined, { previous, effects });
}

function step(before: State, input: DayInput, params: Params): Step<State> {
  const result = calculate(before, input, params);
  const { disruption, withoutUnderlying } = result.state;
  const notes: Note[] = [];
  if (withoutUnderlying?.since === input.day) {
    notes.push(warning("no-underlying", "The underlying has no level, so the index has none until it does."));
  } else if (disruption?.since === input.day && result.levels.length === 0) {
    const message = `The USD/JPY spot or forward is missing, so the index has no level for up to ${params.estimateAfterDays} days.`;
    notes.push(warning("missing-rates", message));
  }
  const isExtended = input.decisions.some(({ type, day }) => type === "extend" && day > before.day);
  if (isExtended && !(disruption ?? withoutUnderlying ?? before.disruption ?? before.withoutUnderlying)) {
    notes.push(
      warning("nothing-to-extend", "The extend decision has no effect, as nothing is disrupted on its date."),
    );
  }
  return { ...result, notes };
}

/** The hedge is not part of an opening state, so it is replayed from the day on which it last rolled. */
function takeOver(books: readonly OpeningBook[], input: DayInput, params: Params): Step<State> {
  const { day, market, schedule, decisions } = input;
  const { name } = input.series[0]!;
  const level = books.find(({ series }) => series === name)?.level;
  if (level === undefined)
    throw new IndexwrightError("config", `The opening state gives no level for ${name}.`, "Add it.");
  const on = (earlier: Day): DayInput => ({
    ...input,
    day: earlier,
    market: market.on(earlier),
    decisions: decisions.filter((decision) => decision.day <= earlier),
  });
  const monthEnd = schedule.onOrBefore(day).adjustmentDay;
  const days = schedule.calendar.between(monthEnd - 1, day);
  const hasLevel = (each: Day): boolean =>
    levelsOn(market.on(each), underlyingOf(params)) !== undefined &&
    market.on(each).forward("USD", "JPY")?.day === each;
  const rolled = days.find(hasLevel) ?? day;
  let { state } = start(on(rolled), new Decimal(level), params);
  for (const later of days.filter((each) => each > rolled)) state = calculate(state, on(later), params).state;
  if (state.period.last.day !== day) {
    throw new IndexwrightError(
      "missing-data",
      "The index has no level on its opening day.",
      "Open on another day.",
    );
  }
  const message =
    `The underlying or the rates are missing on the month's end ${formatDay(monthEnd)}, ` +
    `so the hedge is taken to have opened on ${formatDay(rolled)}.`;
  return {
    ...publish({ ...state, period: rescaled(state.period, level) }, input, state.disruption !== undefined),
    notes: rolled === monthEnd ? [] : [warning("short-hedge-period", message)],
  };
}

/** §3: the underlying in USD, plus a yen forward that is sold each month and resized each day. */
export function calculator(params: Params): Calculator<State> {
  return {
    decisionTypes: ["disruption", "extend", "successor"],
    start: (input, baseLevel) => start(input, new Decimal(baseLevel), params),
    step: (state, input) => step(state, input, params),
    takeOver: (books, input) => takeOver(books, input, params),
  };
}
