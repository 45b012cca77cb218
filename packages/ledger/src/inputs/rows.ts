import { compareText, sum } from "@indexwright/core";
import { type Column, pickRows, type Table } from "@indexwright/core/host";
import { BLANK } from "./encoding.js";
import { type Layout, sortingNames } from "./layout.js";

export const NO_ROWS: Table = { length: 0, columns: {} };

/** What turns one version of some rows into another. A changed row is removed and added. */
export interface Patch {
  readonly added: Table;
  readonly removed: Table;
}

export function joinColumn(tables: readonly Table[], name: string, type: Column["type"]): Column {
  const length = sum(tables.map((table) => table.length));
  const values = (type === "number" ? new Float64Array(length) : new Int32Array(length)).fill(BLANK[type]);
  const texts = new Set<string>();
  for (const {
    columns: { [name]: column },
  } of tables) {
    if (column?.type === "text") for (const text of column.dictionary) texts.add(text);
  }
  const dictionary = [...texts].sort(compareText);
  const codes = new Map(dictionary.map((text, code) => [text, code]));
  let offset = 0;
  for (const table of tables) {
    const column = table.columns[name];
    if (column?.type === "text") {
      const recoded = Int32Array.from([-1, ...column.dictionary.map((text) => codes.get(text)!)]);
      for (let at = 0; at < table.length; at++) values[offset + at] = recoded[column.values[at]! + 1]!;
    } else if (column) values.set(column.values, offset);
    offset += table.length;
  }
  return { type, values, ...(type === "text" && { dictionary }) } as Column;
}

/** One table after another, under common dictionaries. A column that one of them lacks is blank in its rows. */
export function joined(tables: readonly Table[]): Table {
  const types = new Map<string, Column["type"]>();
  for (const { columns } of tables) {
    for (const [name, column] of Object.entries(columns)) if (column) types.set(name, column.type);
  }
  return {
    length: sum(tables.map((table) => table.length)),
    columns: Object.fromEntries([...types].map(([name, type]) => [name, joinColumn(tables, name, type)])),
  };
}

/** Compares two sorted tables in one pass. */
export function difference(layout: Layout, before: Table, after: Table): Patch {
  if (before.length === 0 || after.length === 0) return { added: after, removed: before };
  const both = joined([before, after]);
  const columns = sortingNames(layout, both).map((name) => both.columns[name]!.values);
  const compare = (a: number, b: number): number => {
    for (const values of columns) {
      const [first, second] = [values[a]!, values[b]!];
      if (Object.is(first, second)) continue;
      return first < second || Number.isNaN(first) ? -1 : 1;
    }
    return 0;
  };
  const added: number[] = [];
  const removed: number[] = [];
  for (let a = 0, b = before.length; a < before.length || b < both.length;) {
    const order = a === before.length ? 1 : b === both.length ? -1 : compare(a, b);
    if (order < 0) removed.push(a);
    if (order > 0) added.push(b);
    if (order <= 0) a++;
    if (order >= 0) b++;
  }
  return { added: pickRows(both, Int32Array.from(added)), removed: pickRows(both, Int32Array.from(removed)) };
}
