import { resolve } from "node:path";

const SOURCE = "read_parquet($1, hive_partitioning = false)";
const LOCAL_ONLY = { autoinstall_known_extensions: "false", autoload_known_extensions: "false" };

/** The first column of instants in a Parquet file, as ISO text in UTC. Empty if it has none. */
async function instantsIn(file: string): Promise<string[]> {
  const { DuckDBInstance } = await import("@duckdb/node-api");
  const instance = await DuckDBInstance.create(":memory:", LOCAL_ONLY);
  const connection = await instance.connect();
  // DuckDB takes a path for a pattern.
  const path = resolve(file).replace(/[*?[]/g, "[$&]");
  const select = async (sql: string): Promise<unknown[][]> =>
    (await connection.runAndReadAll(sql, [path])).getRows();
  try {
    const columns = await select(`DESCRIBE SELECT * FROM ${SOURCE}`);
    const at = columns.findIndex(([, type]) => type === "TIMESTAMP WITH TIME ZONE");
    const rows = at < 0 ? [] : await select(`SELECT epoch_ms(#${at + 1})::DOUBLE FROM ${SOURCE}`);
    return rows.map(([time]) => new Date(typeof time === "number" ? time : NaN).toJSON() ?? "");
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}

/**
 * A Parquet file's cells come with dates in the column's own zone. Where those are UTC's, this puts the times back,
 * as the exchange's day may be another.
 */
export async function restoreInstants(
  file: string,
  rows: readonly string[][],
  dateColumn: number,
): Promise<void> {
  if (!/\.parquet$/i.test(file)) return;
  const instants = await instantsIn(file);
  if (!rows.every((row, at) => instants[at]?.slice(0, 10) === row[dateColumn])) return;
  rows.forEach((row, at) => (row[dateColumn] = instants[at]!));
}
