import { countUpTo } from "../collections.js";
import type { Place } from "../errors.js";
import type { TableSchema } from "./schema.js";

/** Marks a blank cell in a day column. A blank number is NaN, and blank text has the code -1. */
export const NO_DAY = -0x80000000;

export type Column =
  | { readonly type: "day"; readonly values: Int32Array }
  | { readonly type: "number"; readonly values: Float64Array }
  /** Each value is a position in the dictionary. Truth values are the texts `true` and `false`. */
  | { readonly type: "text"; readonly values: Int32Array; readonly dictionary: readonly string[] };

/** Where each row came from, for error messages. */
export interface Source {
  readonly files: readonly string[];
  /** For each row, a position in `files`. Absent if there is one file. */
  readonly file?: Int32Array;
  /** For each row, its number in that file. */
  readonly row?: Int32Array;
}

/** A table in typed columns. It is plain data, so it can be stored, or shared with a worker thread. */
export interface Table {
  readonly length: number;
  /** An optional column that the file lacks is absent. */
  readonly columns: Readonly<Record<string, Column | undefined>>;
  readonly source?: Source;
}

/** Tables by name, each as `prepareTable` left it. */
export type Dataset = Readonly<Record<string, Table | undefined>>;

export function cell(column: Column | undefined, at: number): string | number | undefined {
  if (!column) return undefined;
  const value = column.values[at]!;
  if (column.type === "text") return value < 0 ? undefined : column.dictionary[value];
  return (column.type === "day" ? value === NO_DAY : Number.isNaN(value)) ? undefined : value;
}

/** One row as an object, without its blank cells. */
export function rowAt<Row>(schema: TableSchema<Row>, table: Table, at: number): Row {
  const row: Record<string, unknown> = {};
  for (const { name, kind } of schema.columns) {
    const value = cell(table.columns[name], at);
    if (value !== undefined) row[name] = kind === "boolean" ? value === "true" : value;
  }
  return row as Row;
}

/** All rows as objects. A missing table has none. */
export function rowsOf<Row>(schema: TableSchema<Row>, table: Table | undefined): Row[] {
  return table ? Array.from({ length: table.length }, (_, at) => rowAt(schema, table, at)) : [];
}

/** The file, row, security and date of a row. */
export function placeOf(schema: TableSchema<never>, table: Table, at: number): Place {
  const { source, columns } = table;
  const id = cell(columns.id, at);
  const day = schema.datedBy === undefined ? undefined : cell(columns[schema.datedBy], at);
  return {
    file: source?.files[source.file?.[at] ?? 0] ?? schema.name,
    row: source?.row?.[at],
    ...(typeof id === "string" && { id }),
    ...(typeof day === "number" && { day }),
  };
}

export type Values = Int32Array | Float64Array;

/** All that has a value for each row. */
export function arraysOf({ columns, source }: Table): Values[] {
  const arrays = [...Object.values(columns).map((column) => column?.values), source?.file, source?.row];
  return arrays.filter((values) => values !== undefined);
}

function gather(values: Values, rows: Int32Array, into: Values): Values {
  for (let at = 0; at < rows.length; at++) into[at] = values[rows[at]!]!;
  return into;
}

function mapArrays(table: Table, length: number, map: (values: Values) => Values): Table {
  const columns: Record<string, Column> = {};
  for (const [name, column] of Object.entries(table.columns)) {
    if (column) columns[name] = { ...column, values: map(column.values) } as Column;
  }
  const { source } = table;
  return {
    length,
    columns,
    source: source && {
      files: source.files,
      file: source.file && (map(source.file) as Int32Array),
      row: source.row && (map(source.row) as Int32Array),
    },
  };
}

/** A table of the given rows, in the given order. */
export function pickRows(table: Table, rows: Int32Array): Table {
  return mapArrays(table, rows.length, (values) =>
    gather(
      values,
      rows,
      values instanceof Int32Array ? new Int32Array(rows.length) : new Float64Array(rows.length),
    ),
  );
}

/** As `pickRows`, but it takes over the table's arrays, so that a large table is never held twice. */
export function moveRows(table: Table, rows: Int32Array): Table {
  const scratch = new Float64Array(rows.length);
  return mapArrays(table, rows.length, (values) => {
    values.set(
      gather(
        values,
        rows,
        values instanceof Int32Array ? new Int32Array(scratch.buffer, 0, rows.length) : scratch,
      ),
    );
    return values.subarray(0, rows.length);
  });
}

/** The rows that pass a test. It takes over the table's arrays. */
export function keepRows(table: Table, isKept: (at: number) => boolean): Table {
  let first = 0;
  while (first < table.length && isKept(first)) first++;
  if (first === table.length) return table;
  const kept = new Int32Array(table.length);
  let length = 0;
  for (let at = 0; at < table.length; at++) if (isKept(at)) kept[length++] = at;
  const rows = kept.subarray(0, length);
  // No row moves to a later place, so none is overwritten before it is read.
  return mapArrays(table, length, (values) => gather(values, rows, values).subarray(0, length));
}

/** The range [from, to) of rows for each value of a text column by which the table is sorted. */
export function* runsOf(
  column: Column | undefined,
  from = 0,
  to?: number,
): Generator<[string, number, number]> {
  if (column?.type !== "text") return;
  const { values, dictionary } = column;
  const end = to ?? values.length;
  while (from < end) {
    const code = values[from]!;
    const next = from + countUpTo(values.subarray(from, end), code);
    yield [dictionary[code]!, from, next];
    from = next;
  }
}

export function numbers(table: Table, name: string): Float64Array | undefined {
  const column = table.columns[name];
  return column?.type === "number" ? column.values : undefined;
}

/** The days of a day column, or the codes of a text column. */
export function wholeNumbers(table: Table, name: string): Int32Array | undefined {
  const column = table.columns[name];
  return column?.type === "number" ? undefined : column?.values;
}
