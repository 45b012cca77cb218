import { compareText } from "@indexwright/core";
import { type Column, countUpTo, NO_DAY, type Table } from "@indexwright/core/host";

// Typed arrays are stored as they lie in memory, which is little-endian wherever the SQLite driver runs.

interface Header {
  readonly rows: number;
  readonly columns: readonly { name: string; type: Column["type"]; dictionary?: readonly string[] }[];
}

export const BLANK: Readonly<Record<Column["type"], number>> = { day: NO_DAY, number: NaN, text: -1 };

/** Where each run of equal codes starts. A sorted column has few. */
function runStarts(codes: Int32Array): number[] {
  const starts: number[] = [];
  for (let at = 0, last = NO_DAY; at < codes.length; at++) {
    if (codes[at] === last) continue;
    last = codes[at]!;
    starts.push(at);
  }
  return starts;
}

/** The same texts, under a dictionary of only those that occur. */
function compacted(codes: Int32Array, dictionary: readonly string[]): Column {
  const starts = runStarts(codes);
  const distinct = new Set<number>();
  for (const at of starts) distinct.add(codes[at]!);
  distinct.delete(BLANK.text);
  if (distinct.size === dictionary.length) return { type: "text", values: codes, dictionary };
  const used = new Int32Array([...distinct]).sort();
  const values = new Int32Array(codes.length);
  starts.forEach((at, run) => values.fill(countUpTo(used, codes[at]!) - 1, at, starts[run + 1]));
  return { type: "text", values, dictionary: [...used].map((code) => dictionary[code]!) };
}

/** The same numbers, with one bit pattern for every blank. */
function withOneBlank(numbers: Float64Array): Column {
  if (!numbers.includes(NaN)) return { type: "number", values: numbers };
  const values = numbers.slice();
  const words = new Uint32Array(values.buffer);
  for (let at = 0; at < values.length; at++) {
    if (!Number.isNaN(values[at])) continue;
    words[2 * at] = 0;
    words[2 * at + 1] = 0x7ff80000;
  }
  return { type: "number", values };
}

function canonical(column: Column): Column {
  if (column.type === "text") return compacted(column.values, column.dictionary);
  return column.type === "number" ? withOneBlank(column.values) : column;
}

/**
 * A prepared table as a line of JSON and the bytes of its columns. The same rows give the same bytes, whatever
 * other rows shared their dictionaries, and whether or not their file had columns that they leave blank.
 */
export function encodeRows({ length, columns }: Table): Uint8Array[] {
  const kept = Object.entries(columns)
    .flatMap(([name, column]) =>
      column?.values.some((value) => !Object.is(value, BLANK[column.type]))
        ? [{ name, ...canonical(column) }]
        : [],
    )
    .sort((a, b) => compareText(a.name, b.name));
  const header: Header = {
    rows: length,
    columns: kept.map((each) => ({
      name: each.name,
      type: each.type,
      ...(each.type === "text" && { dictionary: each.dictionary }),
    })),
  };
  return [
    Buffer.from(`${JSON.stringify(header)}\n`),
    ...kept.map(({ values }) => new Uint8Array(values.buffer, values.byteOffset, values.byteLength)),
  ];
}

/** The tables that were encoded one after another. */
export function decodeRows(bytes: Buffer): Table[] {
  const tables: Table[] = [];
  for (let at = 0; at < bytes.length;) {
    const lineEnd = bytes.indexOf("\n", at);
    const header = JSON.parse(bytes.toString("utf8", at, lineEnd)) as Header;
    at = lineEnd + 1;
    const columns = header.columns.map(({ name, ...column }) => {
      const values = column.type === "number" ? new Float64Array(header.rows) : new Int32Array(header.rows);
      at += bytes.copy(new Uint8Array(values.buffer), 0, at, at + values.byteLength);
      return [name, { ...column, values } as Column] as const;
    });
    tables.push({ length: header.rows, columns: Object.fromEntries(columns) });
  }
  return tables;
}
