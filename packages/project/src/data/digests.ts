import type { InputsOptions } from "@indexwright/ledger";
import type { Cache } from "@indexwright/market-data";

type Digests = NonNullable<InputsOptions["digests"]>;

/** Keeps what the ledger has hashed of a table, for the same table and for those that grow from it. */
export function cachedDigests(cache: Cache, lineages: ReadonlyMap<string, readonly string[]>): Digests {
  return (table, digest) => {
    const [own, ...forebears] = lineages.get(table) ?? [];
    if (own === undefined) return digest({});
    const under = (name: string) => cache.get(["months", name]) as ReturnType<Digests> | undefined;
    const kept = under(own);
    if (kept) return kept;
    const made = digest(forebears.map(under).find(Boolean) ?? {});
    cache.set(["months", own], made);
    return made;
  };
}
