import { IndexwrightError, listingCountry } from "@indexwright/core";
import { standardTables } from "@indexwright/core/host";
import type { Notes } from "./notes.js";
import type { Identity } from "./series.js";
import { currencyOn, isAmerican, type Venue, venueOf } from "./ticker.js";

export interface Listing extends Venue {
  readonly country: string;
}

const FIELDS = ["exchange", "currency", "country"] as const;
const AMERICAN: Venue = { exchange: "XNYS", currency: "USD" };

/** Quotes in these units have no currency code of their own in a dataset, and files come in both. */
const HUNDREDTHS: Readonly<Record<string, string>> = { ILA: "ILS", ZAc: "ZAR" };

/** The flags that are given, validated, in the spelling of the securities table. */
export function listingFlags(options: Partial<Listing>): Partial<Listing> {
  const flags: Partial<Record<keyof Listing, string>> = {};
  for (const field of FIELDS) {
    const given = options[field];
    if (given === undefined) continue;
    const value = given === "GBp" ? given : given.toUpperCase().replace(/^GBX$/, "GBp");
    const { type } = standardTables.securities.columns.find(({ name }) => name === field)!;
    const why = type.safeParse(value).error?.issues[0]?.message;
    if (why) throw new IndexwrightError("config", `--${field} "${given}" is not allowed (${why}).`, "");
    flags[field] = value;
  }
  return flags;
}

/** Where the file itself says that a security is listed. */
export function statedVenue({ id, vendor }: Identity): Venue | undefined {
  return venueOf(id) ?? vendor.venue;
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
  return isAmerican(identity.id) && (currency ?? "USD") === "USD" ? [AMERICAN, reason] : undefined;
}

function cautionOn(unit: string): string {
  if (unit === "GBp") return " GBp is pence: for a file in pounds or another currency, give --currency.";
  return unit in HUNDREDTHS
    ? ` Yahoo also quotes there in hundredths of ${HUNDREDTHS[unit]}, which are not converted.`
    : "";
}

function assumedVenue(identity: Identity, flags: Partial<Listing>, notes: Notes): Venue {
  const { id, file } = identity;
  if (flags.exchange && flags.currency) return { exchange: flags.exchange, currency: flags.currency };
  const [venue, reason] = inferVenue(identity, flags) ?? [];
  if (!venue) {
    const lacking = (["exchange", "currency"] as const).filter((field) => !flags[field]);
    const problem = `The ticker has no known suffix that gives its ${lacking.join(" and ")}.`;
    const remedy = `Give ${lacking.map((field) => `--${field}`).join(" and ")}, or name the file after its Yahoo ticker, as in 7203.T.csv.`;
    throw new IndexwrightError("config", problem, remedy, { file, id });
  }
  const { exchange } = venue;
  const currency = flags.currency ?? HUNDREDTHS[venue.currency] ?? venue.currency;
  const facts = flags.currency
    ? `${exchange}, ${reason}.`
    : `${exchange} in ${currency}, ${reason}.${cautionOn(venue.currency)}`;
  notes.assume(`Listed on ${facts}`, id);
  return { exchange, currency };
}

/** A security's row: by the flags, then by the row that it has, then by its file. */
export function listingOf(
  identity: Identity,
  flags: Partial<Listing>,
  known: Listing | undefined,
  notes: Notes,
): Listing {
  const { id, file } = identity;
  if (known) {
    const listing = { exchange: known.exchange, currency: known.currency, country: known.country, ...flags };
    if (!flags.currency && known.currency !== (statedVenue(identity) ?? known).currency) {
      notes.assume(`The closes are in ${known.currency}, as the securities table has it.`, id);
    }
    return listing;
  }
  const { exchange, currency } = assumedVenue(identity, flags, notes);
  const country = flags.country ?? listingCountry(exchange);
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
