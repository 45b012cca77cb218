import { type Dataset, type Day, formatDay, groupBy, tryParseDay } from "@indexwright/core";
import { cell, NO_DAY, type Table, wholeNumbers } from "@indexwright/core/host";
import type { MonthPatch } from "./inputs.js";
import type { Layout } from "./layout.js";
import { splitAt } from "./months.js";

/** A difference between what published days were calculated from and what there is now. */
export interface Change {
  /** The first day whose calculation it can touch. Minus infinity if that is any. */
  readonly from: Day;
  /** The security, if it concerns one. */
  readonly id?: string;
  readonly description: string;
}

type Row = Readonly<Record<string, string | number | undefined>>;

/** Of a month that is delivered anew, this many rows are compared one by one, and the rest counted. */
const MOST_ROWS = 5000;
const LONGEST_TEXT = 60;

/** Tables whose rows can reach back before their date: a holiday moves the selection day ten days before it. */
const REACHING_BACK = new Set(["calendars", "securities"]);

function rowsIn({ length, columns }: Table): Row[] {
  const named = Object.entries(columns);
  return Array.from({ length: Math.min(length, MOST_ROWS) }, (_, at) =>
    Object.fromEntries(
      named.map(([name, column]) => [name, cell(column, at)]).filter(([, value]) => value !== undefined) as [
        string,
        string | number,
      ][],
    ),
  );
}

function differing(before: Row = {}, after: Row = {}): string[] {
  return Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
}

function describe({ name, key, columns }: Layout, before: Row | undefined, after: Row | undefined): string {
  const show = (row: Row, column: string): string => {
    const value = row[column];
    if (value === undefined) return "blank";
    if (columns.some((each) => each.name === column && each.type === "day")) return formatDay(Number(value));
    return String(value).length > LONGEST_TEXT ? `${String(value).slice(0, LONGEST_TEXT)}…` : String(value);
  };
  const row = after ?? before!;
  const identity = key.filter((column) => column in row).map((column) => show(row, column));
  const cells = differing(before, after).filter((column) => !key.includes(column));
  const what =
    before && after
      ? cells
          .map((column) => `${column} was ${show(before, column)}, is now ${show(after, column)}`)
          .join("; ")
      : [after ? "added" : "removed", ...cells.map((column) => `${column} ${show(row, column)}`)].join(", ");
  return `${name} ${identity.join(" ")}: ${what}`;
}

/** The first date on which each security appears in a table other than `securities`. */
function firstMentions(dataset: Dataset, ids: ReadonlySet<unknown>): Map<unknown, Day> {
  const first = new Map<unknown, Day>();
  for (const [name, table] of Object.entries(dataset)) {
    for (const column of name === "securities" ? [] : [table?.columns.id, table?.columns.other_id]) {
      if (column?.type !== "text") continue;
      const days = ["date", "ex_date", "from"].map((each) => wholeNumbers(table!, each)).find(Boolean);
      const isWanted = column.dictionary.map((id) => ids.has(id));
      for (let at = 0; at < column.values.length; at++) {
        if (!isWanted[column.values[at]!]) continue;
        const id = cell(column, at);
        first.set(
          id,
          Math.min(first.get(id) ?? Infinity, days && days[at] !== NO_DAY ? days[at]! : -Infinity),
        );
      }
    }
  }
  return first;
}

function firstAffected({ name, datedBy = "" }: Layout, before: Row | undefined, after: Row | undefined): Day {
  const earliest = (column: string): Day =>
    Math.min(...[before, after].map((row) => (row?.[column] as Day | undefined) ?? Infinity));
  const only = (...columns: string[]): boolean =>
    differing(before, after).every((each) => columns.includes(each));
  const dated = earliest(datedBy);
  if (name === "calendars" || dated === Infinity) return -Infinity;
  if (name === "members" && only("to")) return earliest("to") + 1;
  if (name === "actions" && only("final_amount", "confirmed_on"))
    return Math.max(dated, earliest("confirmed_on"));
  return dated;
}

function changesIn({ layout, month, added, removed }: MonthPatch, through: Day): (Change & { row?: Row })[] {
  const [olds, news] = [removed, added].map((table) =>
    REACHING_BACK.has(layout.name) ? table : splitAt(layout, table, through)[0],
  ) as [Table, Table];
  const keyOf = (row: Row): string => JSON.stringify(layout.key.map((name) => row[name]));
  const unmatched = groupBy(rowsIn(olds), keyOf);
  const pairs = [
    ...rowsIn(news).map((row) => [unmatched.get(keyOf(row))?.shift(), row] as const),
    ...[...unmatched.values()].flat().map((row) => [row, undefined] as const),
  ];
  const changes: (Change & { row?: Row })[] = pairs.map(([before, after]) => {
    const row = after ?? before!;
    const id = typeof row.id === "string" ? row.id : undefined;
    return {
      from: firstAffected(layout, before, after),
      id,
      description: describe(layout, before, after),
      row,
    };
  });
  const more = Math.max(olds.length, news.length) - MOST_ROWS;
  if (more > 0) {
    const first = REACHING_BACK.has(layout.name) ? undefined : tryParseDay(`${month}-01`);
    const from = first ?? -Infinity;
    changes.push({ from, description: `${layout.name} ${month}: at least ${more} more rows differ` });
  }
  return changes;
}

/** The changed rows that can touch an index's days up to `through`. */
export function changedRows(
  patches: readonly MonthPatch[],
  dataset: Dataset,
  index: string,
  through: Day,
): Change[] {
  return patches.flatMap((patch) => {
    let changes = changesIn(patch, through);
    if (patch.layout.name === "decisions") changes = changes.filter(({ row }) => !row || row.index === index);
    if (patch.layout.name === "securities") {
      // A security's first row counts from the beginning, whatever its date, but not before anything names it.
      const mentions = firstMentions(dataset, new Set(changes.map(({ id }) => id)));
      const undated = new Set(undatedSecurities(dataset));
      changes = changes.map((change) =>
        change.id === undefined || (change.from > -Infinity && undated.has(change.id))
          ? change
          : { ...change, from: mentions.get(change.id) ?? Infinity },
      );
    }
    return changes
      .filter(({ from }) => from <= through)
      .map(({ from, id, description }) => ({ from, id, description }));
  });
}

function* undatedSecurities({ securities }: Dataset): Generator<unknown> {
  for (let at = 0; at < (securities?.length ?? 0); at++) {
    if (cell(securities!.columns.from, at) === undefined) yield cell(securities!.columns.id, at);
  }
}
