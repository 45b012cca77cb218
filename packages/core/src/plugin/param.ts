import { tryParseDay } from "@indexwright/calendars";
import { z } from "zod";
import { currencyCode, exchangeCode, fraction, listingCountryCode } from "../tables/cells.js";

/** Declares a parameter from the guideline's value and a line for `indexwright plugins`. */
export type Param<Value> = (guideline: Value, description: string) => z.ZodDefault<z.ZodType<Value>>;

const MONTH = "expected a month's number, from 1 to 12";

function of<Value>(type: z.ZodType<Value>): Param<Value> {
  return (guideline, description) =>
    type.default(guideline as z.util.NoUndefined<Value>).describe(description);
}

/**
 * The usual kinds of parameter. Any other zod schema with a default does as well.
 *
 * @example
 * ```ts
 * const params = z.strictObject({ size: param.count(40, "Number of members"), cap: param.fraction(0.1, "Cap") });
 * ```
 */
export const param: {
  /** A whole number from 1. */
  readonly count: Param<number>;
  /** A whole number from 0 to 1000: days or months to look back or wait. */
  readonly span: Param<number>;
  /** A number from 0. */
  readonly amount: Param<number>;
  readonly fraction: Param<number>;
  readonly flag: Param<boolean>;
  readonly name: Param<string>;
  readonly currency: Param<string>;
  /** As ISO text. */
  readonly date: Param<string>;
  readonly months: Param<number[]>;
  readonly exchanges: Param<string[]>;
  readonly countries: Param<string[]>;
} = {
  count: of(z.int().min(1)),
  span: of(z.int().min(0).max(1000)),
  amount: of(z.number().min(0)),
  fraction: of(fraction),
  flag: of(z.boolean()),
  name: of(z.string().min(1)),
  currency: of(currencyCode),
  date: of(
    z.string().refine((text) => tryParseDay(text) !== undefined, "expected a date of the form YYYY-MM-DD"),
  ),
  months: of(z.array(z.int(MONTH).min(1, MONTH).max(12, MONTH)).min(1)),
  exchanges: of(z.array(exchangeCode).min(1)),
  countries: of(z.array(listingCountryCode).min(1)),
};
