import { gunzipSync, gzipSync } from "node:zlib";
import { type Dataset, groupBy, sum } from "@indexwright/core";
import type { Table } from "@indexwright/core/host";
import type { Entry } from "../chain/entry.js";
import type { Reader } from "../chain/reader.js";
import { decodeRows, encodeRows } from "./encoding.js";
import { type Layout, sorted } from "./layout.js";
import { difference, joinColumn, joined, type Patch } from "./rows.js";

/** A file that a table was read from. */
export interface InputFile {
  readonly table: string;
  readonly file: string;
  readonly sha256: string;
}

/** The body of an `inputs` entry: a version of the dataset, made of all the `rows` entries before it. */
export interface InputsBody {
  readonly tables: readonly Layout[];
  readonly files: readonly InputFile[];
}

/** The body of a `rows` entry, which patches one month of one table. */
export interface RowsBody {
  readonly added: number;
  readonly removed: number;
  /** Of the whole month after the patch, as is the last date. */
  readonly sha256: string;
  readonly lastDate?: string;
}

export function packPatch({ added, removed }: Patch): Uint8Array {
  return gzipSync(Buffer.concat([...encodeRows(added), ...encodeRows(removed)]), { level: 1 });
}

/** Sets apart a column that the table has lost or given another type, under a name such as `size (number)`. */
function retyped(layout: Layout, { length, columns }: Table): Table {
  const named = Object.entries(columns).map(([stored, column]) => {
    const name = stored.replace(/ \((day|number|text)\)$/, "");
    const isCurrent = layout.columns.some((each) => each.name === name && each.type === column?.type);
    return [isCurrent ? name : `${name} (${column?.type})`, column] as const;
  });
  return { length, columns: Object.fromEntries(named) };
}

export function unpackPatch(layout: Layout, data: Uint8Array): Patch {
  const [added, removed] = decodeRows(gunzipSync(data)).map((each) => retyped(layout, each));
  return { added: added!, removed: removed! };
}

/** The rows that a month's patches leave, in pieces that are each sorted. */
function applied(layout: Layout, patches: readonly Entry<RowsBody>[]): Table[] {
  let pieces: Table[] = [];
  for (const { data } of patches) {
    const { added, removed } = unpackPatch(layout, data);
    if (removed.length > 0) {
      pieces = [difference(layout, sorted(layout, removed), sorted(layout, joined(pieces))).added];
    }
    pieces.push(added);
  }
  return pieces;
}

/** Each month of a table, as the last patch describes it. */
export async function storedMonths(reader: Reader, table: string): Promise<Map<string, RowsBody>> {
  const last = await reader.lastByDate<RowsBody>({ kind: "rows", subject: table });
  return new Map(last.map(({ date, body }) => [date!, body]));
}

export async function loadMonth(reader: Reader, layout: Layout, month: string): Promise<Table> {
  const patches = await reader.all<RowsBody>({ kind: "rows", subject: layout.name, date: month });
  return sorted(layout, joined(applied(layout, patches)));
}

async function loadTable(reader: Reader, layout: Layout): Promise<Table> {
  const byMonth = groupBy(
    await reader.all<RowsBody>({ kind: "rows", subject: layout.name }),
    ({ date }) => date,
  );
  const pieces = [...byMonth.keys()].sort().flatMap((month) => applied(layout, byMonth.get(month)!));
  return sorted(layout, {
    length: sum(pieces.map(({ length }) => length)),
    columns: Object.fromEntries(
      layout.columns.map(({ name, type }) => [name, joinColumn(pieces, name, type)]),
    ),
  });
}

/** The dataset of an `inputs` entry, row for row as it was read. */
export async function loadDataset(
  reader: Reader,
  version: number,
  only?: readonly string[],
): Promise<Dataset> {
  const { body } = await reader.get<InputsBody>("inputs", version);
  const dataset: Record<string, Table> = {};
  for (const layout of body.tables)
    if (only?.includes(layout.name) ?? true)
      dataset[layout.name] = await loadTable(reader.asOf(version), layout);
  return dataset;
}
