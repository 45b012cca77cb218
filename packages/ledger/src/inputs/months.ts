import { civilDate, type Day, dayOf, formatDay } from "@indexwright/core";
import { NO_DAY, pickRows, remember, type Table, wholeNumbers } from "@indexwright/core/host";
import { sha256 } from "../chain/entry.js";
import { encodeRows } from "./encoding.js";
import type { Layout } from "./layout.js";
import { pickRuns, roomFor, type Runs } from "./runs.js";

/** The rows of a table that are dated in one month. */
export interface Month {
  /** Picked again when needed, so that the whole table is never in memory twice. */
  readonly rows: () => Table;
  readonly sha256: string;
  /** Of any row. */
  readonly lastDate?: string;
}

/** By month, the number of a table's rows and their hash. */
type Digests = Readonly<Record<string, { readonly rows: number; readonly sha256: string }>>;

type Keeper = (table: string, make: (earlier?: Digests) => Digests) => Digests;

/**
 * Inputs are compared and stored by the month of their date, so that a correction costs a month and not a history.
 * A month's name is such as 2020-03, or `undated`.
 */
export function monthsOf(layout: Layout, table: Table, keeper?: Keeper): Map<string, Month> {
  const spans = spansIn(datesOf(layout, table));
  const room = roomFor(table, Math.max(0, ...spans.map(({ length }) => length)));
  const digest = (earlier: Digests = {}): Digests =>
    Object.fromEntries(
      spans.map((span) => {
        const known = earlier[span.name];
        // It has all the rows that it had, so if it has no more they are the same.
        const sha256 = known?.rows === span.length ? known.sha256 : digestOf(pickRuns(table, span, room));
        return [span.name, { rows: span.length, sha256 }];
      }),
    );
  const digests = keeper ? keeper(layout.name, digest) : digest();
  const monthOf = (span: Span): Month => ({
    rows: () => pickRuns(table, span),
    sha256: digests[span.name]!.sha256,
    ...(span.lastDay !== NO_DAY && { lastDate: formatDay(span.lastDay) }),
  });
  return new Map(spans.map((span) => [span.name, monthOf(span)]));
}

export function digestOf(rows: Table): string {
  return sha256(...encodeRows(rows));
}

/** The rows that are dated up to a day, with the undated ones, and those after it. */
export function splitAt(layout: Layout, table: Table, day: Day): [Table, Table] {
  const [early, late]: [number[], number[]] = [[], []];
  datesOf(layout, table).forEach((date, at) => (date > day ? late : early).push(at));
  return [pickRows(table, Int32Array.from(early)), pickRows(table, Int32Array.from(late))];
}

/** Minus infinity if a row has no date. */
export function firstDayIn(layout: Layout, table: Table): Day {
  return datesOf(layout, table).reduce(
    (first, day) => Math.min(first, day === NO_DAY ? -Infinity : day),
    Infinity,
  );
}

function datesOf({ datedBy }: Layout, table: Table): Int32Array {
  const dates = datedBy === undefined ? undefined : wholeNumbers(table, datedBy);
  return dates ?? new Int32Array(table.length).fill(NO_DAY);
}

/** A month, whose days are [first, end), and where its rows lie. */
interface Span extends Runs {
  readonly name: string;
  readonly first: Day;
  readonly end: Day;
  lastDay: Day;
}

function emptySpan(day: Day): Span {
  const empty = { edges: [], length: 0, lastDay: NO_DAY };
  if (day === NO_DAY) return { name: "undated", first: NO_DAY, end: NO_DAY + 1, ...empty };
  const { year, month } = civilDate(day);
  const [first, end] = [dayOf(year, month, 1), dayOf(year, month + 1, 1)];
  return { name: formatDay(day).slice(0, 7), first, end, ...empty };
}

function spansIn(days: Int32Array): Span[] {
  const [byFirstDay, byDay] = [new Map<Day, Span>(), new Map<Day, Span>()];
  const find = (day: Day): Span => {
    const empty = emptySpan(day);
    return remember(byDay, day, () => remember(byFirstDay, empty.first, () => empty));
  };
  for (let from = 0, to = 0; from < days.length; from = to) {
    const span = byDay.get(days[from]!) ?? find(days[from]!);
    const { first, end } = span;
    let { lastDay } = span;
    do lastDay = Math.max(lastDay, days[to++]!);
    while (to < days.length && days[to]! >= first && days[to]! < end);
    span.edges.push(from, to);
    span.length += to - from;
    span.lastDay = lastDay;
  }
  return [...byFirstDay.values()];
}
