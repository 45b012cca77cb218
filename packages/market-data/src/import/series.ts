import { type Day, groupBy, IndexwrightError, type Place } from "@indexwright/core";
import { currencySpelling } from "@indexwright/core/host";
import { quote as quoted } from "../files/fault.js";
import type { Notes } from "./notes.js";
import type { Sheet } from "./sheet.js";
import { countryOf, type Venue } from "./ticker.js";
import { type Clock, clockOf } from "./timestamps.js";
import { HEADERS, IDLE_HEADERS, recognise, type Vendor } from "./vendors.js";

export const FIGURES = [
  "close",
  "tradedClose",
  "adjustedClose",
  "volume",
  "dividend",
  "split",
  "priceFactor",
  "capitalGain",
] as const;

/** yfinance writes the currency after a dividend that is not in the quote's. */
const WITH_CURRENCY = /^(.*\d) ?([A-Z]{2}[A-Za-z])$/;
/** Investing.com abbreviates volumes, as in 1.25M. */
const ABBREVIATED = /^(.*\d) ?([KMB])$/;
const MULTIPLES: Readonly<Record<string, number>> = { K: 1e3, M: 1e6, B: 1e9 };

export type Figure = (typeof FIGURES)[number];

/** One row of a price file, as the vendor wrote it. A figure that it lacks is NaN. */
export type Quote = Record<Figure, number> & {
  day: Day;
  readonly row: number;
  readonly clock: Clock | undefined;
  /** If the file names it. */
  dividendCurrency: string | undefined;
};

/** A security, as a file presents it. */
export interface Identity {
  readonly id: string;
  readonly file: string;
  readonly vendor: Vendor;
  /** What the file's columns say of the listing. */
  readonly listed: Partial<Venue>;
  /** Whether yfinance's repair has been at the file. */
  readonly isRepaired: boolean;
  /** A timestamp at midnight in a zone other than UTC, which shows where the security trades. */
  readonly midnight: { readonly day: Day; readonly clock: Clock } | undefined;
}

/** What one file has of one security. */
export interface Series extends Identity {
  /** The columns that the file has. */
  readonly figures: ReadonlySet<Figure>;
  /** As in the file, until `byLocalDay` leaves one for each day, oldest first. */
  readonly quotes: readonly Quote[];
}

export function placeOfQuote(
  { file, id }: Pick<Identity, "file" | "id">,
  { row, day }: Pick<Quote, "row" | "day">,
): Place {
  return { file, row, id, day };
}

function quotesIn(
  sheet: Sheet,
  positions: ReadonlyMap<Figure, number>,
  vendor: Vendor,
  ticker?: string,
): Quote[] {
  const suffixes = new Map<Figure, (string | undefined)[]>();
  const columns = [...positions].map(([figure, at]) => {
    const column = sheet.column(at);
    const pattern = figure === "dividend" ? WITH_CURRENCY : figure === "volume" ? ABBREVIATED : undefined;
    if (!pattern) return column;
    const matches = column.texts.map((text) => pattern.exec(text));
    suffixes.set(
      figure,
      matches.map((match) => match?.[2]),
    );
    return { ...column, texts: column.texts.map((text, row) => matches[row]?.[1] ?? text) };
  });
  const numbers = new Map(sheet.numbers(columns).map((values, nth) => [[...positions.keys()][nth], values]));
  const stamps = sheet.column(sheet.dateColumn).texts;
  const currencies = sheet.texts(HEADERS.dividendCurrency, ticker);
  return sheet.days(vendor.dates).map((day, at) => {
    const currency = suffixes.get("dividend")?.[at] ?? currencies?.[at];
    const row = sheet.rowNumbers[at]!;
    const dividendCurrency = currency ? currencyIn(currency, { file: sheet.file, row }) : undefined;
    const quote = { day, row, clock: clockOf(stamps[at]!), dividendCurrency } as Quote;
    for (const figure of FIGURES) quote[figure] = numbers.get(figure)?.[at] ?? NaN;
    quote.volume *= MULTIPLES[suffixes.get("volume")?.[at] ?? ""] ?? 1;
    return quote;
  });
}

