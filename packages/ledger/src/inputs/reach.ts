import type { Dataset, Day } from "@indexwright/core";
import { cell, NO_DAY, rowsOf, standardTables, wholeNumbers } from "@indexwright/core/host";
import type { Layout } from "./layout.js";
import { changedColumns, type RowChange } from "./row-change.js";

// How far back a changed row can reach. Too early costs a longer recalculation, and too late a wrong level.

/** Tables whose rows can reach back before their date: a holiday moves the selection day ten days before it. */
export const REACHING_BACK: ReadonlySet<string> = new Set(["calendars", "securities"]);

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
        const day = days && days[at] !== NO_DAY ? days[at]! : -Infinity;
        first.set(id, Math.min(first.get(id) ?? Infinity, day));
      }
    }
  }
  return first;
}

/** A security's first row counts from the beginning, whatever its date, but not before anything names it. */
function ofSecurities(changes: readonly RowChange[], dataset: Dataset): Day[] {
  const mentions = firstMentions(dataset, new Set(changes.map(({ row }) => row.id)));
  const undated = rowsOf(standardTables.securities, dataset.securities).filter(
    ({ from }) => from === undefined,
  );
  const hasUndatedRow = new Set<unknown>(undated.map(({ id }) => id));
  return changes.map(({ row: { id, from } }) =>
    typeof from === "number" && hasUndatedRow.has(id) ? from : (mentions.get(id) ?? Infinity),
  );
}

function ofRow({ name, datedBy = "" }: Layout, change: RowChange): Day {
  const earliest = (column: string): Day =>
    Math.min(...[change.before, change.after].map((row) => Number(row?.[column] ?? Infinity)));
  const isOnlyIn = (...columns: string[]): boolean =>
    changedColumns(change).every((each) => columns.includes(each));
  const dated = earliest(datedBy);
  if (name === "calendars" || dated === Infinity) return -Infinity;
  if (name === "members" && isOnlyIn("to")) return earliest("to") + 1;
  if (name === "actions" && isOnlyIn("final_amount", "confirmed_on"))
    return Math.max(dated, earliest("confirmed_on"));
  return dated;
}

/** For each change in a table, the first day whose calculation it can touch. */
export function firstDaysAffected(layout: Layout, changes: readonly RowChange[], dataset: Dataset): Day[] {
  return layout.name === "securities"
    ? ofSecurities(changes, dataset)
    : changes.map((each) => ofRow(layout, each));
}
