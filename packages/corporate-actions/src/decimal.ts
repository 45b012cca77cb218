import { Decimal as Library } from "decimal.js";

/** The one decimal type of the project: 40 significant digits, half up, and never printed with an exponent. */
export const Decimal: typeof Library = Library.clone({
  precision: 40,
  rounding: Library.ROUND_HALF_UP,
  toExpNeg: -9e15,
  toExpPos: 9e15,
});
export type Decimal = Library;

/** The digits that are trusted. The six beyond absorb the error of quotients that do not terminate. */
const TRUSTED_DIGITS = 34;

/**
 * Rounds half up, or not at all where the guideline gives no `places`.
 * A true 1.005 that division left as 1.00499…9 still becomes 1.01.
 */
export function round(value: Decimal, places: number | undefined): Decimal {
  if (places === undefined || value.decimalPlaces() <= places) return value;
  return value.toSignificantDigits(TRUSTED_DIGITS).toDecimalPlaces(places);
}