function currencyIn(text: string, place: Place): string {
  if (/^[a-z]{3}$/i.test(text)) return currencySpelling(text);
  const problem = `The currency ${quoted(text)} is not a code such as USD.`;
  throw new IndexwrightError("bad-data", problem, "Correct the cell.", place);
}

/** The series in those of a sheet's columns that belong to `ticker`, which is undefined if the header names none. */
function seriesIn(sheet: Sheet, ticker: string | undefined, notes: Notes): Series[] {
  const { file, headers, rowNumbers } = sheet;
  const own = sheet.columnsOf(ticker);
  const keys = own.map((at) => headers[at]!);
  const vendor = recognise(
    keys,
    own.map((at) => sheet.titles[at]!),
    ticker !== undefined,
  );
  const namesOf = (figure: Figure): readonly string[] =>
    figure === "close" && vendor.name === "Investing.com" ? ["price"] : HEADERS[figure];
  const found = FIGURES.map((figure) => [figure, sheet.find(namesOf(figure), ticker)] as const);
  const positions = new Map(found.filter(([, at]) => at >= 0));
  if (!positions.has("close") && ticker === undefined) return [];

  const ids = sheet.texts(HEADERS.ticker, ticker);
  if (ids?.includes("")) {
    const place = { file, row: rowNumbers[ids.indexOf("")] };
    throw new IndexwrightError("bad-data", "The ticker is blank.", "Correct the row or remove it.", place);
  }
  const currencies = sheet.texts(HEADERS.currency, ticker);
  const exchanges = sheet.texts(HEADERS.exchange, ticker);
  const areMics = exchanges?.every((text) => !text || countryOf(text) !== undefined);
  const read = [HEADERS.ticker, HEADERS.currency, HEADERS.dividendCurrency, areMics ? HEADERS.exchange : []];
  const used = [sheet.dateColumn, ...positions.values(), ...read.map((names) => sheet.find(names, ticker))];
  for (const at of own.filter((each) => !used.includes(each) && !IDLE_HEADERS.test(headers[each]!))) {
    const { name, texts } = sheet.column(at);
    if (texts.some(Boolean))
      notes.warn("unused-column", `The column ${quoted(name)} is not imported.`, { file });
  }

  const quotes = quotesIn(sheet, positions, vendor, ticker);
  return [...groupBy(quotes.keys(), (at) => ticker ?? ids?.[at] ?? "")].map(([id, rows]) => {
    const only = (
      noun: string,
      texts: readonly string[] | undefined,
      spell: typeof currencyIn,
    ): string | undefined => {
      let first: string | undefined;
      for (const at of rows.filter((each) => texts?.[each])) {
        const place = { file, row: rowNumbers[at], id: id || undefined };
        const value = spell(texts![at]!, place);
        if (value === (first ??= value)) continue;
        const remedy = "Import the rows of each listing under an id of their own.";
        throw new IndexwrightError(
          "bad-data",
          `The ${noun} changes from ${first} to ${value}.`,
          remedy,
          place,
        );
      }
      return first;
    };
    const listed = {
      currency: only("currency", currencies, currencyIn),
      exchange: only("exchange", areMics ? exchanges : undefined, String),
    };
    const mine = rows.map((at) => quotes[at]!);
    const local = mine.find(({ clock }) => clock?.minutes === 0 && clock.offset !== 0);
    const midnight = local && { day: local.day, clock: local.clock! };
    const isRepaired = keys.includes("repaired");
    return {
      id,
      file,
      vendor,
      listed,
      isRepaired,
      midnight,
      figures: new Set(positions.keys()),
      quotes: mine,
    };
  });
}

/** The securities in a price file, or none if it is no price file. The id is blank if no cell gives it. */
export function readSeries(sheet: Sheet, notes: Notes): Series[] {
  return (sheet.tickers ?? [undefined]).flatMap((ticker) => seriesIn(sheet, ticker, notes));
}
