import { basename } from "node:path";
import { IndexwrightError, type Place } from "@indexwright/core";
import { currencySpelling, majorUnit } from "@indexwright/core/host";
import { byLocalDay } from "./days.js";
import type { Batch, Incoming } from "./merge.js";
import type { Notes } from "./notes.js";
import { FLOAT_ERROR, simplest } from "./precision.js";
import { placeOfQuote, type Series } from "./series.js";
import type { Sheet } from "./sheet.js";

/** Includes the currencies that the euro replaced. It keeps a table of closes under IBM and CAT from passing as rates. */
const CURRENCIES = new Intl.DisplayNames("en", { type: "currency", fallback: "none" });
/** Yahoo's EURUSD=X, and JPY=X for the dollar's price in yen. A file's name may have lost the equals sign. */
const YAHOO_PAIR = /^([A-Z]{3})?([A-Z]{3})(?:=|%3D|_)X$/;
/** Investing.com's EUR_USD, and the like. */
const PLAIN_PAIR = /^([A-Z]{3})[_/]?([A-Z]{3})$/;
/** Yahoo's days for currencies are London's. */
const PAIR_ZONE = "Europe/London";

const ECB_NAME = /eurofxref|(?<![a-z])ecb(?![a-z])/i;
const ECB_ORDER = /^USD,JPY,(BGN,CYP,|BGN,)?CZK,DKK,/;

/** Pence have another code for it, as GBp in capitals is pounds. */
function inCapitals(text: string): string {
  return text.replace("GBp", "GBX").toUpperCase();
}

function isCurrency(code: string): boolean {
  return /^[A-Z]{3}$/.test(code) && CURRENCIES.of(majorUnit(code)[0]) !== undefined;
}

export function baseFlag(given: string | undefined): string | undefined {
  if (given === undefined || isCurrency(inCapitals(given))) return given && currencySpelling(given);
  throw new IndexwrightError("config", `--base "${given}" is not a currency.`, "Give a code such as USD.");
}

function rateRow(base: string, quote: string, spot: number, place: Place): Incoming[] {
  if (Number.isNaN(spot) || (base === quote && spot === 1)) return [];
  if (base === quote) {
    const problem = `The ${quote} rate is ${spot}, so the rates are not for one ${base}.`;
    throw new IndexwrightError("bad-data", problem, "Give the right --base.", place);
  }
  const pair = { base: currencySpelling(base), quote: currencySpelling(quote) };
  if (spot > 0) return [{ place, row: { date: place.day, ...pair, spot } }];
  throw new IndexwrightError(
    "bad-data",
    `The ${quote} rate ${spot} is not above zero.`,
    "Correct the row.",
    place,
  );
}

/** The rows of fx in a series whose ticker is a pair of currencies. */
export function pairRates(series: Series, notes: Notes): Batch | undefined {
  const ticker = inCapitals(series.id);
  const [, base = "USD", quote = ""] = YAHOO_PAIR.exec(ticker) ?? PLAIN_PAIR.exec(ticker) ?? [];
  if (!(ticker.endsWith("=X") ? quote : isCurrency(base) && isCurrency(quote))) return undefined;
  notes.assume(`The closes are exchange rates: ${quote} for one ${base}.`, series.id);
  const rows = byLocalDay(series, PAIR_ZONE).quotes.flatMap((each) => {
    const spot = each.close > 0 ? simplest(each.close, each.close * FLOAT_ERROR) : each.close;
    return rateRow(base, quote, spot, placeOfQuote(series, each));
  });
  return { table: "fx", subject: currencySpelling(base), rows: () => rows };
}

function isFromEcb({ file, headers }: Sheet, quotes: readonly string[], hasBase: boolean): boolean {
  if (quotes.includes("EUR")) return false;
  if (ECB_NAME.test(basename(file)) || ECB_ORDER.test(quotes.join())) return true;
  // The ECB begins with the dollar and ends each line with a comma, which is too little to overrule a flag.
  return !hasBase && quotes[0] === "USD" && headers.at(-1) === "";
}

/** The rows of fx in a table with a column for each currency, and the name of its format. */
export function tableRates(
  sheet: Sheet,
  given: string | undefined,
  notes: Notes,
): { format: string; batch: Batch } | undefined {
  const { file, headers, rowNumbers } = sheet;
  const positions = sheet.columnsOf().filter((at) => at !== sheet.dateColumn && headers[at] !== "");
  const quotes = positions.map((at) => inCapitals(sheet.titles[at]!.includes("GBp") ? "GBp" : headers[at]!));
  if (quotes.length === 0 || rowNumbers.length === 0 || !quotes.every(isCurrency)) return undefined;
  const isEcb = isFromEcb(sheet, quotes, given !== undefined);
  const base = isEcb ? "EUR" : given;
  if (base === undefined) {
    const problem =
      "The file is a table of currencies that is not the ECB's, and does not say what its rates are for.";
    const remedy = "Give --base, such as --base EUR if they are units of each currency for one euro.";
    throw new IndexwrightError("config", problem, remedy, { file });
  }
  notes.assume(
    `${basename(file)} holds ${isEcb ? "the ECB's " : ""}rates: units of each currency for one ${base}.`,
  );
  const days = sheet.days();
  const rows = sheet
    .numbers(positions.map((at) => sheet.column(at)))
    .flatMap((spots, nth) =>
      spots.flatMap((spot, at) =>
        rateRow(base, quotes[nth]!, spot, { file, row: rowNumbers[at], day: days[at]! }),
      ),
    );
  return { format: isEcb ? "ECB" : "rates", batch: { table: "fx", subject: base, rows: () => rows } };
}
