import { formatDay } from "@indexwright/core";
import { counted } from "@indexwright/core/host";
import { isNear } from "../check/noise.js";
import { short } from "../check/wording.js";
import type { Notes } from "./notes.js";
import { FLOAT_ERROR, roundingOf, roundRatio, simplest } from "./precision.js";
import { placeOfQuote, type Quote, type Series } from "./series.js";
import type { Adjusted } from "./vendors.js";

/** Yahoo's adjusted closes are the result of several operations on 32-bit floats. */
const ARITHMETIC_ERROR = 16 * FLOAT_ERROR;
/** A dividend and the adjusted close agree if they are this close, as vendors' formulas differ a little. */
const AGREEMENT = 0.1;

/** What the adjusted close implies of the time between two closes. */
export interface Step {
  readonly before: Quote;
  readonly quote: Quote;
  /** With f = adjusted close / close, the earlier f over the later. */
  readonly factor: number;
  /** The earlier close × (1 − factor). */
  readonly dividend: number;
  /** How far rounding may have taken `dividend`. */
  readonly error: number;
}

export function stepsOf(series: Series, notes: Notes): Step[] {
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

function paidIn({ before, quote }: Step, paid: readonly Quote[]): Quote[] {
  return paid.filter(({ day }) => day > before.day && day <= quote.day);
}

const totalOf = (paid: readonly Quote[]): number => paid.reduce((sum, { dividend }) => sum + dividend, 0);

/** A step without its split, in money for each share after it. */
export function netOfSplit(step: Step, ratio: number): Step {
  const factor = step.factor * ratio;
  return { ...step, factor, dividend: (step.before.close / ratio) * (1 - factor) };
}

/**
 * Fills in the splits of a file that does not list them, and returns whether there are any. They show where the
 * closes are as traded and only the adjusted ones follow them.
 */
export function recoverSplits(series: Series, steps: readonly Step[], adjusted: Adjusted): boolean {
  const paid = series.quotes.filter(({ dividend }) => dividend > 0);
  const isAsTraded = adjusted === "nothing";
  const listsDividends = series.figures.has("dividend");
  // A large dividend could pass for some ratio or other, so in Yahoo's files only the likes of 2:1, 3:2 and 1:10 count.
  const isLikely = isAsTraded || series.vendor.mayBeAsTraded;
  const least = isAsTraded && listsDividends ? 1.01 : isLikely ? 1.09 : 1.4;
  let found = false;
  for (const step of steps) {
    const { before, quote, factor, error } = step;
    const listed = paidIn(step, paid);
    const paidOut = totalOf(listed) / before.close;
    const tolerance = (2 * error) / before.close + AGREEMENT * paidOut;
    // A dividend in the same week as a split may be for each share before it, or after it.
    const ratios = [1 / (factor + paidOut), (1 - paidOut) / factor];
    if (ratios.some((ratio) => !(ratio > 0) || isNear(ratio, 1, Math.log(least) + 2 * AGREEMENT * paidOut)))
      continue;
    const rounded = ratios.map((ratio) => roundRatio(ratio, tolerance, isLikely ? undefined : [1, 2]));
    const misses = ratios.map((ratio, at) => Math.abs(ratio / (rounded[at] ?? 0) - 1));
    const best = misses[1]! < misses[0]! ? 1 : 0;
    const isBeyondDoubt = isAsTraded && listsDividends && !isNear(ratios[0]!, 1, Math.log(1.2));
    const split = rounded[best] ?? (isBeyondDoubt ? simplest(ratios[0]!, tolerance) : undefined);
    if (split === undefined || split === 1) continue;
    quote.split = split;
    if (best === 1) quote.dividend /= split;
    found = true;
  }
  return found;
}

/** Sharadar's splits are the steps between its two closes. Returns the ratio of those after the file's last row. */
export function splitsBetweenCloses({ quotes }: Series): number {
  const priced = quotes.filter(({ close, tradedClose }) => close > 0 && tradedClose > 0);
  const rounding = roundingOf(priced.map(({ close }) => close));
  const scaleOf = ({ close, tradedClose }: Quote): number => tradedClose / close;
  const errorOf = ({ close, tradedClose }: Quote): number =>
    rounding(close) / close + rounding(tradedClose) / tradedClose;
  const ratioOf = (ratio: number, error: number): number =>
    roundRatio(ratio, error) ?? simplest(ratio, ratio * error);
  priced.slice(1).forEach((quote, at) => {
    const before = priced[at]!;
    const ratio = ratioOf(scaleOf(before) / scaleOf(quote), 1.5 * (errorOf(before) + errorOf(quote)));
    if (ratio !== 1 && !(quote.split > 0)) quote.split = ratio;
  });
  const last = priced.at(-1);
  return last ? ratioOf(scaleOf(last), errorOf(last)) : 1;
}

/** Yahoo sets a dividend against the close before it. Others set it against that of its ex-date, with itself added. */
const FORMULAS = [
  ({ dividend }: Step): number => dividend,
  ({ quote, factor }: Step): number => quote.close * (1 / factor - 1),
] as const;

/** Fills in the dividends of a file that has no column for them. */
export function recoverDividends(series: Series, steps: readonly Step[], notes: Notes): void {
  const moved = steps.filter(({ dividend, error }) => Math.abs(dividend) > 2 * error);
  const [yahoo, other] = FORMULAS.map((formula) =>
    moved.map((step) => (step.dividend > 0 ? simplest(formula(step), step.error) : NaN)),
  ) as [number[], number[]];
  // Dividends are declared in few digits, which shows the formula of a vendor that is not Yahoo.
  const isOpen = series.figures.has("tradedClose") || series.vendor.adjusted === "nothing";
  const amounts = isOpen && other.join().length <= yahoo.join().length ? other : yahoo;
  moved.forEach(({ quote, dividend }, at) => {
    if (dividend > 0) quote.dividend = amounts[at]!;
    else {
      const message = `The adjusted close implies a dividend of ${short(dividend, 4)}, which is left out.`;
      notes.warn("adjusted-close-mismatch", message, placeOfQuote(series, quote));
    }
  });
}

/** Warns where a file's dividends and its adjusted close tell different stories. The dividends are taken as they are. */
export function compareDividends(series: Series, steps: readonly Step[], notes: Notes): void {
  const paid = series.quotes.filter(({ dividend }) => dividend > 0);
  for (const step of steps) {
    const { quote, dividend: implied, error } = step;
    const listed = paidIn(step, paid);
    if (listed.some(({ dividendCurrency }) => dividendCurrency)) continue;
    const total = totalOf(listed);
    if (Math.abs(implied - total) <= 2 * error + AGREEMENT * total) continue;
    const lists = total > 0 ? `a dividend of ${short(total)}, which is imported` : "no dividend";
    const implies = Math.abs(implied) <= 2 * error ? "none" : `one of ${short(implied, 3)}`;
    const message = `The file lists ${lists}, but its adjusted close implies ${implies}.`;
    notes.warn("adjusted-close-mismatch", message, placeOfQuote(series, listed[0] ?? quote));
  }
}
