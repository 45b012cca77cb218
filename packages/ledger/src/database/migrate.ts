import { type Connection, damaged, type Dialect, inTransaction, LedgerError } from "./connection.js";
import { format1 } from "./format-1.js";

/** The statements that lead to each format from the one before. They may add, and never change an entry. */
export type Migrations = readonly ((dialect: Dialect) => string)[];

const MIGRATIONS: Migrations = [format1];

/**
 * Format 2 has the tables of format 1. A ledger takes it with its first entry that a reader of format 1 would
 * misread, so that opening one needs no right to write, and does not shut earlier releases out.
 */
const NEWEST_FORMAT = 2;

/** The one row of the `head` table: the ledger's format and its last entry. */
export interface Head {
  readonly format: number;
  readonly entry: number;
  readonly hash: string;
}

/** Refuses a newer format each time, as another program can raise it while this one has the ledger open. */
export async function readHead(connection: Connection): Promise<Head> {
  const rows = await connection.query<Head>("select format, entry, hash from head");
  if (rows.length !== 1) throw damaged(`The table head has ${rows.length} rows, and should have one.`);
  const { format } = rows[0]!;
  if (!Number.isInteger(format) || format < 1) throw damaged(`The table head gives the format ${format}.`);
  if (format <= NEWEST_FORMAT) return rows[0]!;
  throw new LedgerError(
    "config",
    `The ledger ${connection.name} has format ${format}, and this version knows the formats up to ${NEWEST_FORMAT}.`,
    "Upgrade Indexwright.",
  );
}

async function formatOf(connection: Connection): Promise<number> {
  return (await connection.hasTable("head")) ? (await readHead(connection)).format : 0;
}

/** Gives a ledger the newest tables, in one transaction. */
export async function migrate(
  connection: Connection,
  create: boolean,
  migrations = MIGRATIONS,
): Promise<void> {
  const found = await formatOf(connection);
  if (found >= migrations.length) return;
  if (found === 0 && !create) {
    const problem = `There is no ledger in ${connection.name}.`;
    throw new LedgerError("config", problem, "Publish first, or name another ledger.");
  }
  await inTransaction(connection, async () => {
    // Another process may have done the work while this one waited for the lock.
    const format = await formatOf(connection);
    for (const migration of migrations.slice(format)) await connection.execute(migration(connection.dialect));
    await connection.query("update head set format = ? where format < ?", [
      migrations.length,
      migrations.length,
    ]);
  });
}
