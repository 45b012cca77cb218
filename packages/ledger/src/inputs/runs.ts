import type { Column, Table } from "@indexwright/core/host";

/** Some rows of a table, as runs of neighbours. Every publish copies every row this way, so it is written for speed. */
export interface Runs {
  /** The start and the end of each run, one after another. */
  readonly edges: number[];
  length: number;
}

/** Room for the values of so many rows. */
export function roomFor({ columns }: Table, rows: number): ArrayBuffer {
  return new ArrayBuffer(rows * Object.keys(columns).length * Float64Array.BYTES_PER_ELEMENT);
}

/** In words of 4 bytes, so that one compiled loop serves every type of column. */
function copy({ values }: Column, { edges }: Runs, target: Int32Array): void {
  const source = new Int32Array(values.buffer, values.byteOffset, values.byteLength / 4);
  const width = values.BYTES_PER_ELEMENT / 4;
  for (let edge = 0, next = 0; edge < edges.length; edge += 2) {
    const end = edges[edge + 1]! * width;
    for (let at = edges[edge]! * width; at < end; at++) target[next++] = source[at]!;
  }
}

/** The rows as a table of their own, which lasts until the `room` is used again. */
export function pickRuns(table: Table, runs: Runs, room = roomFor(table, runs.length)): Table {
  const { length } = runs;
  const columns: Record<string, Column> = {};
  for (const [at, [name, column]] of Object.entries(table.columns).entries()) {
    if (!column) continue;
    const offset = at * length * Float64Array.BYTES_PER_ELEMENT;
    copy(column, runs, new Int32Array(room, offset));
    const values = new (column.type === "number" ? Float64Array : Int32Array)(room, offset, length);
    columns[name] = { ...column, values } as Column;
  }
  return { length, columns };
}
