import type { Action, Rename } from "@indexwright/corporate-actions";
import { countUpTo } from "../collections.js";
import { Listing } from "./listing.js";
import type { MarketView, Security } from "./view.js";

/** The id that a security has on the view's day, after any renames. */
export function currentId(market: MarketView, id: string): string {
  const renamedTo = market.has(id) ? market.security(id).renamedTo : undefined;
  return renamedTo === undefined ? id : currentId(market, renamedTo);
}

/** Each item under its security's current id. */
export function underCurrentIds<Item extends { readonly id?: string }>(
  market: MarketView,
  items: readonly Item[],
): Item[] {
  return items.map((item) => {
    const id = item.id === undefined ? undefined : currentId(market, item.id);
    return id === item.id ? item : { ...item, id };
  });
}

export function isRename(action: Action): action is Rename {
  return action.type === "rename";
}

function inherited(security: Security, stated: ReadonlySet<string>, before: Security): Security {
  const { name, company, primary } = before;
  return {
    ...security,
    ...(!stated.has("name") && name !== before.id && { name }),
    ...(!stated.has("company") && { company }),
    ...(!stated.has("primary") && { primary }),
  };
}

/** The closes stay as traded. The rename is among the actions, and so restates them as a split would. */
function continuationOf(predecessor: Listing, own: Listing, { exDate }: Rename): Listing {
  const listing = new Listing(own.id, own.position, own.currency);
  // Vendors often give the whole history under the latest ticker, and none under the old one.
  const traded = predecessor.closeAt(exDate - 1) < 0 && own.closeAt(exDate - 1) >= 0 ? own : predecessor;
  listing.past = { until: exDate, predecessor, traded };
  for (const { from, security } of own.versions) {
    listing.addVersion(from, inherited(security, own.stated, predecessor.on(exDate - 1)));
  }
  const [end, start] = [countUpTo(traded.days, exDate - 1), countUpTo(own.days, exDate - 1)];
  const joined = (before: Float64Array | Int32Array, after: Float64Array | Int32Array): number[] => [
    ...before.subarray(0, end),
    ...after.subarray(start),
  ];
  const none = new Float64Array();
  listing.setCloses(
    Int32Array.from(joined(traded.days, own.days)),
    Float64Array.from(joined(traded.closes, own.closes)),
    (traded.volumes ?? own.volumes) && Float64Array.from(joined(traded.volumes ?? none, own.volumes ?? none)),
  );
  listing.setActions(
    traded === own ? own.actions : [...traded.actions, ...own.actions.slice(own.actionsBy(exDate - 1))],
  );
  listing.origin = traded.origin ?? own.origin;
  return listing;
}

/** Continues each renamed security under its new id. Returns the renames, oldest first. */
export function joinRenamed(listings: ReadonlyMap<string, Listing>): Rename[] {
  const renames = [...listings.values()].flatMap(({ actions }) => actions.filter(isRename));
  for (const rename of renames.sort((a, b) => a.exDate - b.exDate)) {
    const { id, newId, exDate } = rename;
    const [old, own] = [listings.get(id)!, listings.get(newId)!];
    const predecessor = old.continuation ?? old;
    own.continuation = continuationOf(predecessor, own, rename);
    predecessor.addVersion(exDate, { ...predecessor.on(exDate), renamedTo: newId });
  }
  return renames;
}
