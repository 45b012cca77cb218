import { IndexwrightError } from "@indexwright/core";
import { currencySpelling, majorUnit, minorUnitOf, standardTables } from "@indexwright/core/host";
import type { Notes } from "./notes.js";
import type { Identity } from "./series.js";
import { countryOf, currencyOn, isAmerican, type Venue, venueOf } from "./ticker.js";
import { isMidnightIn, zoneOf } from "./timestamps.js";

export interface Listing extends Venue {
  readonly country: string;
}

const FIELDS = ["exchange", "currency", "country"] as const;
const AMERICAN: Venue = { exchange: "XNYS", currency: "USD" };

/** Yahoo's names for American voting and preferred shares end like this, and so do three exchanges' suffixes. */
const SHARE_CLASS = /^[A-Z]+-(V|P[A-Z])$/;

/** The flags that are given, validated, in the spelling of the securities table. */
export function listingFlags(options: Partial<Listing>): Partial<Listing> {
  const flags: Partial<Record<keyof Listing, string>> = {};
  for (const field of FIELDS) {
    const given = options[field];
    if (given === undefined) continue;
    const value = field === "currency" ? currencySpelling(given) : given.toUpperCase();
    const { type } = standardTables.securities.columns.find(({ name }) => name === field)!;
    const why = type.safeParse(value).error?.issues[0]?.message;
    if (why) throw new IndexwrightError("config", `--${field} "${given}" is not allowed (${why}).`, "");
    flags[field] = value;
  }
  return flags;
}

/** Whether a file's timestamps are at midnight on an exchange. Undefined if they do not tell. */
function keepsTimeOf({ midnight }: Identity, exchange: string): boolean | undefined {
  const zone = zoneOf(exchange);
  return midnight && zone !== undefined ? isMidnightIn(midnight.day, midnight.clock, zone) : undefined;
}

/** Whether a file has the time or the currency of another country. */
function looksForeign(identity: Identity): boolean {
  return keepsTimeOf(identity, AMERICAN.exchange) === false || (identity.listed.currency ?? "USD") !== "USD";
}

/** The id for the ticker in a file's name, in which a known suffix may follow a dash or an underscore. */
export function idOfName(name: string, identity: Identity, flags: Partial<Listing>): string {
  const dotted = name.replace(/[_-](?=[A-Z]+$)/, ".");
  const venue = venueOf(dotted);
  if (!venue) return name;
  if (!SHARE_CLASS.test(name)) return dotted;
  const { exchange = flags.exchange, currency = flags.currency } = identity.listed;
  if (exchange) return exchange === venue.exchange ? dotted : name;
  const keepsTime = keepsTimeOf(identity, venue.exchange) && looksForeign(identity);
  return keepsTime || currency === venue.currency ? dotted : name;
}

/** Where the ticker or the format says that a security is listed. */
function statedVenue({ id, vendor }: Identity): Venue | undefined {
  return venueOf(id) ?? vendor.venue;
}

/** Some versions of yfinance's repair turn pence into pounds, and leave no sign of it. */
function hasOpenUnit(identity: Identity): boolean {
  const unit = statedVenue(identity)?.currency ?? "";
  return identity.isRepaired && !identity.listed.currency && majorUnit(unit)[0] !== unit;
}

/** For each file, the flags that are meant for it: they serve the files that leave something open or, if none does, all. */
export function shareFlags(all: readonly Identity[], flags: Partial<Listing>): Partial<Listing>[] {
  const areStated = all.every(statedVenue);
  const areSettled = areStated && !all.some(hasOpenUnit);
  return all.map((identity) => {
    const stated = statedVenue(identity);
    if (!stated || areSettled) return flags;
    if (!hasOpenUnit(identity)) return {};
    const { currency = "" } = flags;
    if (majorUnit(currency)[0] === majorUnit(stated.currency)[0]) return areStated ? flags : { currency };
    return all.length === 1 ? flags : {};
  });
}

/** The flags, with what the file's own columns say. A flag may only put the unit of a listed currency right. */
function withListed({ id, file, listed }: Identity, flags: Partial<Listing>): Partial<Listing> {
  const given = { ...flags };
  for (const field of ["exchange", "currency"] as const) {
    const own = listed[field];
    if (own === undefined || majorUnit((given[field] ??= own))[0] === majorUnit(own)[0]) continue;
    const problem = `The file lists the ${field} ${own}, but --${field} is ${given[field]}.`;
    throw new IndexwrightError("config", problem, `Import this file without --${field}.`, { file, id });
  }
  return given;
}

