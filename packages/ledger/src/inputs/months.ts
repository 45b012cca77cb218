import { type Day, formatDay } from "@indexwright/core";
import { NO_DAY, pickRows, type Table, wholeNumbers } from "@indexwright/core/host";
import { sha256 } from "../chain/entry.js";
import { encodeRows } from "./encoding.js";
import type { Layout } from "./layout.js";

// Inputs are compared and stored by the month of their date, so that a correction costs a month and not a history.

const UNDATED = "undated";

export function datesOf({ datedBy }: Layout, table: Table): Int32Array | undefined {
  return datedBy === undefined ? undefined : wholeNumbers(table, datedBy);
}

/** The first and the last date, blanks aside. Without any, the first is after the last. */
export function spanOf(days: Int32Array = new Int32Array()): [Day, Day] {
  let first = 0x7fffffff;
  let last = NO_DAY;
  for (let at = 0; at < days.length; at++) {
    const day = days[at]!;
    if (day > last) last = day;
    if (day < first && day !== NO_DAY) first = day;
  }
  return [first, last];
}

/** The positions of each month's rows, in the table's order. Months are named like 2020-03. */
export function rowsByMonth(layout: Layout, table: Table): Map<string, Int32Array> {
  const days = datesOf(layout, table) ?? new Int32Array(table.length).fill(NO_DAY);
  const [first, last] = spanOf(days);
  const names = [UNDATED];
  const monthOfDay = new Int32Array(Math.max(0, last - first + 1));
  for (let day = first, monthStart = first; day <= last; day++) {
    if (day === monthStart) {
      const date = new Date(day * 86_400_000);
      names.push(formatDay(day).slice(0, 7));
      monthStart = date.setUTCMonth(date.getUTCMonth() + 1, 1) / 86_400_000;
    }
    monthOfDay[day - first] = names.length - 1;
  }
  const ends = new Int32Array(names.length + 1);
  for (let at = 0; at < days.length; at++)
    ends[(days[at] === NO_DAY ? 0 : monthOfDay[days[at]! - first]!) + 1]!++;
  for (let month = 1; month < ends.length; month++) ends[month]! += ends[month - 1]!;
  const starts = ends.slice();
  const order = new Int32Array(days.length);
  for (let at = 0; at < days.length; at++)
    order[ends[days[at] === NO_DAY ? 0 : monthOfDay[days[at]! - first]!]!++] = at;
  const months = names.map(
    (name, month) => [name, order.subarray(starts[month], starts[month + 1])] as const,
  );
  return new Map(months.filter(([, rows]) => rows.length > 0));
}

export function digestOf(rows: Table): string {
  return sha256(...encodeRows(rows));
}

/** The rows that are dated up to a day, with the undated ones, and those after it. */
export function splitAt(layout: Layout, table: Table, day: Day): [Table, Table] {
  const days = datesOf(layout, table);
  const early: number[] = [];
  const late: number[] = [];
  for (let at = 0; at < table.length; at++) (days && days[at]! > day ? late : early).push(at);
  return [pickRows(table, Int32Array.from(early)), pickRows(table, Int32Array.from(late))];
}
