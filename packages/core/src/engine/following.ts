// An index that follows a series has that series' days: it starts once the data is enough, and ends where the series does.

import { Calendar, type Day, formatDay, parseDay, type Schedule, weekdays } from "@indexwright/calendars";
import { IndexwrightError } from "../errors.js";
import type { Market } from "../market/market.js";
import type { Note } from "../plugin/records.js";
import type { EngineStep } from "../plugin/state.js";
import { wholeNumbers } from "../tables/table.js";
import type { Index } from "./configure.js";
import { dataEnd, isLackOfData } from "./start.js";

/** The schedule on the followed series' days. After its last level weekdays stand in, to say which day is due. */
export function onFollowedDays(schedule: Schedule, { terms }: Index, market: Market): Schedule {
  if (terms.follows === undefined) return schedule;
  const days = market.levelDays(terms.follows);
  const known = new Set(days);
  const includes = (day: Day): boolean =>
    days[0]! <= day && day <= days.at(-1)! ? known.has(day) : weekdays.includes(day);
  const calendar = new Calendar(`the days of ${terms.follows}`, includes);
  return { calendar, onOrBefore: (day) => schedule.onOrBefore(day), after: (day) => schedule.after(day) };
}

/** The last day that an index can be calculated for, whatever other data there is. */
export function lastFollowedDay({ terms }: Index, market: Market): Day {
  return terms.follows === undefined ? Infinity : (market.levelDays(terms.follows).at(-1) ?? -Infinity);
}

/** A warm-up is part of the method. A wait for a rate moves the base date and so every level, which the user has to know. */
function afterWait({ state, record }: EngineStep, obstacle: IndexwrightError, last: Day): EngineStep {
  if (obstacle.reason === "short-history") return { state, record };
  if (record.day === last) throw obstacle;
  const message = `It starts on ${formatDay(record.day)}, later than its underlying allows. ${obstacle.problem} Add the earlier data, or set this day as its start.`;
  return {
    state,
    record: { ...record, notes: [{ kind: "warning", code: "late-start", message }, ...record.notes] },
  };
}

/** Begins on the start, or without one on the first day for which the data is enough. */
export function beginFollowing(index: Index, market: Market, begin: (day: Day) => EngineStep): EngineStep {
  const { base, follows = "" } = index.terms;
  const start = index.config.start ?? (base.isEarliest ? undefined : parseDay(base.date));
  const from = start ?? parseDay(base.date);
  const days = market.levelDays(follows).filter((day) => day >= from);
  let obstacle: IndexwrightError | undefined;
  if (days.length === 0 || (start !== undefined && days[0] !== start)) {
    const last = market.levelDays(follows).findLast((day) => day < from);
    const problem = `${follows} has no level ${start === undefined ? "to start from" : `on its start, ${formatDay(start)}`}.`;
    const nearest = [last, days[0]].flatMap((day) => (day === undefined ? [] : formatDay(day))).join(" or ");
    throw new IndexwrightError(
      "missing-data",
      problem,
      `Add the level${nearest && `, or start on ${nearest}`}.`,
    );
  }
  for (const day of days) {
    let result: EngineStep;
    try {
      result = begin(day);
    } catch (error) {
      if (!isLackOfData(error) || error.reason === "calculation")
        throw obstacle && start !== undefined ? obstacle : error;
      // Without a start, the last day's obstacle is the one that no wait has cured.
      if (!obstacle || start === undefined) obstacle = error;
      continue;
    }
    if (!obstacle) return result;
    if (start === undefined) return afterWait(result, obstacle, days.at(-1)!);
    const remedy = `${obstacle.remedy} Or set "start: ${formatDay(day)}", the earliest start that works with this data.`;
    throw new IndexwrightError(obstacle.reason, obstacle.problem, remedy, obstacle.place, {
      cause: obstacle,
    });
  }
  throw obstacle!;
}

/** Interest and exchange rates are often known some days ahead of a level. */
const RATES_LEAD = 7;

/** The warning for the followed series' last day, if other data goes on in a calculation up to `to`. */
export function endNotes(index: Index, market: Market, day: Day, to: Day): Note[] {
  const { rates, fx } = market.dataset;
  const ofRates = [rates, fx].flatMap((table) => [...((table && wholeNumbers(table, "date")) ?? [])]);
  const lastRate = to === dataEnd(index, market) ? ofRates.reduce((a, b) => Math.max(a, b), day) : day;
  const end = to > day || lastRate - day <= RATES_LEAD ? to : lastRate;
  if (end <= day) return [];
  const message = `${index.terms.follows} has no level after ${formatDay(day)}, so the index ends there, though other data goes on to ${formatDay(end)}.`;
  return [{ kind: "warning", code: "underlying-ends", message }];
}
