import { formatDay } from "@indexwright/core";
import { isNear } from "../check/noise.js";
import { counted, short } from "../check/wording.js";
import type { Notes } from "./notes.js";
import { FLOAT_ERROR, roundingOf, roundRatio, simplest } from "./precision.js";
import { placeOfQuote, type Quote, type Series } from "./series.js";

/** Yahoo's adjusted closes are the result of several operations on 32-bit floats. */
const ARITHMETIC_ERROR = 16 * FLOAT_ERROR;
/** A dividend and the adjusted close agree if they are this close, as vendors' formulas differ a little. */
const AGREEMENT = 0.1;

/** What the adjusted close implies of the time between two closes. */
interface Step {
  readonly before: Quote;
  readonly quote: Quote;
  /** With f = adjusted close / close, the earlier f over the later. */
  readonly factor: number;
  /** The earlier close × (1 − factor). */
  readonly dividend: number;
  /** How far rounding may have taken `dividend`. */
  readonly error: number;
}

function stepsOf(series: Series, notes: Notes): Step[] {
  const priced = series.quotes.filter(({ close }) => close > 0);
  const unusable = priced.filter(({ adjustedClose }) => !(adjustedClose > 0));
  if (unusable.length > 0) {
    const message = `The adjusted close is missing or not above zero on ${counted(unusable.length, "day")}, through ${formatDay(unusable.at(-1)!.day)}, so it says nothing of dividends there.`;
    notes.warn("unusable-adjusted-close", message, placeOfQuote(series, unusable[0]!));
  }
  const closeRounding = roundingOf(priced.map(({ close }) => close));
  const adjustedRounding = roundingOf(priced.map(({ adjustedClose }) => adjustedClose));
  // Closes with few decimals beside adjusted closes with many were not rounded: they are as traded.
  const errorOf = ({ close, adjustedClose }: Quote): number =>
    Math.min(closeRounding(close), adjustedRounding(close)) / close +
    adjustedRounding(adjustedClose) / adjustedClose;

  const usable = priced.filter(({ adjustedClose }) => !Number.isNaN(adjustedClose));
  return usable.slice(1).flatMap((quote, at) => {
    const before = usable[at]!;
    if (before.adjustedClose <= 0 || quote.adjustedClose <= 0) return [];
    const factor = before.adjustedClose / before.close / (quote.adjustedClose / quote.close);
    const error = before.close * (ARITHMETIC_ERROR + errorOf(before) + errorOf(quote));
    return [{ before, quote, factor, dividend: before.close * (1 - factor), error }];
  });
}

/** The split that a step stands for: in some files the closes are as traded, and only the adjusted ones follow it. */
function splitIn({ before, factor, error }: Step): number | undefined {
  if (isNear(factor, 1, Math.log(1.4))) return undefined;
  // A large dividend could pass for some ratio or other, so only the likes of 2:1, 3:2 and 1:10 count.
  return roundRatio(1 / factor, (2 * error) / before.close, [1, 2]);
}

/** Fills in the dividends of a file that has no column for them. Returns whether its closes show splits. */
export function recoverDividends(series: Series, notes: Notes): boolean {
  let showsSplits = false;
  for (const step of stepsOf(series, notes)) {
    const { quote, dividend, error } = step;
    if (Math.abs(dividend) <= 2 * error) continue;
    const split = series.figures.has("split") ? undefined : splitIn(step);
    if (split !== undefined) {
      quote.split = split;
      showsSplits = true;
    } else if (dividend > 0) quote.dividend = simplest(dividend, error);
    else {
      const message = `The adjusted close implies a dividend of ${short(dividend, 4)}, which is left out.`;
      notes.warn("adjusted-close-mismatch", message, placeOfQuote(series, quote));
    }
  }
  return showsSplits;
}

/** Warns where a file's dividends and its adjusted close tell different stories. The dividends are taken as they are. */
export function compareDividends(series: Series, notes: Notes): void {
  const paid = series.quotes.filter(({ dividend }) => dividend > 0);
  for (const { before, quote, dividend: implied, error } of stepsOf(series, notes)) {
    const listed = paid.filter(({ day }) => day > before.day && day <= quote.day);
    const total = listed.reduce((sum, { dividend }) => sum + dividend, 0);
    if (Math.abs(implied - total) <= 2 * error + AGREEMENT * total) continue;
    const lists = total > 0 ? `a dividend of ${short(total)}, which is imported` : "no dividend";
    const implies = Math.abs(implied) <= 2 * error ? "none" : `one of ${short(implied, 3)}`;
    const message = `The file lists ${lists}, but its adjusted close implies ${implies}.`;
    notes.warn("adjusted-close-mismatch", message, placeOfQuote(series, listed[0] ?? quote));
  }
}
