import { requireOptional } from "@indexwright/core/internal";
import { type Connection, LedgerError } from "./connection.js";
import type { Patience } from "./patience.js";

/** Whether a ledger's location is a URL, and so not a path to be resolved. */
export function isLedgerUrl(location: string): boolean {
  return /^\s*([a-z][a-z0-9+.-]+:\/\/|postgres(ql)?:)/i.test(location);
}

/** A location that is safe to show. A URL loses its user, its password and its query, however it is malformed. */
export function ledgerName(location: string): string {
  if (!isLedgerUrl(location)) return location;
  const scheme = /^[^:]+:\/*/.exec(location)![0];
  const [beforeQuery, ...query] = location.slice(scheme.length).split(/[?#]/) as [string, ...string[]];
  // An @ after a ? belongs either to the query or to a password that was not escaped, so neither side is safe.
  const isAmbiguous = query.some((part) => part.includes("@"));
  const server = beforeQuery.slice(beforeQuery.lastIndexOf("@") + 1);
  const isPlain = /^([\w.%-]*|\[[\d:a-f]+\])(:\d{1,5})?(\/[\w.%-]*)?$/i.test(server);
  return scheme + (isPlain && !isAmbiguous ? server : "…");
}

/** Loads only the driver that is needed. */
export async function connect(
  location: string,
  create: boolean,
  patience: Patience = {},
): Promise<Connection> {
  if (!isLedgerUrl(location)) return (await import("./sqlite.js")).connectSqlite(location, create, patience);
  const name = ledgerName(location);
  if (/^postgres(ql)?:\/\//.test(location)) {
    await requireOptional("A ledger on Postgres", { "pg@8": () => import("pg") });
    return (await import("./postgres.js")).connectPostgres(location, name, patience);
  }
  throw new LedgerError(
    "config",
    `The ledger ${name} is of no known kind.`,
    "Give a file or a postgres:// URL.",
  );
}
