import { type Day, formatDay, parseDay, type Schedule } from "@indexwright/calendars";
import { IndexwrightError } from "../errors.js";
import type { Market } from "../market/market.js";
import type { Index } from "./configure.js";

/** The configured start, or else the base date. An overlay starts with its underlying if that starts later. */
export function startDay({ config, terms, needs }: Index, market: Market, schedule: Schedule): Day {
  if (terms.base.isEarliest && !terms.follows && config.start === undefined && !config.opening) {
    const remedy = 'Give it a "start" beside "plugin": the day on which it has its base level.';
    throw new IndexwrightError("config", "It has no base date of its own.", remedy);
  }
  const underlyings = needs.underlyings.map(({ series }) => market.firstLevelDay(series) ?? -Infinity);
  const base = parseDay(terms.base.date);
  const latest = Math.max(base, ...underlyings);
  return config.start ?? (latest > base ? schedule.calendar.onOrAfter(latest) : base);
}

/** Where an index's data ends: with the market's, or later with the series that it follows, as that needs no prices. */
export function dataEnd({ terms }: Index, market: Market): Day {
  const followed = terms.follows === undefined ? undefined : market.levelDays(terms.follows).at(-1);
  return Math.max(market.lastDay ?? -Infinity, followed ?? -Infinity);
}

export function checkStartDay(day: Day, index: Index, market: Market, { calendar }: Schedule): void {
  const { firstDay = -Infinity } = market;
  const lastDay = market.lastDay === undefined ? Infinity : dataEnd(index, market);
  const start = `It starts on ${formatDay(day)}`;
  if (index.needs.underlyings.length === 0 && day < firstDay) {
    const problem = `${start}, but the prices begin on ${formatDay(firstDay)}.`;
    throw new IndexwrightError("short-history", problem, "Add the earlier data.");
  }
  if (day > lastDay) {
    const problem = `${start}, but the data ends on ${formatDay(lastDay)}.`;
    throw new IndexwrightError("missing-data", problem, "Add the later data.");
  }
  if (!calendar.includes(day)) {
    const remedy = `Use ${formatDay(calendar.onOrBefore(day))} or ${formatDay(calendar.onOrAfter(day))}.`;
    throw new IndexwrightError(
      "config",
      `${start}, which is not one of its calculation days (${calendar.name}).`,
      remedy,
    );
  }
}

/** Whether a first day may have failed only because it is too early for the data, as when nothing is selected. */
export function isLackOfData(error: unknown): error is IndexwrightError {
  return (
    error instanceof IndexwrightError &&
    ["short-history", "missing-data", "calculation"].includes(error.reason)
  );
}

/** Reviews that are tried in the search for a start. A fault that outlasts these is not one of history. */
const MOST_TRIES = 60;

/** Begins on `day`. If the data does not allow that, the error tells the earliest start that works. */
export function withEarliestStart<Result>(
  index: Index,
  market: Market,
  schedule: Schedule,
  day: Day,
  begin: (day: Day) => Result,
): Result {
  try {
    return begin(day);
  } catch (error) {
    const { firstDay, lastDay } = market;
    if (
      !isLackOfData(error) ||
      firstDay === undefined ||
      lastDay === undefined ||
      !index.methods[0]?.selector
    )
      throw error;
    let after = day > lastDay ? firstDay - 1 : Math.max(day, firstDay - 1);
    for (let tries = 0; tries < MOST_TRIES && after < lastDay; tries++) {
      after = schedule.after(after).selectionDay;
      if (after === Infinity) break;
      const start = schedule.calendar.onOrAfter(after);
      try {
        begin(start);
      } catch {
        continue;
      }
      const remedy = `${error.remedy} Or set "start: ${formatDay(start)}", the earliest start that works with this data.`;
      throw new IndexwrightError(error.reason, error.problem, remedy, error.place, { cause: error });
    }
    throw error;
  }
}
