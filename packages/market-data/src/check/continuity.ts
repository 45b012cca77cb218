import { type Day, formatDay, isExit, weekdayOf } from "@indexwright/core";
import { counted, type Finding } from "@indexwright/core/host";
import { finding } from "./codes.js";
import type { History } from "./history.js";
import { median } from "./noise.js";
import { short } from "./wording.js";

/** So many equal closes in a row are taken for a price that nobody updated. */
const STALE_CLOSES = 10;
/** More weekdays than any exchange's run of holidays. */
const GAP_WEEKDAYS = 10;

/** The weekdays in (after, through]. */
export function weekdaysBetween(after: Day, through: Day): number {
  const weeks = Math.max(0, Math.floor((through - after) / 7));
  let count = 5 * weeks;
  for (let day = after + 7 * weeks + 1; day <= through; day++) if (weekdayOf(day) <= 5) count++;
  return count;
}

/** The positions of the days that follow a gap of more than so many weekdays. A weekly or monthly series has its own pace. */
export function findGaps(days: Int32Array, weekdays: number): number[] {
  const gaps: number[] = [];
  for (let at = 1; at < days.length; at++) {
    const before = days[at - 1]!;
    const day = days[at]!;
    if (day - before > weekdays && weekdaysBetween(before, day - 1) > weekdays) gaps.push(at);
  }
  if (gaps.length < 3 || gaps.length < days.length / 2) return gaps;
  const length = (at: number): number => days[at]! - days[at - 1]!;
  const pace = median(gaps.map(length));
  return gaps.filter((at, position) => position === 0 || length(at) > 1.5 * pace);
}

/** One finding for each security, at its longest run, as a thinly traded one has dozens. */
function staleCloses(history: History): Finding | undefined {
  const { closes, days } = history;
  let [runs, longest, start] = [0, 0, 0];
  for (let from = 0, to = 1; from < closes.length; from = to++) {
    while (to < closes.length && closes[to] === closes[from]) to++;
    if (to - from < STALE_CLOSES) continue;
    runs++;
    if (to - from > longest) [longest, start] = [to - from, from];
  }
  if (runs === 0) return undefined;
  const others = runs > 1 ? ` There ${runs > 2 ? "are" : "is"} ${counted(runs - 1, "other such run")}.` : "";
  const message = `The price is stale: ${longest} closes in a row are ${short(closes[start]!)}, through ${formatDay(days[start + longest - 1]!)}.${others}`;
  return finding("stale-price", message, history.placeOfClose(start));
}

/** Finds the closes that stand still, pause or stop. `lastDay` is that of the dataset's last close. */
export function checkContinuity(history: History, lastDay: Day, findings: Finding[]): void {
  const { days, actions } = history;
  const stale = staleCloses(history);
  if (stale) findings.push(stale);
  for (const at of findGaps(days, GAP_WEEKDAYS)) {
    const message = `There is no close for ${weekdaysBetween(days[at - 1]!, days[at]! - 1)} weekdays after this one, until ${formatDay(days[at]!)}.`;
    findings.push(finding("price-gap", message, history.placeOfClose(at - 1)));
  }
  const missed = weekdaysBetween(days.at(-1)!, lastDay);
  if (missed > GAP_WEEKDAYS && !actions.some((action) => isExit(action) || action.type === "rename")) {
    const message = `The closes stop here with no exit recorded, so the price is stale for the last ${missed} weekdays of the data.`;
    findings.push(finding("prices-stop", message, history.placeOfClose(days.length - 1)));
  }
}
