import { compareText } from "@indexwright/core";
import { type Column, NO_DAY, type Table } from "@indexwright/core/host";

// Typed arrays are stored as they lie in memory, which is little-endian wherever the SQLite driver runs.

interface Header {
  readonly rows: number;
  readonly columns: readonly { name: string; type: Column["type"]; dictionary?: readonly string[] }[];
}

export const BLANK: Readonly<Record<Column["type"], number>> = { day: NO_DAY, number: NaN, text: -1 };

/** The same texts, under a dictionary of only those that occur. */
function compacted(codes: Int32Array, dictionary: readonly string[]): Column {
  // Shifted by one, so that a blank needs no test of its own.
  const recoded = new Int32Array(dictionary.length + 1);
  for (let at = 0; at < codes.length; at++) recoded[codes[at]! + 1] = 1;
  const used: string[] = [];
  recoded[0] = -1;
  for (let code = 0; code < dictionary.length; code++) {
    if (recoded[code + 1]) recoded[code + 1] = used.push(dictionary[code]!) - 1;
  }
  if (used.length === dictionary.length) return { type: "text", values: codes, dictionary };
  const values = new Int32Array(codes.length);
  for (let at = 0; at < codes.length; at++) values[at] = recoded[codes[at]! + 1]!;
  return { type: "text", values, dictionary: used };
}

/** The same numbers, with one bit pattern for every blank. */
function withOneBlank(numbers: Float64Array): Column {
  let first = 0;
  while (first < numbers.length && !Number.isNaN(numbers[first])) first++;
  if (first === numbers.length) return { type: "number", values: numbers };
  const values = numbers.slice();
  const words = new Uint32Array(values.buffer);
  for (let at = first; at < values.length; at++) {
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
