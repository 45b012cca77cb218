import { resolve } from "node:path";
import { type DuckDBConnection, DuckDBInstance, type DuckDBVector } from "@duckdb/node-api";
import { formatDay, z } from "@indexwright/core";
import { remember } from "@indexwright/core/host";
import { describeCount, LIMITS } from "../limits.js";
import { damaged, tooLarge } from "./fault.js";
import { type Cell, type Row, type SheetUser, textsOf, TypedRow } from "./sheet.js";
import { causeOf } from "./system-error.js";

const SOURCE = "read_parquet($1, hive_partitioning = false)";
const LOCAL_ONLY = { autoinstall_known_extensions: "false", autoload_known_extensions: "false" };

/** How a column is fetched, and how a value of it that is not null becomes a cell. */
interface Fetch {
  readonly sql: string;
  readonly toCell: (value: never) => Cell;
}

const pandasColumns = z.object({
  columns: z.array(
    z.object({ field_name: z.string(), metadata: z.object({ timezone: z.string().optional() }).nullable() }),
  ),
});

/** Parquet stores an instant without its time zone. pandas notes the zone in the file's metadata. */
async function timeZoneOf(connection: DuckDBConnection, path: string, column: string): Promise<string> {
  const sql = "SELECT decode(value) FROM parquet_kv_metadata($1) WHERE key = 'pandas'";
  const json = (await connection.runAndReadAll(sql, [path])).getRows()[0]?.[0];
  const noted = typeof json === "string" ? pandasColumns.safeParse(JSON.parse(json)).data : undefined;
  return noted?.columns.find((each) => each.field_name === column)?.metadata?.timezone ?? "UTC";
}

function localDates(zone: string): (milliseconds: number) => string {
  const [, sign, hours, minutes] = /^([-+])(\d\d):(\d\d)$/.exec(zone) ?? [];
  const offset = sign ? Number(`${sign}60000`) * (60 * Number(hours) + Number(minutes)) : 0;
  const format = new Intl.DateTimeFormat("sv-SE", { timeZone: sign ? "UTC" : zone });
  const known = new Map<number, string>();
  return (milliseconds) => remember(known, milliseconds, () => format.format(milliseconds + offset));
}

async function fetchOf(position: number, type: string, timeZone: () => Promise<string>): Promise<Fetch> {
  const column = `#${position + 1}`;
  const same = (value: Cell): Cell => value;
  if (type === "TIMESTAMP WITH TIME ZONE") {
    return { sql: `epoch_ms(${column})::DOUBLE`, toCell: localDates(await timeZone()) };
  }
  if (/^(DATE|TIMESTAMP\w*)$/.test(type)) {
    const toCell = (day: number): string => (Math.abs(day) < 3e6 ? formatDay(day) : "not a date");
    return { sql: `(${column}::DATE - DATE '1970-01-01')::DOUBLE`, toCell };
  }
  // By way of its shortest text, so that a 32-bit 101.1 stays 101.1.
  if (/^(FLOAT|DECIMAL\(.*\))$/.test(type)) return { sql: `${column}::VARCHAR::DOUBLE`, toCell: same };
  if (/^U?BIGINT$/.test(type)) {
    const toCell = (value: bigint): Cell =>
      Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    return { sql: column, toCell };
  }
  const isPlain = /^(DOUBLE|BOOLEAN|U?(TINYINT|SMALLINT|INTEGER))$/.test(type);
  return { sql: isPlain ? column : `${column}::VARCHAR`, toCell: same };
}

async function orDamaged<Result>(work: Promise<Result>): Promise<Result> {
  return work.catch((error: unknown) => {
    throw damaged(`The Parquet file is damaged or cut short (${causeOf(error)}).`);
  });
}

interface Contents {
  readonly names: readonly string[];
  readonly fetches: readonly Fetch[];
  readonly length: number;
}

async function describe(connection: DuckDBConnection, path: string): Promise<Contents> {
  const columns = await connection.runAndReadAll(`DESCRIBE SELECT * FROM ${SOURCE}`, [path]);
  const count = await connection.runAndReadAll(`SELECT count(*) FROM ${SOURCE}`, [path]);
  const names: string[] = [];
  const fetches: Fetch[] = [];
  for (const [name, type] of columns.getRows() as [string, string][]) {
    fetches.push(await fetchOf(names.length, type, () => timeZoneOf(connection, path, name)));
    names.push(/^__index_level_\d+__$/.test(name) ? "" : name);
  }
  return { names, fetches, length: Number(count.getRows()[0]![0]) };
}

/** Visits the column names as row 0, and then the first `length` rows. */
async function visitRows(
  connection: DuckDBConnection,
  path: string,
  { names, fetches, length }: Contents,
  visit: (row: Row) => void,
): Promise<void> {
  visit(new TypedRow(names.length, (at) => names[at]!));
  const sql = `SELECT ${fetches.map((fetch) => fetch.sql).join(", ")} FROM ${SOURCE} LIMIT ${length}`;
  const result = await orDamaged(connection.stream(sql, [path]));
  let vectors: DuckDBVector[] = [];
  let offset = 0;
  const row = new TypedRow(names.length, (at) => {
    const value = vectors[at]!.getItem(offset);
    return value === null ? "" : fetches[at]!.toCell(value as never);
  });
  while (row.line < length) {
    const chunk = await orDamaged(result.fetchChunk());
    const rows = chunk?.rowCount;
    // A stream that fails half way just ends.
    if (!rows)
      throw damaged(`The Parquet file is damaged: only ${row.line} of its ${length} rows can be read.`);
    vectors = names.map((_, at) => chunk.getColumnVector(at));
    for (offset = 0; offset < rows; offset++) {
      row.line++;
      visit(row);
    }
  }
}

export async function useParquet<Result>(file: string, use: SheetUser<Result>): Promise<Result> {
  // DuckDB takes a path for a pattern.
  const path = resolve(file).replace(/[*?[]/g, "[$&]");
  const instance = await DuckDBInstance.create(":memory:", LOCAL_ONLY);
  const connection = await instance.connect();
  try {
    const contents = await orDamaged(describe(connection, path));
    if (contents.length > LIMITS.tableRows || contents.names.length > LIMITS.columns) {
      const limits = `${describeCount(LIMITS.tableRows)} rows or ${describeCount(LIMITS.columns)} columns`;
      throw tooLarge(`The file has more than the limit of ${limits}.`, "Leave out what no index needs.");
    }
    const head: string[][] = [];
    const firstRow = { ...contents, length: Math.min(1, contents.length) };
    await visitRows(connection, path, firstRow, (row) => head.push(textsOf(row)));
    return await use([{ head, eachRow: (visit) => visitRows(connection, path, contents, visit) }]);
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}
