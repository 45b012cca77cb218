import { existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";
import Database from "libsql";
import { type Connection, databaseFailure, LedgerError, type SqlValue } from "./connection.js";

const RETRY_MILLISECONDS = 20;
/** Long enough for another process to restate decades. */
const MOST_RETRIES = (10 * 60_000) / RETRY_MILLISECONDS;

/** SQLite's own busy handler would block the thread, and with it a lock's holder in this process. */
async function whenFree<Result>(file: string, work: () => Result): Promise<Result> {
  for (let tries = 0; ; tries++) {
    try {
      return work();
    } catch (error) {
      const { code, message } = error as { code?: string; message: string };
      const isBusy = code === "SQLITE_BUSY" || message.includes("database is locked");
      if (!isBusy || tries === MOST_RETRIES) throw databaseFailure(file, message);
      await setTimeout(RETRY_MILLISECONDS);
    }
  }
}

export async function connectSqlite(file: string, create: boolean): Promise<Connection> {
  if (!create && !existsSync(file)) {
    throw new LedgerError(
      "config",
      `There is no ledger at ${file}.`,
      "Publish first, or name another ledger.",
    );
  }
  const database = await whenFree(file, () => {
    mkdirSync(dirname(file), { recursive: true });
    return new Database(file, { timeout: 0 });
  });
  const execute = (sql: string): Promise<void> => whenFree(file, () => void database.exec(sql));
  const query = <Row>(sql: string, parameters: readonly SqlValue[] = []): Promise<Row[]> =>
    whenFree(file, () => database.prepare(sql).all([...parameters]) as Row[]);
  // The default rollback journal stays, so that a ledger at rest is one file. `extra` also syncs its removal.
  await execute("pragma synchronous = extra");
  return {
    dialect: "sqlite",
    name: file,
    query,
    execute,
    beginWriting: () => execute("begin immediate"),
    hasTable: async (name) => (await query("select 1 from sqlite_schema where name = ?", [name])).length > 0,
    close: () => whenFree(file, () => void database.close()),
  };
}
