import { formatDay } from "@indexwright/core";
import { cell, type Table } from "@indexwright/core/host";
import type { Layout } from "./layout.js";

/** Without its blank cells. */
export type Row = Readonly<Record<string, string | number | undefined>>;

/** A row that was added, removed or changed. `row` is its latest form. */
export interface RowChange {
  readonly before?: Row;
  readonly after?: Row;
  readonly row: Row;
}

const LONGEST_TEXT = 60;

export function rowIn({ columns }: Table, at: number): Row {
  const cells = Object.entries(columns).map(([name, column]) => [name, cell(column, at)] as const);
  return Object.fromEntries(cells.filter(([, value]) => value !== undefined));
}

export function changedColumns({ before = {}, after = {} }: RowChange): string[] {
  return Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
}

/** Such as "prices A 2021-03-04: close was 100, is now 110". */
export function describeRowChange({ name, key, columns }: Layout, change: RowChange): string {
  const { before, after, row } = change;
  const show = (from: Row, column: string): string => {
    const value = from[column];
    if (value === undefined) return "blank";
    if (columns.some((each) => each.name === column && each.type === "day")) return formatDay(Number(value));
    return String(value).length > LONGEST_TEXT ? `${String(value).slice(0, LONGEST_TEXT)}…` : String(value);
  };
  const identity = key.filter((column) => column in row).map((column) => show(row, column));
  const cells = changedColumns(change).filter((column) => !key.includes(column));
  const what =
    before && after
      ? cells
          .map((column) => `${column} was ${show(before, column)}, is now ${show(after, column)}`)
          .join("; ")
      : [after ? "added" : "removed", ...cells.map((column) => `${column} ${show(row, column)}`)].join(", ");
  return `${name} ${identity.join(" ")}: ${what}`;
}
