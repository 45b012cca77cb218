import { formatDay } from "@indexwright/calendars";
import { IndexwrightError } from "../errors.js";
import type { DatedLevel, MarketView } from "../market/view.js";

/** A series' last levels up to the view's day, oldest first. */
export function lastLevels(market: MarketView, series: string, count: number): DatedLevel[] {
  const levels: DatedLevel[] = [];
  let level = market.level(series);
  for (; level && levels.length < count; level = market.on(level.day - 1).level(series)) levels.push(level);
  return levels.reverse();
}

/** The underlying's level on an overlay's first day, which has to have `warmUp` others before it. */
export function firstLevel(market: MarketView, series: string, warmUp: number): DatedLevel {
  const levels = lastLevels(market, series, warmUp + 1);
  const last = levels.at(-1);
  const start = `It starts on ${formatDay(market.day)}`;
  if (last?.day !== market.day || last.value.isZero()) {
    const problem = `${start}, when ${series} has no level${last?.value.isZero() ? " above 0" : ""}.`;
    throw new IndexwrightError("missing-data", problem, "Add the level, or name a day that has one.");
  }
  if (levels.length > warmUp) return last;
  const problem = `${start}, and needs ${warmUp} earlier levels of ${series}, which has ${levels.length - 1}.`;
  throw new IndexwrightError("short-history", problem, "Add the earlier levels.");
}
