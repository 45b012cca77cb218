import { formatDay, groupBy } from "@indexwright/core";
import { csvText } from "@indexwright/core/host";
import type { IndexResults } from "./index-results.js";

const HEADERS = {
  "levels.csv": ["series", "date", "level", "status", "divisor", "phase"],
  "selections.csv": ["index", "selection_date", "adjustment_date", "id", "weight"],
  "adjustments.csv": ["series", "date", "id", "type", "before", "after"],
} as const;

type FileName = keyof typeof HEADERS;
type Row = (string | number | undefined)[];

/** One index's lines of each result file, which can be made in any thread and joined as they are. */
export type ResultRows = Readonly<Record<FileName, Uint8Array>>;

/** One series after another, each in its own order. */
function bySeries<Item extends { readonly series: string }>(items: readonly Item[]): Item[] {
  return [...groupBy(items, ({ series }) => series).values()].flat();
}

/** If any index of a run has a disclosure, the files get a column for it, as rows get copied without their file. */
export function anyDiscloses(all: readonly { readonly disclosures?: readonly string[] }[]): boolean {
  return all.some(({ disclosures = [] }) => disclosures.length > 0);
}

export function resultRows(results: IndexResults, withDisclosure: boolean): ResultRows {
  const disclosure = results.disclosures.join(" ");
  const lines = (rows: Row[]): Uint8Array => {
    if (withDisclosure) for (const row of rows) row.push(disclosure);
    return new TextEncoder().encode(csvText([], rows).slice("\n".length));
  };
  return {
    "levels.csv": lines(
      bySeries(results.levels).map(({ series, day, level, status, divisor, phase }) => [
        series,
        formatDay(day),
        level,
        status,
        divisor,
        phase,
      ]),
    ),
    "selections.csv": lines(
      results.selections.map(({ selectionDay, adjustmentDay, id, weight }) => [
        results.id,
        formatDay(selectionDay),
        formatDay(adjustmentDay),
        id,
        weight,
      ]),
    ),
    "adjustments.csv": lines(
      bySeries(results.adjustments).map(({ series, day, id, type, before, after }) => [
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

/** The three tables of results, by file name, from the rows of each index. */
export function joinRows(all: readonly ResultRows[], withDisclosure: boolean): Record<string, Uint8Array> {
  return Object.fromEntries(
    Object.entries(HEADERS).map(([name, columns]) => {
      const header = csvText(withDisclosure ? [...columns, "disclosure"] : columns, []);
      return [name, Buffer.concat([Buffer.from(header), ...all.map((rows) => rows[name as FileName])])];
    }),
  );
}

/** The same from results that are all at hand. */
export function resultTables(all: readonly IndexResults[]): Record<string, Uint8Array> {
  const withDisclosure = anyDiscloses(all);
  return joinRows(
    all.map((results) => resultRows(results, withDisclosure)),
    withDisclosure,
  );
}
