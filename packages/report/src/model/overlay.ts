import type { Day, Market, Series } from "@indexwright/core";
import { type Performance, performanceOf, type Point } from "@indexwright/results/internal";

export interface Underlying {
  readonly name: string;
  /** Known if the report has its index too. */
  readonly currency?: string;
  /** On each of the overlay's days. */
  readonly levels: readonly (string | null)[];
  /** Over the overlay's days. */
  readonly performance?: Performance;
}

/** An index that is built on other series, beside those series. */
export interface Overlay {
  readonly underlyings: readonly Underlying[];
  /** Each effect's running total in index points, on each of the overlay's days. */
  readonly effects: readonly { readonly name: string; readonly points: readonly number[] }[];
}

/** `market` has the levels of every series, and `known` the terms of those that are reported. */
export function underlyingOf(
  name: string,
  days: readonly Day[],
  market: Market,
  known: readonly Series[],
): Underlying {
  const levels = days.map((day) => {
    const last = market.on(day).level(name);
    return last?.day === day ? last.value.toFixed(Math.max(2, last.value.decimalPlaces())) : null;
  });
  const points = levels.flatMap((level, at): Point[] => (level === null ? [] : [{ day: days[at]!, level }]));
  const currency = known.find((series) => series.name === name)?.currency;
  return { name, currency, levels, performance: performanceOf(points) };
}

/** From each day's running totals, by effect. An effect is 0 until it first appears. */
export function effectsOf(totals: readonly ReadonlyMap<string, number>[]): Overlay["effects"] {
  return [...(totals.at(-1)?.keys() ?? [])].map((name) => ({
    name,
    points: totals.map((each) => Number((each.get(name) ?? 0).toFixed(4))),
  }));
}
