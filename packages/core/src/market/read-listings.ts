import { listingCountry } from "@indexwright/calendars";
import { type Action, addUp, compareActions } from "@indexwright/corporate-actions";
import { countUpTo, remember } from "../collections.js";
import { type Finding, refuseErrors } from "../errors.js";
import { standardTables } from "../tables/standard.js";
import { type Dataset, numbers, placeOf, rowsOf, runsOf, wholeNumbers } from "../tables/table.js";
import { Listing } from "./listing.js";
import type { Rates } from "./rates.js";
import { renameFaults } from "./rename-faults.js";
import { toAction, withPricesIn } from "./to-action.js";
import type { Security } from "./view.js";

/** What is wrong with a security's row in `currency`, if its first row is in another. */
export function currencyFault(first: string, currency: string): string | undefined {
  return currency === first ? undefined : `The currency changes from ${first} to ${currency}.`;
}

/** What is wrong with an action's row, if it names a security that is not among the `known`. */
export function unknownIdFault(
  row: { readonly type: string; readonly id: string; readonly other_id?: string; readonly ratio?: number },
  known: ReadonlyMap<string, unknown>,
): string | undefined {
  // A buyer who pays cash need not be in the dataset.
  const isCash = row.ratio === undefined && row.type !== "rename";
  const named = row.other_id === undefined || isCash ? [row.id] : [row.id, row.other_id];
  const unknown = named.find((id) => !known.has(id));
  return unknown === undefined
    ? undefined
    : `The ${row.type} names ${unknown}, which is not in the securities table.`;
}

/** V8's one copy of a text, as a property's name always is. Two such are compared by their addresses alone. */
function interned(text: string): string {
  return Object.keys({ [text]: 0 })[0]!;
}

function readSecurities(dataset: Dataset, findings: Finding[]): Map<string, Listing> {
  const listings = new Map<string, Listing>();
  rowsOf(standardTables.securities, dataset.securities).forEach((row, at) => {
    const { exchange, currency, country } = row;
    const id = interned(row.id);
    const listing = listings.get(id) ?? new Listing(id, listings.size, currency);
    listings.set(id, listing);
    const message = currencyFault(listing.currency, currency);
    if (message) {
      findings.push({
        severity: "error",
        code: "currency-change",
        table: "securities",
        message,
        remedy:
          "Give the new quotation an id of its own, and join the two with a rename in the actions table, whose other_id is the new id.",
        ...placeOf(standardTables.securities, dataset.securities!, at),
      });
    }
    for (const name of ["name", "company", "primary"] as const)
      if (row[name] !== undefined) listing.stated.add(name);
    const before = listing.versions.at(-1)?.security;
    const security: Security = {
      id,
      exchange,
      currency,
      country,
      name: row.name ?? before?.name ?? id,
      company: row.company ?? before?.company ?? id,
      primary: row.primary ?? before?.primary ?? true,
      isin: row.isin ?? before?.isin,
      listingCountry:
        row.listing_country ??
        (before?.exchange === exchange ? before.listingCountry : listingCountry(exchange)),
    };
    listing.addVersion(row.from ?? -Infinity, security);
  });
  return listings;
}

function addActions(
  listings: Map<string, Listing>,
  dataset: Dataset,
  rates: Rates,
  findings: Finding[],
): void {
  const byListing = new Map<Listing, Action[]>();
  rowsOf(standardTables.actions, dataset.actions).forEach((row, at) => {
    const message = unknownIdFault(row, listings);
    if (message) {
      findings.push({
        severity: "error",
        code: "unknown-id",
        table: "actions",
        message,
        remedy: "Add the security, or correct the id.",
        ...placeOf(standardTables.actions, dataset.actions!, at),
      });
      return;
    }
    const listing = listings.get(row.id)!;
    const priced = row.type === "spin_off" ? listings.get(row.other_id!)! : listing;
    const action = withPricesIn(priced.currency, toAction(row, listing.currency), row, rates);
    remember(byListing, listing, () => []).push(action);
    if (action.type !== "spin_off" || row.price === undefined) return;
    const child = listings.get(action.child)!;
    if (!child.origin || action.exDate < child.origin.exDate) child.origin = action;
  });
  for (const [listing, actions] of byListing) {
    addUp(actions.sort(compareActions));
    listing.setActions(actions);
  }
}

/** Where `days` lie within `known`, or -1. */
function offsetIn(known: Int32Array, days: Int32Array): number {
  const offset = countUpTo(known, days[0]!) - 1;
  if (offset < 0 || offset + days.length > known.length) return -1;
  for (let at = days.length - 1; at >= 0; at--) if (known[offset + at] !== days[at]) return -1;
  return offset;
}

/** Most securities of an exchange close on the same days. With one copy of those, a review waits less for memory. */
function sharedDays(longest: Map<string, Int32Array>, exchange: string, days: Int32Array): Int32Array {
  const known = longest.get(exchange);
  const offset = known ? offsetIn(known, days) : -1;
  if (offset >= 0) return known!.subarray(offset, offset + days.length);
  if (days.length > (known?.length ?? 0)) longest.set(exchange, days);
  return days;
}

/** Joins securities, prices and actions. Closes of an id that is no security are left out. */
export function readListings(dataset: Dataset, rates: Rates): Map<string, Listing> {
  const findings: Finding[] = [];
  const listings = readSecurities(dataset, findings);
  if (dataset.securities) addActions(listings, dataset, rates, findings);
  refuseErrors([...findings, ...renameFaults(dataset).flatMap((fault) => fault ?? [])]);
  const { prices } = dataset;
  const longest = new Map<string, Int32Array>();
  for (const [id, from, to] of runsOf(prices?.columns.id)) {
    const listing = listings.get(id);
    if (!listing || !prices) continue;
    listing.setCloses(
      sharedDays(longest, listing.on(Infinity).exchange, wholeNumbers(prices, "date")!.subarray(from, to)),
      numbers(prices, "close")!.subarray(from, to),
      numbers(prices, "volume")?.subarray(from, to),
    );
  }
  return listings;
}
