import { IndexwrightError } from "@indexwright/core";
import type { Incoming } from "./merge.js";
import type { Sheet } from "./sheet.js";

/** Includes the currencies that the euro replaced. It keeps a table of closes under IBM and CAT from passing as rates. */
const CURRENCIES = new Intl.DisplayNames("en", { type: "currency", fallback: "none" });

function isForeignCurrency(code: string): boolean {
  return /^[A-Z]{3}$/.test(code) && code !== "EUR" && CURRENCIES.of(code) !== undefined;
}

/** The rows of fx in a table of the ECB's reference rates, or none if it is not one. */
export function readEcbRates(sheet: Sheet): Incoming[] {
  const columns = [...sheet.headers.entries()]
    .filter(([at, header]) => at !== sheet.dateColumn && header !== "")
    .map(([at, header]) => [at, header.toUpperCase()] as const);
  if (!columns.every(([, quote]) => isForeignCurrency(quote))) return [];
  const days = sheet.days();
  const spots = sheet.numbers(columns.map(([at]) => at));
  return columns.flatMap(([, quote], nth) =>
    spots[nth]!.flatMap((spot, at) => {
      if (Number.isNaN(spot)) return [];
      const place = { file: sheet.file, row: sheet.rowNumbers[at], day: days[at]! };
      if (spot > 0) return [{ place, row: { date: place.day, base: "EUR", quote, spot } }];
      throw new IndexwrightError(
        "bad-data",
        `The ${quote} rate ${spot} is not above zero.`,
        "Correct the row.",
        place,
      );
    }),
  );
}
