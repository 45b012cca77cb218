import { type Day, listingCountry } from "@indexwright/calendars";
import {
  type Action,
  addUp,
  compareActions,
  type Exit,
  isExit,
  type SpinOff,
} from "@indexwright/corporate-actions";
import { countUpTo } from "../collections.js";
import { type Finding, refuseErrors } from "../errors.js";
import { standardTables } from "../tables/standard.js";
import { type Dataset, NO_DAY, numbers, placeOf, rowsOf, runsOf, wholeNumbers } from "../tables/table.js";
import type { LogReturns } from "./log-returns.js";
import type { Rates } from "./rates.js";
import { renameFaults } from "./rename-faults.js";
import { toAction, withPricesIn } from "./to-action.js";
import type { Security } from "./view.js";

const CLOSES_A_DAY = 252 / 365;
const LONGEST_WALK = 12;

/** One security's whole history. Only the market view reads it, and only up to its day. */
export class Listing {
  readonly versions: { readonly from: Day; readonly security: Security }[] = [];
  days: Int32Array = new Int32Array();
  closes: Float64Array = new Float64Array();
  volumes: Float64Array | undefined;
  /** In the order in which they apply. */
  readonly actions: Action[] = [];
  exDates: Day[] = [];
  exit: Exit | undefined;
  /** The spin-off that gives it a price until it has a close. */
  origin: SpinOff | undefined;
  /** The same security as it goes on under this id after a rename, with its earlier history. */
  continuation: Listing | undefined;
  /** Set on a continuation: from when, whom it continues, and who has its closes before that day. */
  past: { readonly until: Day; readonly predecessor: Listing; readonly traded: Listing } | undefined;
  /** The attributes that its rows give, which a continuation does not inherit. */
  readonly stated = new Set<string>();
  /** Kept from one measure of volatility for the next. */
  returns: LogReturns | undefined;
  #asked: Day = NO_DAY;
  #found = -1;

  constructor(
    readonly id: string,
    /** Its place among all listings. */
    readonly position: number,
    readonly currency: string,
  ) {}

  on(day: Day): Security {
    let at = this.versions.length - 1;
    while (at > 0 && this.versions[at]!.from > day) at--;
    return this.versions[at]!.security;
  }

  /** What its id stands for, given the renames that have gone ex by `day`. */
  knownOn(day: Day): Listing {
    return this.continuation && this.continuation.past!.until <= day ? this.continuation : this;
  }

  /** Itself, or the listing that it traded as on a day before its rename. */
  tradedOn(day: Day): Listing {
    return this.past && day < this.past.until ? this.past.traded.tradedOn(day) : this;
  }

  /** The position of the last close on or before `day`, or -1. */
  closeAt(day: Day): number {
    if (day !== this.#asked) {
      this.#found = this.#search(day);
      this.#asked = day;
    }
    return this.#found;
  }

  /** How many of its actions have gone ex by `day`. */
  actionsBy(day: Day): number {
    return countUpTo(this.exDates, day);
  }

  /** Closes are evenly spread, so a guess from the last answer is close, and reads far less memory than halving. */
  #search(day: Day): number {
    const { days } = this;
    const guess = this.#found + Math.round((day - this.#asked) * CLOSES_A_DAY);
    let at = Math.max(-1, Math.min(days.length - 1, guess));
    for (let steps = 0; steps < LONGEST_WALK; steps++) {
      if (at >= 0 && days[at]! > day) at--;
      else if (at + 1 < days.length && days[at + 1]! <= day) at++;
      else return at;
    }
    return countUpTo(days, day) - 1;
  }
}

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

function readSecurities(dataset: Dataset, findings: Finding[]): Map<string, Listing> {
  const listings = new Map<string, Listing>();
  rowsOf(standardTables.securities, dataset.securities).forEach((row, at) => {
    const { id, exchange, currency, country } = row;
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
    listing.versions.push({ from: row.from ?? -Infinity, security });
  });
  return listings;
}

function addActions(
  listings: Map<string, Listing>,
  dataset: Dataset,
  rates: Rates,
  findings: Finding[],
): void {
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
    listing.actions.push(action);
    if (action.type !== "spin_off" || row.price === undefined) return;
    const child = listings.get(action.child)!;
    if (!child.origin || action.exDate < child.origin.exDate) child.origin = action;
  });
  for (const listing of listings.values()) {
    listing.exDates = listing.actions.sort(compareActions).map((action) => action.exDate);
    addUp(listing.actions);
    listing.exit = listing.actions.find(isExit);
  }
}

/** Joins securities, prices and actions. Closes of an id that is no security are left out. */
export function readListings(dataset: Dataset, rates: Rates): Map<string, Listing> {
  const findings: Finding[] = [];
  const listings = readSecurities(dataset, findings);
  if (dataset.securities) addActions(listings, dataset, rates, findings);
  refuseErrors([...findings, ...renameFaults(dataset).flatMap((fault) => fault ?? [])]);
  const { prices } = dataset;
  for (const [id, from, to] of runsOf(prices?.columns.id)) {
    const listing = listings.get(id);
    if (!listing || !prices) continue;
    listing.days = wholeNumbers(prices, "date")!.subarray(from, to);
    listing.closes = numbers(prices, "close")!.subarray(from, to);
    listing.volumes = numbers(prices, "volume")?.subarray(from, to);
  }
  return listings;
}
