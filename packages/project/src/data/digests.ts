import type { InputsOptions } from "@indexwright/ledger";
import type { Cache } from "@indexwright/market-data";

/** Keeps what the ledger has hashed of a table, for the same table and for those that grow from it. */
export function cachedDigests(
  cache: Cache,
  lineages: ReadonlyMap<string, readonly string[]>,
): InputsOptions["digests"] {
  return <Digests extends object>(table: string, make: (earlier?: Digests) => Digests): Digests => {
    const [own, ...forebears] = lineages.get(table) ?? [];
    if (own === undefined) return make();
    const under = (name: string): Digests | undefined => cache.get(["months", name]) as Digests | undefined;
    const kept = under(own);
    if (kept) return kept;
    const made = make(forebears.map(under).find(Boolean));
    cache.set(["months", own], made);
    return made;
  };
}
