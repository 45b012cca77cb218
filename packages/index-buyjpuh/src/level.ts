import {
  type Day,
  type DayInput,
  Decimal,
  type Explanation,
  hedgeRates,
  IndexwrightError,
  type Note,
  round,
  type Step,
} from "@indexwright/core";
import { advance, openPeriod, type Period } from "./hedge.js";
import { type Outage, prolong } from "./outage.js";
import type { Params } from "./params.js";
import { carriedOver, inForce, levelsOn, namesOf, type Underlying } from "./underlying.js";

export interface State {
  /** The last day that was stepped through, with or without a level. */
  readonly day: Day;
  readonly underlying: Underlying;
  readonly period: Period;
  readonly withoutUnderlying?: Outage;
  readonly disruption?: Outage;
}

const PLACES = 2;

export function warning(code: string, message: string): Note {
  return { kind: "warning", code, message };
}

export function publish(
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

export function start(input: DayInput, level: Decimal, params: Params): Step<State> {
  const { day, market, schedule, decisions } = input;
  const underlying = inForce(day, decisions, params);
  const levels = levelsOn(market, underlying);
  if (!levels) {
    const problem = `It starts on a day on which ${namesOf(underlying)} has no level.`;
    throw new IndexwrightError(
      "missing-data",
      problem,
      "Set a start on which both have one, or add the levels.",
    );
  }
  const rates = hedgeRates(market, "USD", "JPY");
  const period = openPeriod(level, { day, levels, rates, schedule }, params);
  const message =
    "The first day has no USD/JPY spot and forward of its own, so the hedge opens at the last known ones.";
  const notes = rates.isCurrent ? [] : [warning("estimated-rates", message)];
  return { ...publish({ day, underlying, period }, input, !rates.isCurrent), notes };
}

export function isDeclaredDisrupted({ day, decisions }: DayInput): boolean {
  return decisions.some((decision) => decision.type === "disruption" && decision.day === day);
}

export function calculate(before: State, input: DayInput, params: Params): Step<State> {
  const { day, market, schedule } = input;
  const underlying = carriedOver(before.underlying, before.day, input, params);

  // §3.2: without the underlying there is no level, and the day does not count towards a disruption.
  const levels = levelsOn(market, underlying);
  if (!levels) {
    const what = `${namesOf(underlying)} has had no level`;
    const cause = { what, remedy: "Add the levels, record a successor decision" };
    const withoutUnderlying = prolong(before.withoutUnderlying, cause, input, params);
    return { state: { ...before, day, underlying, withoutUnderlying }, levels: [] };
  }

  // §3.3.
  const rates = hedgeRates(market, "USD", "JPY");
  const isDeclared = isDeclaredDisrupted(input);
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