/** The likeliest venue, with the reason for it. */
function inferVenue(
  identity: Identity,
  { exchange, currency }: Partial<Listing>,
): [Venue, string] | undefined {
  const stated = statedVenue(identity);
  if (stated && (exchange ?? stated.exchange) === stated.exchange) {
    return [stated, venueOf(identity.id) ? "by the ticker's suffix" : "by the file's format"];
  }
  if (exchange) {
    const usual = currencyOn(exchange);
    return usual === undefined ? undefined : [{ exchange, currency: usual }, "as is usual on that exchange"];
  }
  const reason = "as a ticker with no suffix is American. If that is wrong, give --exchange and --currency";
  // Investing.com names its files after companies of every country, as in Siemens, or after tickers such as SIEGn.
  const isName = identity.vendor.name === "Investing.com" && /[a-z]/.test(identity.id);
  return isAmerican(identity.id) && !isName && (currency ?? "USD") === "USD" && !looksForeign(identity)
    ? [AMERICAN, reason]
    : undefined;
}

function cautionOn(currency: string): string {
  const unit = minorUnitOf(currency);
  if (!unit || unit.major === currency) return "";
  return ` ${currency} is ${unit.name}: for a file in ${unit.majorName} or another currency, give --currency.`;
}

function assumedVenue(identity: Identity, flags: Partial<Listing>, notes: Notes): Venue {
  const { id, file } = identity;
  if (flags.exchange && flags.currency) return { exchange: flags.exchange, currency: flags.currency };
  const [venue, reason] = inferVenue(identity, flags) ?? [];
  if (!venue) {
    const lacking = (["exchange", "currency"] as const).filter((field) => !flags[field]);
    const sign = looksForeign(identity) ? ", and the file's time zone or currency is not American" : "";
    const problem = `The ticker has no known suffix that gives its ${lacking.join(" and ")}${sign}.`;
    const remedy = `Give ${lacking.map((field) => `--${field}`).join(" and ")}, or name the file after its Yahoo ticker, as in 7203.T.csv.`;
    throw new IndexwrightError("config", problem, remedy, { file, id });
  }
  const { exchange } = venue;
  const currency = flags.currency ?? venue.currency;
  if (!flags.currency && hasOpenUnit(identity)) {
    const { name, major, majorName } = minorUnitOf(currency)!;
    const problem = `The file has a Repaired? column, and yfinance's repair may have turned its ${name} into ${majorName}.`;
    const remedy = `Compare a close with the exchange's, and give --currency ${major} or --currency ${currency}.`;
    throw new IndexwrightError("config", problem, remedy, { file, id });
  }
  const facts = flags.currency
    ? `${exchange}, ${reason}.`
    : `${exchange} in ${currency}, ${reason}.${cautionOn(venue.currency)}`;
  notes.assume(`Listed on ${facts}`, id);
  return { exchange, currency };
}

/** A security's row: by the flags and its file's columns, then by the row that it has, then by its ticker. */
export function listingOf(
  identity: Identity,
  given: Partial<Listing>,
  known: Listing | undefined,
  notes: Notes,
): Listing {
  const { id, file } = identity;
  const flags = withListed(identity, given);
  if (known) {
    const listing = { exchange: known.exchange, currency: known.currency, country: known.country, ...flags };
    if (
      !flags.currency &&
      (hasOpenUnit(identity) || known.currency !== (statedVenue(identity) ?? known).currency)
    ) {
      notes.assume(`The closes are in ${known.currency}, as the securities table has it.`, id);
    }
    return listing;
  }
  const { exchange, currency } = assumedVenue(identity, flags, notes);
  const country = flags.country ?? countryOf(exchange);
  if (country === undefined) {
    throw new IndexwrightError("config", `The country of ${exchange} is not known.`, "Give --country.", {
      file,
      id,
    });
  }
  if (!flags.country)
    notes.assume("The domicile, which sets the withholding tax, is the exchange's country.", id);
  return { exchange, currency, country };
}
