import pg from "pg";
import { type Connection, databaseFailure, LedgerError, type SqlValue } from "./connection.js";

/** Names the advisory lock that writers take in turn. Every release has to use the same number. */
const WRITER_LOCK = 20_161_011;
const CONNECT_MILLISECONDS = 30_000;
/** Not `to_regclass`, whose cache can miss a table that was made while this session waited for the lock. */
const TABLE_EXISTS =
  "select 1 from pg_tables where tablename = ? and schemaname = any(current_schemas(false))";

function clientFor(url: string, name: string): pg.Client {
  const refusal = new LedgerError(
    "config",
    `The ledger's URL ${name} is not valid.`,
    "Write postgres://USER:PASSWORD@HOST:PORT/DATABASE, and percent-encode any / ? # or @ in the password.",
  );
  // The driver would take the pieces of such a password for the host and the database, and quote them in errors.
  if (/^[^/]*\/\/[^/?#]*[/?#].*@/.test(url) && !/^[^?#]*\/\/[^?#]*\/[^?#@]*\?/.test(url)) throw refusal;
  try {
    return new pg.Client({
      connectionString: url,
      connectionTimeoutMillis: CONNECT_MILLISECONDS,
      keepAlive: true,
    });
  } catch {
    throw refusal;
  }
}

export async function connectPostgres(url: string, name: string): Promise<Connection> {
  const client = clientFor(url, name);
  // A lost connection also fails the next statement, and is reported there.
  client.on("error", () => undefined);

  // The driver's error is not kept as the cause, as it can carry the URL.
  const guarded = <Result>(work: Promise<Result>): Promise<Result> =>
    work.catch(({ message, code }: { message: string; code?: string }) => {
      const cause = message || (code ?? "no answer");
      throw databaseFailure(name, client.password ? cause.replaceAll(client.password, "…") : cause);
    });
  const execute = async (sql: string): Promise<void> => void (await guarded(client.query(sql)));
  const query = async <Row>(sql: string, parameters: readonly SqlValue[] = []): Promise<Row[]> => {
    let count = 0;
    const numbered = sql.replaceAll("?", () => `$${++count}`);
    return (await guarded(client.query(numbered, [...parameters]))).rows as Row[];
  };

  await guarded(client.connect()).catch(async (error: unknown) => {
    await client.end();
    throw error;
  });
  return {
    dialect: "postgres",
    name,
    query,
    execute,
    // Under read committed, what a writer reads after taking the lock includes all that the one before wrote.
    beginWriting: () =>
      execute(`begin isolation level read committed; select pg_advisory_xact_lock(${WRITER_LOCK})`),
    hasTable: async (table) => (await query(TABLE_EXISTS, [table])).length > 0,
    close: () => client.end(),
  };
}
