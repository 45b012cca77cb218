import { IndexwrightError } from "@indexwright/core";

export type Dialect = "sqlite" | "postgres";
export type SqlValue = string | number | Uint8Array | null;

/** One session with a database. Statements mark their parameters with `?`. */
export interface Connection {
  readonly dialect: Dialect;
  /** The file or the URL, without any password. */
  readonly name: string;
  query<Row>(sql: string, parameters?: readonly SqlValue[]): Promise<Row[]>;
  /** Runs statements that have no parameters and no result. */
  execute(sql: string): Promise<void>;
  /** Begins a transaction, once every other writer's has ended. */
  beginWriting(): Promise<void>;
  endWriting(end: "commit" | "rollback"): Promise<void>;
  hasTable(name: string): Promise<boolean>;
  /** What holds the tables. Its `id` is the same by whatever path, host name or role it is reached. */
  store(): Promise<{ readonly id: string; readonly name: string }>;
  close(): Promise<void>;
}

/** The database failed, or holds something other than a sound ledger. No index can go on after that. */
export class LedgerError extends IndexwrightError {}

export function databaseFailure(name: string, cause: string): LedgerError {
  return new LedgerError(
    "calculation",
    `The ledger ${name} cannot be used: ${cause.replace(/\.$/, "")}.`,
    "What was committed is safe. Put that right and run the command again.",
  );
}

export function damaged(problem: string): LedgerError {
  return new LedgerError(
    "bad-data",
    `The ledger has been altered. ${problem}`,
    "Restore it from a backup, and find out who has write access to it.",
  );
}

/** Runs `work` as the only writer. All that it writes is committed, or none of it. */
export async function inTransaction<Result>(
  connection: Connection,
  work: () => Promise<Result>,
  end: "commit" | "rollback" = "commit",
): Promise<Result> {
  try {
    await connection.beginWriting();
    const result = await work();
    await connection.endWriting(end);
    return result;
  } catch (error) {
    // The database may have rolled back by itself, or be gone. The first error is the one to report.
    await connection.endWriting("rollback").catch(() => undefined);
    throw error;
  }
}
