import { countUpTo } from "../collections.js";
import type { Place } from "../errors.js";
import { type Column, NO_DAY, type Table, type Values } from "./columns.js";
import { asArray, asHeld, isRamps, mapPacked, packedForm, tableOf, valueAt } from "./packed.js";
import type { TableSchema } from "./schema.js";

export { type Column, type Dataset, NO_DAY, type Source, type Table, type Values } from "./columns.js";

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
  const { columns } = table;
  if (!(at >= 0 && at < table.length)) return { file: table.source?.files[0] ?? schema.name };
  const source = table.source && asHeld(table.source);
  const id =
    columns.id?.type === "text" ? columns.id.dictionary[valueAt(asHeld(columns.id).values, at)] : undefined;
  const day = schema.datedBy === undefined ? undefined : cell(columns[schema.datedBy], at);
  return {
    file: source?.files[(source.file && valueAt(source.file, at)) ?? 0] ?? schema.name,
    row: source?.row && valueAt(source.row, at),
    ...(id !== undefined && { id }),
    ...(typeof day === "number" && { day }),
  };
}

/** An array of the same type in a buffer that has the room. */
export function alikeIn(buffer: ArrayBufferLike, values: Values, length: number = values.length): Values {
  return values instanceof Int32Array
    ? new Int32Array(buffer, 0, length)
    : new Float64Array(buffer, 0, length);
}

function gather(values: Values, rows: Int32Array, into: Values): Values {
  for (let at = 0; at < rows.length; at++) into[at] = values[rows[at]!]!;
  return into;
}

function mapArrays(table: Table, length: number, map: (values: Values) => Values): Table {
  return tableOf(mapPacked(packedForm(table), length, (values) => map(asArray(values))));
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
  const scratch = new ArrayBuffer(rows.length * Float64Array.BYTES_PER_ELEMENT);
  return mapArrays(table, rows.length, (values) => {
    values.set(gather(values, rows, alikeIn(scratch, values, rows.length)));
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
  const { values } = asHeld(column);
  const end = to ?? values.length;
  while (from < end) {
    const code = valueAt(values, from);
    const next = isRamps(values)
      ? Math.min(values.starts[countUpTo(values.starts, from)] ?? end, end)
      : countUpTo(values, code, from, end);
    yield [column.dictionary[code]!, from, next];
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
