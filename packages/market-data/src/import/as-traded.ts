import { formatDay, IndexwrightError } from "@indexwright/core";
import { counted } from "@indexwright/core/host";
import { percent, short } from "../check/wording.js";
import { settleAdjustment, splitOf } from "./adjustment.js";
import type { Batch, Incoming } from "./merge.js";
import type { Notes } from "./notes.js";
import { DOUBLE_ERROR, FLOAT_ERROR, roundingOf, roundRatio, simplest } from "./precision.js";
import { placeOfQuote, type Quote, type Series } from "./series.js";
import type { Adjusted } from "./vendors.js";

/** A payment above this part of the price is no ordinary dividend, and a price index must not fall by it. */
const SPECIAL_YIELD = 0.2;
/** Of a dividend that the vendor divided by a split, and then rounded. */
const DIVIDED_ERROR = 1e-6;

function checkQuotes(series: Series, notes: Notes): void {
  for (const quote of series.quotes) {
    const place = placeOfQuote(series, quote);
    const negative = (["volume", "dividend", "split", "priceFactor"] as const).find(
      (figure) => quote[figure] < 0,
    );
    if (negative) {
      throw new IndexwrightError(
        "bad-data",
        `The ${negative} ${quote[negative]} is negative.`,
        "Correct the row.",
        place,
      );
    }
    if (quote.capitalGain > 0) {
      notes.warn("capital-gain", `A capital gain of ${short(quote.capitalGain)} is not imported.`, place);
    }
  }
  const blank = series.quotes.filter(({ close }) => !(close > 0));
  if (blank.length === 0) return;
  const through = blank.length > 1 ? `, through ${formatDay(blank.at(-1)!.day)}` : "";
  const message = `There is no close above zero on ${counted(blank.length, "row")}${through}.`;
  notes.warn("no-close", message, placeOfQuote(series, blank[0]!));
}

/** `multipliers` undo the vendor's split adjustment, and are undefined if it made none. */
function priceRows({ id, file, quotes }: Series, multipliers: readonly number[] | undefined): Batch["rows"] {
  const rounding = roundingOf(quotes.map(({ close }) => close));
  // Yahoo prints its floats in full or to six places. Fewer places than that are the quote's own.
  const errorOf = (close: number): number =>
    close * FLOAT_ERROR + (rounding(close) < 1e-6 ? rounding(close) : 0);
  const column = (figure: (quote: Quote, multiplier: number) => number): Float64Array =>
    Float64Array.from(quotes, (quote, at) => figure(quote, multipliers?.[at] ?? 1));
  return lazyPrices(
    { id, file },
    column(({ day }) => day),
    column(({ row }) => row),
    column(({ close, tradedClose }, by) => {
      if (tradedClose > 0) return tradedClose;
      return multipliers && close > 0 ? simplest(close * by, errorOf(close) * by) : close;
    }),
    column(({ volume }, by) => Math.round(volume / by)),
  );
}

/** A function of its own, so that the closure holds the columns and not the quotes, which are many times as large. */
function lazyPrices(
  owner: Pick<Series, "id" | "file">,
  days: Float64Array,
  rows: Float64Array,
  closes: Float64Array,
  volumes: Float64Array,
): Batch["rows"] {
  return () =>
    [...closes].flatMap((close, at) => {
      if (!(close > 0)) return [];
      const day = days[at]!;
      const volume = Number.isNaN(volumes[at]) ? undefined : volumes[at];
      return {
        place: placeOfQuote(owner, { day, row: rows[at]! }),
        row: { date: day, id: owner.id, close, volume },
      };
    });
}

function actionRows(series: Series, multipliers: readonly number[] | undefined, notes: Notes): Incoming[] {
  const { id, quotes } = series;
  const actions: Incoming[] = [];
  let lastClose = NaN;
  quotes.forEach((quote, at) => {
    const place = placeOfQuote(series, quote);
    const multiplier = multipliers?.[at] ?? 1;
    const ratio = splitOf(quote);
    if (quote.dividend > 0) {
      // Vendors give a dividend for each share after the day's split, and a dataset for each share before it.
      const scale = multiplier * ratio;
      const exact = quote.dividend * scale;
      const amount = simplest(exact, exact * (scale === 1 ? DOUBLE_ERROR : DIVIDED_ERROR));
      const currency = quote.dividendCurrency;
      const isSpecial = !currency && amount > SPECIAL_YIELD * lastClose;
      if (isSpecial) {
        const message = `The dividend of ${short(amount)} is ${percent(amount / lastClose)} of the price, which is how vendors record a spin-off. It is imported as a special_dividend that is not taxed.`;
        notes.warn("large-dividend", message, place);
      }
      const terms = isSpecial ? { type: "special_dividend", withholding: 0 } : { type: "cash_dividend" };
      actions.push({ place, row: { id, ex_date: quote.day, amount, currency, ...terms } });
    }
    if (ratio !== 1) {
      if (roundRatio(ratio, 1e-3) === undefined) {
        const message = `The split has the unusual ratio ${short(ratio)}, and is imported as it is.`;
        notes.warn("odd-split", message, place);
      }
      actions.push({ place, row: { id, ex_date: quote.day, type: "split", ratio } });
    }
    if (quote.close > 0) lastClose = quote.close * multiplier;
  });
  return actions;
}

/** A series as rows of prices and actions, with the vendor's split adjustment undone. */
export function asTraded(series: Series, stated: Adjusted | undefined, notes: Notes): Batch[] {
  checkQuotes(series, notes);
  const multipliers = settleAdjustment(series, stated, notes);
  const actions = actionRows(series, multipliers, notes);
  const columns = actions.some(({ row }) => row.currency) ? ["currency"] : [];
  return [
    { table: "prices", subject: series.id, rows: priceRows(series, multipliers) },
    { table: "actions", subject: series.id, columns, rows: () => actions },
  ];
}
