import { type TableSchema, z } from "@indexwright/core";
import { type Column, prepareTable, type Table } from "@indexwright/core/host";

/** All that the ledger needs to know of a table, so that it can be rebuilt without the plugin that declared it. */
export interface Layout {
  readonly name: string;
  /** Those that the table has, in its schema's order. */
  readonly columns: readonly { readonly name: string; readonly type: Column["type"] }[];
  readonly key: readonly string[];
  readonly datedBy?: string;
}

export function layoutOf({ name, columns, key, datedBy }: TableSchema, table: Table): Layout {
  const present = columns.flatMap((each) => {
    const type = table.columns[each.name]?.type;
    return type ? [{ name: each.name, type }] : [];
  });
  return { name, columns: present, key, ...(datedBy !== undefined && { datedBy }) };
}

/** The table's columns in the order in which they sort its rows. */
export function sortingNames({ key, columns }: Layout, table: Table): string[] {
  const names = new Set([...key, ...columns.map(({ name }) => name), ...Object.keys(table.columns).sort()]);
  return [...names].filter((name) => table.columns[name]);
}

const ANYTHING = z.unknown();

/** Sorts as the engine does. The rows were valid when they were stored, and a later rule must not reject them. */
export function sorted(layout: Layout, table: Table): Table {
  if (table.length === 0) return table;
  const columns = sortingNames(layout, table).map(
    (name) => ({ name, kind: "value", optional: true, type: ANYTHING }) as const,
  );
  return prepareTable({ name: layout.name, columns, key: layout.key, clash: () => false }, table).table;
}
