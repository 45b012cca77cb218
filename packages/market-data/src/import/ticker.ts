import { basename } from "node:path";
import { listingCountry } from "@indexwright/core";

/** Yahoo's suffixes, and then Alpha Vantage's, each with its exchange and the currency in which that quotes. */
const SUFFIXES = `
  AS XAMS EUR, AT XATH EUR, AX XASX AUD, BA XBUE ARS, BD XBUD HUF, BE XBER EUR, BK XBKK THB, BO XBOM INR,
  BR XBRU EUR, CN XCNQ CAD, CO XCSE DKK, DE XETR EUR, DU XDUS EUR, F XFRA EUR, HE XHEL EUR, HK XHKG HKD,
  HM XHAM EUR, IC XICE ISK, IR XDUB EUR, IS XIST TRY, JK XIDX IDR, JO XJSE ZAC, KL XKLS MYR, KQ XKOS KRW,
  KS XKRX KRW, KW XKUW KWF, L XLON GBp, LS XLIS EUR, MC XMAD EUR, MI XMIL EUR, MU XMUN EUR, MX XMEX MXN, NE NEOE CAD,
  NS XNSE INR, NZ XNZE NZD, OL XOSL NOK, PA XPAR EUR, PR XPRA CZK, SA BVMF BRL, SG XSTU EUR, SI XSES SGD,
  SN XSGO CLP, SR XSAU SAR, SS XSHG CNY, ST XSTO SEK, SW XSWX CHF, SZ XSHE CNY, T XTKS JPY, TA XTAE ILA,
  TO XTSE CAD, TW XTAI TWD, TWO ROCO TWD, V XTSX CAD, VI XWBO EUR, WA XWAR PLN,
  BSE XBOM INR, DEX XETR EUR, FRK XFRA EUR, LON XLON GBp, SHH XSHG CNY, SHZ XSHE CNY, TRT XTSE CAD, TRV XTSX CAD`;

export interface Venue {
  readonly exchange: string;
  readonly currency: string;
}

const VENUES = new Map<string, Venue>(
  SUFFIXES.split(",").map((entry) => {
    const [suffix, exchange, currency] = entry.trim().split(" ") as [string, string, string];
    return [suffix, { exchange, currency }];
  }),
);

/** Where a ticker's suffix says that it is listed. */
export function venueOf(ticker: string): Venue | undefined {
  return VENUES.get(/\.([A-Z]+)$/i.exec(ticker)?.[1]?.toUpperCase() ?? "");
}

/** Kuwait has no listing country in the calendars, where a new one could change a published selection. */
export function countryOf(exchange: string): string | undefined {
  return exchange === "XKUW" ? "KW" : listingCountry(exchange);
}

/** The currency in which an exchange quotes. */
export function currencyOn(exchange: string): string | undefined {
  if (listingCountry(exchange) === "US") return "USD";
  return [...VENUES.values()].find((venue) => venue.exchange === exchange)?.currency;
}

/** A ticker with no suffix other than a share class, as in BRK-B or BRK.B. */
export function isAmerican(ticker: string): boolean {
  return /^[A-Z][A-Z0-9_-]*(\.[ABC])?$/i.test(ticker);
}

/** What downloads have around the ticker in their names. */
const DECORATIONS = [
  /(?:\.(?:csv|tsv|txt|xlsx|parquet|gz))+$/i,
  / ?\(\d+\)$/,
  /^(?:WIKI|EOD)[_-](?=[A-Z])/,
  / Stock Price History$/i,
  /^(?:time_series_)?(?:daily|weekly|monthly)(?:_adjusted)?[_-]/i,
  /[ _-](?:19|20)\d\d-?\d\d-?\d\d(?!\d).*$/,
  /(?<=.)[ _-](?:1d|1wk|daily|weekly|monthly|history|historical|prices?|data)(?:[ _-].*)?$/i,
];

/** Nasdaq.com gives every download such a name. */
const NAMELESS = /^Historical(Data|Quotes)(_\d+)?$/i;

/** The ticker in a file's name, as it is written there. */
export function tickerInName(file: string): string | undefined {
  const archived = /^DA-(.+)-T-\d{4}-\d\d-\d\d\./.exec(basename(file))?.[1];
  const name = archived ?? DECORATIONS.reduce((rest, pattern) => rest.replace(pattern, ""), basename(file));
  return NAMELESS.test(name) ? undefined : name;
}
