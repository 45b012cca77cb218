import { type Connection, damaged, type Dialect, inTransaction, LedgerError } from "./connection.js";
import { format1 } from "./format-1.js";

/** The statements that lead to each format from the one before. They may add, and never change an entry. */
export type Migrations = readonly ((dialect: Dialect) => string)[];

const MIGRATIONS: Migrations = [format1];

/** The one row of the `head` table: the ledger's format and its last entry. */
export interface Head {
  readonly format: number;
  readonly entry: number;
  readonly hash: string;
}

export async function readHead(connection: Connection): Promise<Head> {
  const rows = await connection.query<Head>("select format, entry, hash from head");
  if (rows.length !== 1) throw damaged(`The table head has ${rows.length} rows, and should have one.`);
  return rows[0]!;
}

async function formatOf(connection: Connection, newest: number): Promise<number> {
  if (!(await connection.hasTable("head"))) return 0;
  const { format } = await readHead(connection);
  if (!Number.isInteger(format) || format < 1) throw damaged(`The table head gives the format ${format}.`);
  if (format <= newest) return format;
  throw new LedgerError(
    "config",
    `The ledger ${connection.name} has format ${format}, and this version knows the formats up to ${newest}.`,
    "Upgrade Indexwright.",
  );
}

/** Brings a ledger to the newest format, in one transaction. */
export async function migrate(
  connection: Connection,
  create: boolean,
  migrations = MIGRATIONS,
): Promise<void> {
  const found = await formatOf(connection, migrations.length);
  if (found === migrations.length) return;
  if (found === 0 && !create) {
    const problem = `There is no ledger in ${connection.name}.`;
    throw new LedgerError("config", problem, "Publish first, or name another ledger.");
  }
  await inTransaction(connection, async () => {
    // Another process may have done the work while this one waited for the lock.
    const format = await formatOf(connection, migrations.length);
    for (const migration of migrations.slice(format)) await connection.execute(migration(connection.dialect));
    await connection.query("update head set format = ? where format < ?", [
      migrations.length,
      migrations.length,
    ]);
  });
}
