import type { Venue } from "./ticker.js";

/** A kind of price file, and what its vendor has done to the figures in it. */
export interface Vendor {
  readonly name: string;
  /** What closes, volumes and dividends are adjusted for. */
  readonly adjusted: "nothing" | "splits" | "splits and dividends";
  readonly assumption: string;
  readonly venue?: Venue;
}

/** The headers of each column that is read, without case, spaces or punctuation. */
export const HEADERS = {
  date: ["date", "datetime", "timestamp", "time"],
  ticker: ["ticker", "symbol", "code"],
  close: ["close", "c"],
  adjustedClose: ["adjclose", "adjustedclose"],
  volume: ["volume", "vo"],
  dividend: ["dividends", "dividend", "dividendamount"],
  split: ["stocksplits", "splitcoefficient"],
  /** J-Quants gives a 2:1 split as 0.5. */
  priceFactor: ["adjustmentfactor", "adjfactor"],
  capitalGain: ["capitalgains"],
} as const;

const J_QUANTS = [...HEADERS.priceFactor, "tradingvalue", "turnovervalue", "uplimit", "upperlimit"];

const NO_SPLITS = "The file does not list splits, so closes before a split stay divided by it.";

/** The vendor of a file with a date and a close, from its headers. `stacked` headers take up several lines. */
export function recognise(headers: readonly string[], stacked: boolean): Vendor {
  const has = (names: readonly string[]): boolean => names.some((name) => headers.includes(name));
  if (has(["splitcoefficient", "dividendamount"])) {
    const assumption = "Closes are as traded, and the file lists the dividends and splits.";
    return { name: "Alpha Vantage", adjusted: "nothing", assumption };
  }
  if (has(J_QUANTS)) {
    const lacking = has(HEADERS.priceFactor) ? "dividends" : "dividends or splits";
    const assumption = `Closes are taken to be as traded. The file has no ${lacking}: add them to the actions table.`;
    return {
      name: "J-Quants",
      adjusted: "nothing",
      assumption,
      venue: { exchange: "XTKS", currency: "JPY" },
    };
  }
  const listsSplits = has(HEADERS.split);
  const name = stacked ? "yfinance download" : listsSplits ? "yfinance history" : "Yahoo";
  const splits = listsSplits
    ? "Closes, volumes and dividends came adjusted for later splits, which is undone for the splits in the file."
    : NO_SPLITS;
  if (has(HEADERS.adjustedClose)) return { name, adjusted: "splits", assumption: splits };
  // yfinance leaves out Adj Close exactly when it has put the adjusted prices in the place of the others.
  if (stacked || listsSplits) return { name, adjusted: "splits and dividends", assumption: splits };
  const assumption = has(HEADERS.dividend)
    ? "Closes are taken to be as traded, and so not adjusted for the dividends beside them."
    : "Closes are taken to be as traded. The file has no dividends or splits: add them to the actions table.";
  return { name: "plain prices", adjusted: "nothing", assumption };
}
