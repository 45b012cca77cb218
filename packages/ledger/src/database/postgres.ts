import pg from "pg";
import { type Connection, databaseFailure, LedgerError, type SqlValue } from "./connection.js";
import { Locked, type Patience, turns, whenFree } from "./patience.js";
import { reach } from "./postgres/reach.js";
import { schemaOf } from "./postgres/schema.js";
import { unlessSilent } from "./postgres/silence.js";

/**
 * Writers take in turn the advisory lock of this number and their schema's. Release 1.0 takes the lock of this
 * number alone, so they also share that one. Every release has to use the same number.
 */
const WRITER_LOCK = 20_161_011;
const LOCK_NOT_AVAILABLE = "55P03";
const CONNECT_MILLISECONDS = 30_000;
const ANSWER_SECONDS = 60;
const CLOSE_SECONDS = 2;
/** Not `to_regclass`, whose cache can miss a table that was made while this session waited for the lock. */
const TABLE_EXISTS = "select 1 from pg_tables where tablename = ? and schemaname = current_schema()";
/** With these the server drops a writer whose machine has gone, and frees its lock, within a minute. */
const KEEPALIVES =
  "set local tcp_keepalives_idle = 30; set local tcp_keepalives_interval = 10; set local tcp_keepalives_count = 3";
/** A copy of a whole cluster has the same oids, but was started at another time. */
const STORE = `select concat_ws(' ', extract(epoch from pg_postmaster_start_time()), oid, 'head'::regclass::oid) as id
  from pg_database where datname = current_database()`;

/** A number or a name that needs no escaping as a literal of SQL. Anything else has to be sent as a parameter. */
function plainLiteral(value: SqlValue): string | undefined {
  if (Number.isSafeInteger(value) && Number(value) >= 0) return String(value);
  return typeof value === "string" && /^[\w.=+[\]-]*$/.test(value) ? `'${value}'` : undefined;
}

function filled(sql: string, values: readonly unknown[]): string {
  let count = 0;
  return sql.replaceAll("?", () => String(values[count++]));
}

function invalidUrl(name: string): LedgerError {
  return new LedgerError(
    "config",
    `The ledger's URL ${name} is not valid.`,
    "Write postgres://USER:PASSWORD@HOST:PORT/DATABASE, and percent-encode any / ? # or @ in the password.",
  );
}

