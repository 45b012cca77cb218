import {
  type Day,
  type DayInput,
  type Decimal,
  type Decision,
  formatDay,
  IndexwrightError,
  type MarketView,
  refusedDecision,
} from "@indexwright/core";
import type { Params } from "./params.js";

/** A published series, and what its levels are multiplied by to continue the one that it succeeded. */
export interface Chained {
  readonly series: string;
  readonly factor: string;
}

export interface Underlying {
  readonly jpy: Chained;
  readonly usd: Chained;
}

/** BUYJP(t) and UI(t). */
export interface UnderlyingLevels {
  readonly jpy: Decimal;
  readonly usd: Decimal;
}

export function underlyingOf({ underlying, underlyingUsd = `${underlying}-USD` }: Params): Underlying {
  return { jpy: { series: underlying, factor: "1" }, usd: { series: underlyingUsd, factor: "1" } };
}

/** The series in force on a day, not chained: those of the last successor decision before it, or else the configured. */
export function inForce(day: Day, decisions: readonly Decision[], params: Params): Underlying {
  const last = decisions.findLast((decision) => decision.type === "successor" && decision.day < day);
  return underlyingOf(last ? { ...params, underlying: last.id!, underlyingUsd: last.otherId } : params);
}

export function namesOf({ jpy, usd }: Underlying): string {
  return `${jpy.series} or ${usd.series}`;
}

/** The levels of the view's own day, if both series have one. */
export function levelsOn(market: MarketView, underlying: Underlying): UnderlyingLevels | undefined {
  const [jpy, usd] = [underlying.jpy, underlying.usd].map(({ series, factor }) => {
    const level = market.level(series);
    return level?.day === market.day ? level.value.times(factor) : undefined;
  });
  return jpy && usd && { jpy, usd };
}

/** §3.2: the Successor Underlying Index, chained to the last levels of the old one at the close of the decision's date. */
function succeed(underlying: Underlying, decision: Decision, market: MarketView): Underlying {
  const then = market.on(decision.day);
  const chain = (old: Chained, series: string): Chained => {
    const level = then.level(series);
    if (!level)
      throw refusedDecision(decision, `the series ${series} has no level by ${formatDay(decision.day)}.`);
    return { series, factor: then.level(old.series)!.value.times(old.factor).div(level.value).toString() };
  };
  return { jpy: chain(underlying.jpy, decision.id!), usd: chain(underlying.usd, decision.otherId!) };
}

/** The underlying of the input's day, from that of the day stepped through before it. */
export function carriedOver(underlying: Underlying, from: Day, input: DayInput, params: Params): Underlying {
  const { day, market, decisions } = input;
  const current = decisions
    .filter((decision) => decision.type === "successor" && decision.day >= from && decision.day < day)
    .reduce((old, decision) => succeed(old, decision, market), underlying);
  if (namesOf(current) === namesOf(inForce(day, decisions, params))) return current;
  throw new IndexwrightError(
    "config",
    "A change of parameters cannot switch the underlying of a running index.",
    "Record a successor decision, which chains the new series to the old.",
  );
}
