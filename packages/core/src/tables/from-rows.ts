import { tryParseDay } from "@indexwright/calendars";
import { remember } from "../collections.js";
import { IndexwrightError, refuseErrors } from "../errors.js";
import { prepareTable } from "./prepare.js";
import type { ColumnSchema, TableSchema } from "./schema.js";
import { allTables } from "./standard.js";
import { type Column, type Dataset, NO_DAY, type Table } from "./table.js";

/** A row in memory, under the table's column names. A date is ISO text or a `Day`. */
export type InputRow = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** Rows in memory, by table name. */
export type InputTables = Readonly<Record<string, readonly InputRow[] | undefined>>;

function toColumn(table: string, { name, kind }: ColumnSchema, rows: readonly InputRow[]): Column {
  const refuse = (at: number, expected: string): never => {
    const problem = `The ${name} ${JSON.stringify(rows[at]?.[name])} is not ${expected}.`;
    throw new IndexwrightError("bad-data", problem, "Correct the row.", { file: table, row: at + 1 });
  };
  const fill = <Values extends Int32Array | Float64Array>(
    values: Values,
    blank: number,
    convert: (value: string | number | boolean, at: number) => number,
  ): Values => {
    rows.forEach(({ [name]: value }, at) => {
      values[at] = value === undefined || value === null || value === "" ? blank : convert(value, at);
    });
    return values;
  };
  if (kind === "day") {
    const days = new Map<unknown, number>();
    const toDay = (value: unknown, at: number): number =>
      remember(days, value, () => {
        const day = typeof value === "number" && Math.abs(value) < 1e5 ? value : tryParseDay(String(value));
        return day !== undefined && Number.isInteger(day) ? day : refuse(at, "a date of the form YYYY-MM-DD");
      });
    return { type: "day", values: fill(new Int32Array(rows.length), NO_DAY, toDay) };
  }
  if (kind === "number") {
    const toNumber = (value: unknown, at: number): number =>
      typeof value !== "boolean" && Number.isFinite(Number(value)) ? Number(value) : refuse(at, "a number");
    return { type: "number", values: fill(new Float64Array(rows.length), NaN, toNumber) };
  }
  const codes = new Map<string, number>();
  const values = fill(new Int32Array(rows.length), -1, (value) =>
    remember(codes, String(value), () => codes.size),
  );
  return { type: "text", values, dictionary: [...codes.keys()] };
}

/** Rows as columns, not yet prepared. */
export function tableFromRows(schema: TableSchema, rows: readonly InputRow[]): Table {
  const present = schema.columns.filter(({ name, optional }) => !optional || rows.some((row) => name in row));
  return {
    length: rows.length,
    columns: Object.fromEntries(present.map((each) => [each.name, toColumn(schema.name, each, rows)])),
    source: { files: [schema.name], row: Int32Array.from(rows, (_, at) => at + 1) },
  };
}

/** A validated dataset from rows in memory. Tables that are neither standard nor in `pluginTables` are ignored. */
export function datasetFromRows(tables: InputTables, pluginTables: readonly TableSchema[] = []): Dataset {
  const dataset: Record<string, Table> = {};
  for (const schema of allTables(pluginTables)) {
    const rows = tables[schema.name];
    if (!rows) continue;
    const { table, findings } = prepareTable(schema, tableFromRows(schema, rows));
    refuseErrors(findings);
    dataset[schema.name] = table;
  }
  return dataset;
}
