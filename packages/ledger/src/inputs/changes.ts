import { type Dataset, type Day, groupBy, tryParseDay } from "@indexwright/core";
import type { Table } from "@indexwright/core/host";
import type { MonthPatch } from "./inputs.js";
import type { Layout } from "./layout.js";
import { splitAt } from "./months.js";
import { firstDaysAffected, REACHING_BACK } from "./reach.js";
import { changedColumns, describeRowChange, type Row, type RowChange, rowIn } from "./row-change.js";

/** A difference between what published days were calculated from and what there is now. */
export interface Change {
  /** The first day whose calculation it can touch. Minus infinity if that is any. */
  readonly from: Day;
  /** The security, if it concerns one. */
  readonly id?: string;
  readonly description: string;
  /** Absent for the data. */
  readonly of?: "code" | "method";
  /** Set if it comes of an upgrade alone. It is checked like any other, and named only for want of a better cause. */
  readonly isQuiet?: boolean;
}

/** Of a month that is delivered anew, this many rows are compared one by one, and the rest counted. */
const MOST_ROWS = 5000;

/** A removed and an added row with the same key are one row that changed. */
function paired(key: Layout["key"], removed: Table, added: Table): RowChange[] {
  const rowsIn = (table: Table): Row[] =>
    Array.from({ length: Math.min(table.length, MOST_ROWS) }, (_, at) => rowIn(table, at));
  const keyOf = (row: Row): string => JSON.stringify(key.map((name) => row[name]));
  const unmatched = groupBy(rowsIn(removed), keyOf);
  return [
    ...rowsIn(added).map((row) => ({ before: unmatched.get(keyOf(row))?.shift(), after: row, row })),
    ...[...unmatched.values()].flat().map((row) => ({ before: row, row })),
  ];
}

/** The changed rows that can touch an index's days up to `through`. `newColumns` were not read before. */
export function changedRows(
  patch: Omit<MonthPatch, "summary">,
  dataset: Dataset,
  index: string,
  through: Day,
  newColumns: readonly string[] = [],
): Change[] {
  const { layout, month } = patch;
  const reachesBack = REACHING_BACK.has(layout.name);
  const inReach = (table: Table): Table => (reachesBack ? table : splitAt(layout, table, through)[0]);
  const [removed, added] = [inReach(patch.removed), inReach(patch.added)];
  const isNew = (column: string): boolean => newColumns.includes(`${layout.name}.${column}`);
  const rows = paired(
    layout.key.filter((column) => !isNew(column)),
    removed,
    added,
  ).filter(({ row }) => layout.name !== "decisions" || row.index === index);
  const firstDays = firstDaysAffected(layout, rows, dataset);
  const changes: Change[] = rows.map((change, at) => ({
    from: firstDays[at]!,
    id: typeof change.row.id === "string" ? change.row.id : undefined,
    description: describeRowChange(layout, change),
    isQuiet: changedColumns(change).every(isNew),
  }));
  const more = Math.max(removed.length, added.length) - MOST_ROWS;
  if (more > 0) {
    const from = (reachesBack ? undefined : tryParseDay(`${month}-01`)) ?? -Infinity;
    changes.push({ from, description: `${layout.name} ${month}: at least ${more} more rows differ` });
  }
  return changes.filter(({ from }) => from <= through);
}
