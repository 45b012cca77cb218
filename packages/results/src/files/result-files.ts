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

/** The three tables of results by file name, each in parts. An index's rows are asked for when their turn comes. */
export function joinRows<Index>(
  all: readonly Index[],
  rowsOf: (index: Index, name: FileName) => Uint8Array,
  withDisclosure: boolean,
): Record<string, Iterable<Uint8Array>> {
  function* partsOf(name: FileName): Generator<Uint8Array, void> {
    yield Buffer.from(csvText([...HEADERS[name], ...(withDisclosure ? ["disclosure"] : [])], []));
    for (const index of all) yield rowsOf(index, name);
  }
  return Object.fromEntries(Object.keys(HEADERS).map((name) => [name, partsOf(name as FileName)]));
}

/** The same, whole, from results that are all at hand. */
export function resultTables(all: readonly IndexResults[]): Record<string, Uint8Array> {
  const withDisclosure = anyDiscloses(all);
  const rows = all.map((results) => resultRows(results, withDisclosure));
  const tables = joinRows(rows, (each, name) => each[name], withDisclosure);
  return Object.fromEntries(Object.entries(tables).map(([name, parts]) => [name, Buffer.concat([...parts])]));
}
