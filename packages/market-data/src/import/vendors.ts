import type { Venue } from "./ticker.js";

/** What closes, volumes and dividends are adjusted for. */
export type Adjusted = "nothing" | "splits" | "splits and dividends";

/** A kind of price file, and what its vendor has done to the figures in it. */
export interface Vendor {
  readonly name: string;
  /** Undefined if the header does not tell. */
  readonly adjusted: Adjusted | undefined;
  /** Whether files like this often have closes as traded, though the header does not tell. */
  readonly mayBeAsTraded?: boolean;
  readonly venue?: Venue;
  readonly dates?: "month-first";
}

/** The headers of each column that is read, without case, spaces or punctuation. */
export const HEADERS = {
  date: ["date", "datetime", "timestamp", "time"],
  ticker: ["ticker", "symbol", "code"],
  currency: ["currency", "ccy", "currencycode"],
  exchange: ["mic", "miccode", "exchange"],
  close: ["close", "c", "closelast"],
  /** Sharadar has it beside a close that is adjusted for splits. */
  tradedClose: ["closeunadj", "unadjustedclose"],
  adjustedClose: ["adjclose", "adjustedclose", "closeadj"],
  volume: ["volume", "vo", "vol"],
  dividend: ["dividends", "dividend", "dividendamount", "divcash", "exdividend"],
  dividendCurrency: ["dividendcurrency", "dividendscurrency"],
  split: ["stocksplits", "splitcoefficient", "splitfactor", "splitratio", "split", "splits", "stocksplit"],
  /** J-Quants gives a 2:1 split as 0.5. */
  priceFactor: ["adjustmentfactor", "adjfactor"],
  capitalGain: ["capitalgains"],
} as const;

/** Columns on which no level depends. */
export const IDLE_HEADERS =
  /^(|index|unnamed\d+|name|(adj|adjusted|adjustment)?(open|high|low|volume|[ohl]|vo)|adjustmentclose|adjc|change%?|repaired|lastupdated|(trading|turnover)value|va|(up|upper|under|lower)limit|[ul]l|vwap)$/;

const J_QUANTS = [...HEADERS.priceFactor, "tradingvalue", "turnovervalue", "uplimit", "upperlimit"];

/** Each vendor with its own headers. A file is the vendor's if it has all of one of the lists. */
const SIGNATURES: readonly (readonly [Vendor, ...string[]])[] = [
  [{ name: "Tiingo", adjusted: "nothing" }, "divcash", "splitfactor adjclose", "splitfactor divcash"],
  [{ name: "Quandl WIKI", adjusted: "nothing" }, "exdividend splitratio", "splitratio adjclose adjvolume"],
  [{ name: "Quandl EOD", adjusted: "nothing" }, "dividend split adjclose adjvolume"],
  [{ name: "Sharadar", adjusted: "splits" }, "closeunadj"],
  [{ name: "Alpha Vantage", adjusted: "nothing" }, "splitcoefficient"],
  [{ name: "Alpha Vantage weekly", adjusted: "nothing" }, "dividendamount adjustedclose"],
  [{ name: "Nasdaq.com", adjusted: "splits", dates: "month-first" }, "closelast"],
  [{ name: "Investing.com", adjusted: "splits" }, "price open high low change%"],
  [{ name: "J-Quants", adjusted: "nothing", venue: { exchange: "XTKS", currency: "JPY" } }, ...J_QUANTS],
];

/** yfinance's download sorts its columns by name. Tiingo has the same order, in small letters. */
function isSortedDownload(titles: readonly string[]): boolean {
  return titles.filter((title) => /^(Open|High|Low|Close)$/.test(title)).join() === "Close,High,Low,Open";
}

/** The vendor of a price file, from its headers as keys and as written. `stacked` ones have a ticker each. */
export function recognise(headers: readonly string[], titles: readonly string[], stacked: boolean): Vendor {
  const has = (names: readonly string[]): boolean => names.some((name) => headers.includes(name));
  const signed = SIGNATURES.find(([, ...lists]) =>
    lists.some((list) => list.split(" ").every((name) => headers.includes(name))),
  );
  if (signed) return signed[0];
  const isHistory = has(["stocksplits"]);
  const isDownload = stacked || isSortedDownload(titles);
  const name = stacked || (isDownload && !isHistory) ? "yfinance download" : "yfinance history";
  // yfinance leaves out Adj Close exactly when it has put the adjusted prices in the place of the others.
  if (isHistory || isDownload) {
    return { name, adjusted: has(HEADERS.adjustedClose) ? "splits" : "splits and dividends" };
  }
  const plain = "plain prices";
  if (has(HEADERS.tradedClose)) return { name: plain, adjusted: "splits" };
  // Only a file with closes as traded has use for an adjusted volume.
  if (has(["adjvolume"])) return { name: plain, adjusted: "nothing" };
  if (has(HEADERS.split)) return { name: plain, adjusted: undefined };
  if (has(["adjclose"])) return { name: "Yahoo", adjusted: "splits" };
  if (has(HEADERS.adjustedClose)) return { name: plain, adjusted: "splits", mayBeAsTraded: true };
  return { name: plain, adjusted: "nothing" };
}