async function open(url: string, name: string): ReturnType<typeof reach> {
  // The driver would take the pieces of such a password for the host and the database, and quote them in errors.
  if (/^[^/]*\/\/[^/?#]*[/?#].*@/.test(url) && !/^[^?#]*\/\/[^?#]*\/[^?#@]*\?/.test(url))
    throw invalidUrl(name);
  let password: unknown;
  return reach(url, (settings) => {
    password = settings.password;
    return { ...settings, connectionTimeoutMillis: CONNECT_MILLISECONDS };
  }).catch((error: unknown) => {
    const isOfUrl = error instanceof URIError || (error as { code?: string }).code === "ERR_INVALID_URL";
    throw isOfUrl ? invalidUrl(name) : failure(name, password, error);
  });
}

/** The driver's error is not kept as the cause, as it can carry the URL. */
function failure(name: string, password: unknown, error: unknown): LedgerError {
  if (error instanceof LedgerError) return error;
  const { message, code = "no answer" } = error as NodeJS.ErrnoException;
  const cause = message || code;
  return databaseFailure(
    name,
    password && typeof password === "string" ? cause.replaceAll(password, "…") : cause,
  );
}

export async function connectPostgres(url: string, name: string, given: Patience): Promise<Connection> {
  const { client, settings } = await open(url, name);
  const fail = (error: unknown): never => {
    throw failure(name, client.password, error);
  };
  const send = (sql: string, parameters?: unknown[]): Promise<{ rows: unknown[] }> =>
    unlessSilent(client, given.answerSeconds ?? ANSWER_SECONDS, client.query(sql, parameters));
  const close = (): Promise<void> => unlessSilent(client, CLOSE_SECONDS, client.end());

  const survey = async (): Promise<[string, Patience]> => {
    const { rows } = await send("select setting from pg_settings where name = 'lock_timeout'");
    const lockTimeout = Number((rows[0] as { setting: string }).setting) / 1000;
    const lockSeconds = given.lockSeconds ?? (lockTimeout || undefined);
    return [await schemaOf({ query: send }, "head", settings.options), { ...given, lockSeconds }];
  };
  const [schema, patience] = await survey().catch(async (error: unknown) => {
    await close();
    return fail(error);
  });

  // Behind a pooler each transaction may get another session, so each sets all that it relies on.
  // Under read committed, what a writer reads after taking the lock includes all that the one before wrote.
  const begin = `begin isolation level read committed;
    set local search_path = ${pg.escapeIdentifier(schema)}; set local lock_timeout = '500ms'`;
  const inTurn = turns();
  let isWriting = false;
  let hasTables = false;

  /** Work in a transaction of its own starts again if it meets a lock, so a wait is never taken for silence. */
  const run = <Result>(work: () => Promise<Result>): Promise<Result> => {
    const attempt = async (): Promise<Result> => {
      if (isWriting) return work();
      try {
        return await work();
      } catch (error) {
        await send("rollback").catch(() => undefined);
        throw (error as { code?: string }).code === LOCK_NOT_AVAILABLE ? new Locked() : error;
      }
    };
    return whenFree(name, patience, () => inTurn(attempt)).catch(fail);
  };
  const answer = async (sql: string, parameters: readonly SqlValue[]): Promise<{ rows: unknown[] }> => {
    const marks = parameters.map((_, at) => `$${at + 1}`);
    if (isWriting) return send(filled(sql, marks), [...parameters]);
    const literals = parameters.map(plainLiteral);
    // Without parameters a whole transaction is one message, which halves the cost of a small query.
    if (!literals.includes(undefined)) {
      const results: unknown = await send(`${begin}; ${filled(sql, literals)}; commit`);
      return (results as pg.QueryResult[]).at(-2)!;
    }
    await send(begin);
    const result = await send(filled(sql, marks), [...parameters]);
    await send("commit");
    return result;
  };
  const query = async <Row>(sql: string, parameters: readonly SqlValue[] = []): Promise<Row[]> =>
    (await run(() => answer(sql, parameters))).rows as Row[];

  /** All the locks that a writer needs, as it cannot start again once it has begun. */
  const takeLocks = async (): Promise<void> => {
    const ofWriters = `${begin}; ${KEEPALIVES}; select pg_advisory_xact_lock_shared(${WRITER_LOCK});
      select pg_advisory_xact_lock(${WRITER_LOCK}, oid::integer) from pg_namespace where nspname = current_schema()`;
    const ofTables = "lock table entries, head in row exclusive mode; select from head for update";
    const longer = "set local lock_timeout = '30s'";
    if (hasTables) await send(`${ofWriters}; ${ofTables}; ${longer}`);
    else {
      await send(ofWriters);
      hasTables = (await send(filled(TABLE_EXISTS, ["$1"]), ["head"])).rows.length > 0;
      await send(hasTables ? `${ofTables}; ${longer}` : longer);
    }
    isWriting = true;
  };

  return {
    dialect: "postgres",
    name,
    query,
    execute: (sql) => inTurn(async () => void (await send(sql))).catch(fail),
    beginWriting: () => run(takeLocks),
    endWriting: (end) =>
      inTurn(async () => {
        isWriting = false;
        await send(end);
      }).catch(fail),
    hasTable: async (table) => (await query(TABLE_EXISTS, [table])).length > 0,
    store: async () => ({
      id: (await query<{ id: string }>(STORE))[0]!.id,
      name: `${name} (schema ${schema})`,
    }),
    close,
  };
}
