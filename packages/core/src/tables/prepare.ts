import { formatDay } from "@indexwright/calendars";
import { describePlace, type Finding } from "../errors.js";
import { mapPacked, type Packed, packedForm, smallest, tableOf } from "./packed.js";
import { sortedRamps } from "./ramps.js";
import type { TableSchema } from "./schema.js";
import { compareKeys, nextTieOrDescent, sortRows, withSortedDictionary } from "./sort.js";
import {
  cell,
  type Column,
  keepRows,
  moveRows,
  pickRows,
  placeOf,
  rowAt,
  type Table,
  wholeNumbers,
} from "./table.js";
import { MOST_FAULTS, validate } from "./validate.js";

export interface PreparedTable {
  /** Without the rows that `findings` reject, so that a check can go on to find more. */
  readonly table: Table;
  readonly findings: readonly Finding[];
}

function compareCells(columns: readonly Column[], a: number, b: number): number {
  const orderable = (value: number): number => (Number.isNaN(value) ? -Number.MAX_VALUE : value);
  for (const { values } of columns) {
    const difference = orderable(values[a]!) - orderable(values[b]!);
    if (difference !== 0) return difference;
  }
  return 0;
}

function conflict(schema: TableSchema, table: Table, a: number, b: number): Finding {
  const differences = schema.columns.flatMap(({ name, kind }) => {
    const [other, own] = [a, b].map((at) => {
      const value = cell(table.columns[name], at);
      return kind === "day" && typeof value === "number" ? formatDay(value) : (value ?? "blank");
    });
    return own === other ? [] : [`${name} ${own} against ${other}`];
  });
  const { file, row } = placeOf(schema, table, a);
  return {
    severity: "error",
    code: "duplicate-row",
    table: schema.name,
    message: `This is a duplicate of ${describePlace({ file, row })} (the same ${schema.key.join(", ")}) with different values: ${differences.join("; ")}.`,
    remedy: "Keep the row that is right.",
    ...placeOf(schema, table, b),
  };
}

/** Makes identical rows one, rejects those that contradict each other, and orders the rest by their cells. */
function settleTies(
  schema: TableSchema,
  table: Table,
  keys: readonly Int32Array[],
  findings: Finding[],
): Table {
  if (nextTieOrDescent(keys, table.length) >= table.length) return table;

  const columns = schema.columns.flatMap(({ name }) => table.columns[name] ?? []);
  const clashes = (a: number, b: number): boolean =>
    schema.clash?.(rowAt(schema, table, a), rowAt(schema, table, b)) ?? true;
  const kept = new Int32Array(table.length);
  let length = 0;
  let conflicts = 0;
  for (let from = 0, to = 1; from < table.length; from = to++) {
    while (to < table.length && compareKeys(keys, from, to) === 0) to++;
    if (to === from + 1) {
      kept[length++] = from;
      continue;
    }
    const tied = Array.from({ length: to - from }, (_, at) => from + at).sort((a, b) =>
      compareCells(columns, a, b),
    );
    const start = length;
    tied.forEach((row, at) => {
      if (at > 0 && compareCells(columns, tied[at - 1]!, row) === 0) return;
      const rival = kept.subarray(start, length).find((other) => clashes(other, row));
      if (rival === undefined) kept[length++] = row;
      else if (conflicts++ < MOST_FAULTS) findings.push(conflict(schema, table, rival, row));
    });
  }
  return moveRows(table, kept.subarray(0, length));
}

function packed({ key }: TableSchema, table: Table): Table {
  const pack = (values: Packed, column?: string): Packed => {
    if (column === undefined) return smallest(values);
    const isSortedText = column === key[0] && table.columns[column]!.type === "text";
    return isSortedText ? smallest(values, sortedRamps) : values;
  };
  return tableOf(mapPacked(packedForm(table), table.length, pack));
}

/**
 * Validates a table and brings it into its one canonical form: sorted by key, with identical rows made one.
 * From here on the order of a file's rows cannot matter. It takes over the arrays of `raw`.
 */
export function prepareTable(schema: TableSchema, raw: Table): PreparedTable {
  const absent = schema.columns.filter(({ name, optional }) => !optional && !raw.columns[name]);
  if (absent.length > 0 && raw.length > 0) {
    const finding: Finding = {
      severity: "error",
      code: "missing-column",
      table: schema.name,
      file: raw.source?.files[0] ?? schema.name,
      message: `The table has no column ${absent.map(({ name }) => name).join(", ")}.`,
      remedy: "Add it, or correct its header.",
    };
    return { table: pickRows(raw, new Int32Array()), findings: [finding] };
  }

  const columns = Object.entries(raw.columns).map(
    ([name, each]) => [name, each && withSortedDictionary(each)] as const,
  );
  let table: Table = { ...raw, columns: Object.fromEntries(columns) };
  if (schema.skipIfBlank !== undefined) {
    const telling = table.columns[schema.skipIfBlank];
    const mayHaveBlanks = telling?.type !== "number" || telling.values.includes(NaN);
    if (mayHaveBlanks) table = keepRows(table, (at) => cell(telling, at) !== undefined);
  }
  const { findings, invalidRows } = validate(schema, table);
  if (invalidRows.size > 0) table = keepRows(table, (at) => !invalidRows.has(at));

  const keysOf = (of: Table): Int32Array[] => schema.key.flatMap((name) => wholeNumbers(of, name) ?? []);
  const sorted = sortRows(table, keysOf(table));
  table = sorted.mayTie ? settleTies(schema, sorted.table, keysOf(sorted.table), findings) : sorted.table;
  return { table: packed(schema, table), findings };
}
