import { resolve } from "node:path";
import { DuckDBInstance, type DuckDBResult, type DuckDBVector } from "@duckdb/node-api";
import { describeCount, LIMITS } from "../../limits.js";
import { damaged, tooLarge } from "../fault.js";
import { type Row, type Sheet, type SheetUser, textsOf, TypedRow } from "../sheet.js";
import { causeOf } from "../system-error.js";
import { fetchOf, isDated } from "./fetch.js";
import { type Column, columnsOf, type Select, SOURCE } from "./schema.js";

const LOCAL_ONLY = { autoinstall_known_extensions: "false", autoload_known_extensions: "false" };
/** How pandas and dask store an index that has no name. */
const UNNAMED = /^__(index_level_\d+|null_dask_index)__$/;
/** What pandas and polars call an index once it is made a column. */
const FORMER_INDEX = /^(index|level_\d+|row_nr|Unnamed: \d+)$/;

interface Contents {
  readonly columns: readonly Column[];
  readonly length: number;
  readonly wideDecimals: readonly (Float64Array | undefined)[];
  stream(sql: string): Promise<DuckDBResult>;
}

async function orDamaged<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw damaged(`The Parquet file is damaged or cut short (${causeOf(error)}).`);
  }
}

/** An index of months or weeks is named for what it is, so that the error about the missing dates shows it. */
function headerOf({ name, period }: Column): string {
  return name.replace(UNNAMED, period === undefined || isDated(period) ? "" : `period[${period}]`);
}

/** Visits the column names as row 0, and then the first `length` rows. */
async function visitRows(contents: Contents, visit: (row: Row) => void, withTimes = false): Promise<void> {
  const { columns, length, wideDecimals } = contents;
  visit(new TypedRow(columns.length, (at) => headerOf(columns[at]!)));
  const fetches = await orDamaged(() => columns.map((column, at) => fetchOf(column, at, withTimes)));
  const sql = `SELECT ${fetches.map((fetch) => fetch.sql).join(", ")} FROM ${SOURCE} LIMIT ${length}`;
  const result = await orDamaged(() => contents.stream(sql));
  let vectors: DuckDBVector[] = [];
  let offset = 0;
  const row: TypedRow = new TypedRow(columns.length, (at) => {
    const decimal = wideDecimals[at]?.[row.line - 1];
    if (decimal !== undefined) return Number.isNaN(decimal) ? "" : decimal;
    const value = vectors[at]!.getItem(offset);
    return value === null ? "" : fetches[at]!.toCell(value as never);
  });
  while (row.line < length) {
    const chunk = await orDamaged(() => result.fetchChunk());
    const rows = chunk?.rowCount;
    // A stream that fails half way just ends.
    if (!rows)
      throw damaged(`The Parquet file is damaged: only ${row.line} of its ${length} rows can be read.`);
    vectors = columns.map((_, at) => chunk.getColumnVector(at));
    for (offset = 0; offset < rows; offset++) {
      row.line++;
      visit(row);
    }
  }
}

async function contentsOf(file: string, select: Select, stream: Contents["stream"]): Promise<Contents> {
  const columns = await orDamaged(() => columnsOf(select));
  const length = Number((await orDamaged(() => select(`SELECT count(*) FROM ${SOURCE}`)))[0]![0]);
  const wide = columns.filter(({ wideScale }) => wideScale !== undefined).length;
  if (length > LIMITS.tableRows || columns.length > LIMITS.columns) {
    const limits = `${describeCount(LIMITS.tableRows)} rows or ${describeCount(LIMITS.columns)} columns`;
    throw tooLarge(`The file has more than the limit of ${limits}.`, "Leave out what no index needs.");
  }
  if (wide === 0) return { columns, length, wideDecimals: columns.map(() => undefined), stream };
  if (wide * length > LIMITS.tableRows) {
    const problem = `The file has more than the limit of ${describeCount(LIMITS.tableRows)} decimals of over 38 digits.`;
    throw tooLarge(problem, "Store them as doubles, or with 38 digits at most.");
  }
  const { readWideDecimals } = await import("./wide-decimals.js");
  const wideDecimals = await orDamaged(() => readWideDecimals(file, columns, length));
  return { columns, length, wideDecimals, stream };
}

async function sheetOf(contents: Contents): Promise<Sheet> {
  const head: string[][] = [];
  await visitRows({ ...contents, length: Math.min(1, contents.length) }, (row) => head.push(textsOf(row)));
  const rowIndexes = contents.columns.flatMap(({ name, type, isPandasIndex }, at) =>
    isPandasIndex || (FORMER_INDEX.test(name) && /INT|DATE|TIMESTAMP/.test(type)) ? [at] : [],
  );
  return {
    head,
    rowIndexes,
    expectedRows: contents.length + 1,
    eachRow: (visit, wanted) => visitRows(contents, visit, wanted?.times),
  };
}

export async function useParquet<Result>(file: string, use: SheetUser<Result>): Promise<Result> {
  // DuckDB takes a path for a pattern.
  const path = resolve(file).replace(/[*?[]/g, "[$&]");
  const instance = await DuckDBInstance.create(":memory:", LOCAL_ONLY);
  const connection = await instance.connect();
  try {
    const select: Select = async (sql) => (await connection.runAndReadAll(sql, [path])).getRows();
    const contents = await contentsOf(file, select, (sql) => connection.stream(sql, [path]));
    return await use([await sheetOf(contents)]);
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}
