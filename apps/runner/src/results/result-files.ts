import { formatDay, groupBy } from "@indexwright/core";
import { csvText } from "@indexwright/market-data";
import type { IndexResults } from "./index-results.js";

type Row = (string | number | undefined)[];

/** One series after another, each in its own order. */
function bySeries<Item extends { readonly series: string }>(items: readonly Item[]): Item[] {
  return [...groupBy(items, ({ series }) => series).values()].flat();
}

/** The rows of all indices. A disclosure goes on each row of its index, as rows get copied without their file. */
function fileOf(
  all: readonly IndexResults[],
  header: readonly string[],
  rowsOf: (results: IndexResults) => Row[],
): string {
  if (all.every(({ disclosures }) => disclosures.length === 0)) return csvText(header, all.flatMap(rowsOf));
  const rows = all.flatMap((results) => {
    const disclosure = results.disclosures.join(" ");
    return rowsOf(results).map((row) => [...row, disclosure]);
  });
  return csvText([...header, "disclosure"], rows);
}

/** The three tables of results, by file name. */
export function resultTables(all: readonly IndexResults[]): Record<string, string> {
  return {
    "levels.csv": fileOf(all, ["series", "date", "level", "status", "divisor", "phase"], ({ levels }) =>
      bySeries(levels).map(({ series, day, level, status, divisor, phase }) => [
        series,
        formatDay(day),
        level,
        status,
        divisor,
        phase,
      ]),
    ),
    "selections.csv": fileOf(all, ["index", "selection_date", "adjustment_date", "id", "weight"], (results) =>
      results.selections.map(({ selectionDay, adjustmentDay, id, weight }) => [
        results.id,
        formatDay(selectionDay),
        formatDay(adjustmentDay),
        id,
        weight,
      ]),
    ),
    "adjustments.csv": fileOf(all, ["series", "date", "id", "type", "before", "after"], ({ adjustments }) =>
      bySeries(adjustments).map(({ series, day, id, type, before, after }) => [
        series,
        formatDay(day),
        id,
        type,
        before,
        after,
      ]),
    ),
  };
}
