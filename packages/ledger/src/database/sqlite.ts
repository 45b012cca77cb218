import { existsSync, mkdirSync, statSync } from "node:fs";
import { dirname } from "node:path";
import Database from "libsql";
import { type Connection, databaseFailure, LedgerError, type SqlValue } from "./connection.js";
import { Locked, type Patience, whenFree } from "./patience.js";

function isBusy(error: unknown): boolean {
  const { code, message } = error as { code?: string; message: string };
  return code === "SQLITE_BUSY" || message.includes("database is locked");
}

export async function connectSqlite(file: string, create: boolean, patience: Patience): Promise<Connection> {
  if (!create && !existsSync(file)) {
    throw new LedgerError(
      "config",
      `There is no ledger at ${file}.`,
      "Publish first, or name another ledger.",
    );
  }
  // SQLite's own busy handler would block the thread, and with it a lock's holder in this process.
  const run = <Result>(work: () => Result): Promise<Result> =>
    whenFree(file, patience, () => {
      try {
        return work();
      } catch (error) {
        throw isBusy(error) ? new Locked() : databaseFailure(file, (error as Error).message);
      }
    });
  const database = await run(() => {
    mkdirSync(dirname(file), { recursive: true });
    return new Database(file, { timeout: 0 });
  });
  const execute = (sql: string): Promise<void> => run(() => void database.exec(sql));
  // A read that has met a lock stays active, and until it is finished no later one lets its own lock go.
  // The driver cannot reset a statement, so it is run to its end before the next.
  let unfinished: (() => unknown) | undefined;
  const query = <Row>(sql: string, parameters: readonly SqlValue[] = []): Promise<Row[]> =>
    run(() => {
      unfinished?.();
      unfinished = undefined;
      const statement = database.prepare(sql);
      const all = (): Row[] => statement.all([...parameters]) as Row[];
      try {
        return all();
      } catch (error) {
        if (isBusy(error) && /^\s*select/i.test(sql)) unfinished = all;
        throw error;
      }
    });
  // The default rollback journal stays, so that a ledger at rest is one file. `extra` also syncs its removal.
  await execute("pragma synchronous = extra");
  return {
    dialect: "sqlite",
    name: file,
    query,
    execute,
    beginWriting: () => execute("begin immediate"),
    endWriting: execute,
    hasTable: async (name) => (await query("select 1 from sqlite_schema where name = ?", [name])).length > 0,
    // The inode is the same through every link and mount, and another in a copy.
    store: () => run(() => ({ id: String(statSync(file, { bigint: true }).ino), name: file })),
    close: () => run(() => void database.close()),
  };
}
