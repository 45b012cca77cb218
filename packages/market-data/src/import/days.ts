import { IndexwrightError } from "@indexwright/core";
import { FIGURES, placeOfQuote, type Quote, type Series } from "./series.js";
import { localDay } from "./timestamps.js";

/** Midnight in a timestamp's own zone stands for that date. Any other time is an instant. */
const isInstant = ({ clock }: Quote): boolean => clock !== undefined && clock.minutes !== 0;

export function needsZone({ quotes }: Series): boolean {
  return quotes.some(isInstant);
}

/** Vendors repeat rows, and put a dividend on a row of its own. */
function join(first: Quote, quote: Quote, series: Series): void {
  if (!first.dividend) first.dividendCurrency = quote.dividendCurrency;
  for (const figure of FIGURES) {
    if (!first[figure] && !Number.isNaN(quote[figure])) first[figure] = quote[figure];
    if (!quote[figure] || quote[figure] === first[figure]) continue;
    const problem = `This is a duplicate of row ${first.row} (the same day) with different values: ${quote[figure]} against ${first[figure]}.`;
    const remedy = "Keep the row that is right, or download daily prices.";
    throw new IndexwrightError("bad-data", problem, remedy, placeOfQuote(series, quote));
  }
}

/** The series with one quote for each day in the exchange's time zone, oldest first. */
export function byLocalDay(series: Series, zone: string | undefined): Series {
  for (const quote of series.quotes.filter(isInstant)) {
    if (zone === undefined) {
      const problem = "The timestamp is not at midnight, and the exchange's time zone is not known.";
      const remedy = "Give another --exchange, or write the local dates without times.";
      throw new IndexwrightError("bad-data", problem, remedy, placeOfQuote(series, quote));
    }
    quote.day = localDay(quote.day, quote.clock!, zone);
  }
  const quotes: Quote[] = [];
  for (const quote of [...series.quotes].sort((a, b) => a.day - b.day)) {
    const last = quotes.at(-1);
    if (last?.day === quote.day) join(last, quote, series);
    else quotes.push(quote);
  }
  return { ...series, quotes };
}
