import { type Day, groupBy, IndexwrightError, type Place } from "@indexwright/core";
import type { Sheet } from "./sheet.js";
import { tickerInName } from "./ticker.js";
import { HEADERS, recognise, type Vendor } from "./vendors.js";

const FIGURES = [
  "close",
  "adjustedClose",
  "volume",
  "dividend",
  "split",
  "priceFactor",
  "capitalGain",
] as const;

export type Figure = (typeof FIGURES)[number];

/** One day of a price file, as the vendor wrote it. A figure that it lacks is NaN. */
export type Quote = Record<Figure, number> & { readonly day: Day; readonly row: number };

/** A security, as a file presents it. */
export interface Identity {
  readonly id: string;
  readonly file: string;
  readonly vendor: Vendor;
}

/** What one file has of one security. */
export interface Series extends Identity {
  /** The columns that the file has. */
  readonly figures: ReadonlySet<Figure>;
  /** Oldest first, one for each day. */
  readonly quotes: readonly Quote[];
}

export function placeOfQuote(
  { file, id }: Pick<Identity, "file" | "id">,
  { row, day }: Pick<Quote, "row" | "day">,
): Place {
  return { file, row, id, day };
}

/** Vendors repeat rows, and put a dividend on a row of its own. */
function oneForEachDay(quotes: Quote[], owner: Pick<Identity, "file" | "id">): Quote[] {
  const merged: Quote[] = [];
  for (const quote of quotes.sort((a, b) => a.day - b.day)) {
    const first = merged.at(-1);
    if (first?.day !== quote.day) {
      merged.push(quote);
      continue;
    }
    for (const figure of FIGURES) {
      if (!first[figure] && !Number.isNaN(quote[figure])) first[figure] = quote[figure];
      if (!quote[figure] || quote[figure] === first[figure]) continue;
      const problem = `This is a duplicate of row ${first.row} (the same day) with different values: ${quote[figure]} against ${first[figure]}.`;
      const remedy = "Keep the row that is right, or download daily prices.";
      throw new IndexwrightError("bad-data", problem, remedy, placeOfQuote(owner, quote));
    }
  }
  return merged;
}

/** The series in those of a sheet's columns that belong to `ticker`, which is undefined if the header names none. */
function seriesIn(sheet: Sheet, ticker: string | undefined, days: readonly Day[]): Series[] {
  const { file } = sheet;
  const figures = FIGURES.filter((figure) => sheet.find(HEADERS[figure], ticker) >= 0);
  const columns = sheet.numbers(figures.map((figure) => sheet.find(HEADERS[figure], ticker)));
  const quotes = days.map((day, at) => {
    const quote = { day, row: sheet.rowNumbers[at] } as Quote;
    for (const figure of FIGURES) quote[figure] = columns[figures.indexOf(figure)]?.[at] ?? NaN;
    return quote;
  });
  const vendor = recognise(sheet.headers, ticker !== undefined);
  const idColumn = ticker === undefined ? sheet.find(HEADERS.ticker) : -1;
  const ids = idColumn < 0 ? undefined : sheet.column(idColumn).texts;
  if (ids?.includes("")) {
    const place = { file, row: sheet.rowNumbers[ids.indexOf("")] };
    throw new IndexwrightError("bad-data", "The ticker is blank.", "Correct the row or remove it.", place);
  }
  const onlyId = ticker ?? tickerInName(file);
  return [...groupBy(quotes.keys(), (at) => ids?.[at] ?? onlyId)].map(([id, rows]) => {
    const own = rows.map((at) => quotes[at]!);
    return { id, file, vendor, figures: new Set(figures), quotes: oneForEachDay(own, { file, id }) };
  });
}

/** The securities in a price file, or none if it is no price file. */
export function readSeries(sheet: Sheet): Series[] {
  if (sheet.find(HEADERS.close) < 0) return [];
  const days = sheet.days();
  return (sheet.tickers ?? [undefined]).flatMap((ticker) => seriesIn(sheet, ticker, days));
}
