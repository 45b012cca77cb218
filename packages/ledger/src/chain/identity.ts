import type { Connection } from "../database/connection.js";
import { readHead } from "../database/migrate.js";

/** A ledger at one moment, as plain data that another process can compare with the ledger that it has open. */
export interface LedgerIdentity {
  /** For messages only: one ledger has many names, and one name can mean many ledgers. */
  readonly name: string;
  /** The last entry, whose hash vouches for all before it. */
  readonly entry: number;
  readonly hash: string;
  /** Tells apart what entries cannot: two empty ledgers, or a ledger and its copy. It lasts while a server runs. */
  readonly store: string;
}

/** A `copy` has the same entries in another store, so what is written to one is missing from the other. */
export type Likeness = "same" | "copy" | "other";

export async function identityOf(connection: Connection): Promise<LedgerIdentity> {
  const { entry, hash } = await readHead(connection);
  const { id, name } = await connection.store();
  return { name, entry, hash, store: id };
}

export async function likenessOf(
  connection: Connection,
  { entry, hash, store }: LedgerIdentity,
): Promise<Likeness> {
  const isSameStore = (await connection.store()).id === store;
  if (entry === 0) return isSameStore ? "same" : "other";
  const [own] = await connection.query<{ hash: string }>("select hash from entries where entry = ?", [entry]);
  if (own?.hash !== hash) return "other";
  return isSameStore ? "same" : "copy";
}
