import { civilDate, type Day, dayOf, formatDay } from "@indexwright/core";
import { type Column, NO_DAY, pickRows, remember, type Table, wholeNumbers } from "@indexwright/core/host";
import { sha256 } from "../chain/entry.js";
import { encodeRows } from "./encoding.js";
import type { Layout } from "./layout.js";

// Inputs are compared and stored by the month of their date, so that a correction costs a month and not a history.
// Every publish hashes every month, which is why these loops are written for speed.

/** The rows of a table that are dated in one month. */
export interface Month {
  /** Such as 2020-03, or `undated`. */
  readonly name: string;
  /** Its days are [first, end). */
  readonly first: Day;
  readonly end: Day;
  /** The start and the end of each run of its rows in the table, one after another. */
  readonly runs: number[];
  length: number;
  /** Of any row. */
  lastDay: Day;
}

export function datesOf({ datedBy }: Layout, table: Table): Int32Array | undefined {
  return datedBy === undefined ? undefined : wholeNumbers(table, datedBy);
}

function boundsOf(day: Day): Pick<Month, "name" | "first" | "end"> {
  if (day === NO_DAY) return { name: "undated", first: NO_DAY, end: NO_DAY + 1 };
  const { year, month } = civilDate(day);
  return { name: formatDay(day).slice(0, 7), first: dayOf(year, month, 1), end: dayOf(year, month + 1, 1) };
}

export function monthsOf(layout: Layout, table: Table): Month[] {
  const days = datesOf(layout, table) ?? new Int32Array(table.length).fill(NO_DAY);
  const byName = new Map<string, Month>();
  const byDay = new Map<Day, Month>();
  const find = (day: Day): Month => {
    const bounds = boundsOf(day);
    const month = remember(byName, bounds.name, () => ({ ...bounds, runs: [], length: 0, lastDay: NO_DAY }));
    byDay.set(day, month);
    return month;
  };
  for (let from = 0, to = 0; from < days.length; from = to) {
    const month = byDay.get(days[from]!) ?? find(days[from]!);
    const { first, end } = month;
    let { lastDay } = month;
    do lastDay = Math.max(lastDay, days[to++]!);
    while (to < days.length && days[to]! >= first && days[to]! < end);
    month.runs.push(from, to);
    month.length += to - from;
    month.lastDay = lastDay;
  }
  return [...byName.values()];
}

function copyRuns(source: Int32Array, target: Int32Array, runs: readonly number[], width: number): void {
  let next = 0;
  for (let run = 0; run < runs.length; run += 2) {
    const end = runs[run + 1]! * width;
    for (let at = runs[run]! * width; at < end; at++) target[next++] = source[at]!;
  }
}

/** Room for the values of some months, to be used for one after another. */
export function scratchFor({ columns }: Table, months: readonly Month[]): ArrayBuffer {
  const rows = Math.max(0, ...months.map(({ length }) => length));
  return new ArrayBuffer(rows * Object.keys(columns).length * Float64Array.BYTES_PER_ELEMENT);
}

/** A month's rows, in the table's order. They are overwritten when the `scratch` is used again. */
export function rowsOfMonth(table: Table, month: Month, scratch = scratchFor(table, [month])): Table {
  const { length, runs } = month;
  const columns: Record<string, Column> = {};
  let offset = 0;
  for (const [name, column] of Object.entries(table.columns)) {
    if (!column) continue;
    const { buffer, byteOffset, byteLength, BYTES_PER_ELEMENT } = column.values;
    const width = BYTES_PER_ELEMENT / Int32Array.BYTES_PER_ELEMENT;
    const words = new Int32Array(scratch, offset, length * width);
    copyRuns(
      new Int32Array(buffer, byteOffset, byteLength / Int32Array.BYTES_PER_ELEMENT),
      words,
      runs,
      width,
    );
    const values = column.type === "number" ? new Float64Array(scratch, offset, length) : words;
    columns[name] = { ...column, values } as Column;
    offset += length * Float64Array.BYTES_PER_ELEMENT;
  }
  return { length, columns };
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
