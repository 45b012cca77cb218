import { IndexwrightError } from "@indexwright/core";
import { counted } from "@indexwright/core/host";
import { isNear } from "../check/noise.js";
import { short } from "../check/wording.js";
import {
  compareDividends,
  netOfSplit,
  recoverDividends,
  recoverSplits,
  splitsBetweenCloses,
  type Step,
  stepsOf,
} from "./adjusted-close.js";
import type { Notes } from "./notes.js";
import { roundRatio } from "./precision.js";
import { placeOfQuote, type Quote, type Series } from "./series.js";
import type { Adjusted } from "./vendors.js";

/** Vendors store a ratio's inverse to six digits, and so give 7:1 as 7.000007. */
const RATIO_ERROR = 1e-5;
/** A smaller split than this is lost in a day's own move. */
const VISIBLE_SPLIT = 1.2;

/** `adjusted` is for both splits and dividends. */
export type Closes = "as-traded" | "split-adjusted" | "adjusted";

const CLOSES: Readonly<Record<Closes, Adjusted>> = {
  "as-traded": "nothing",
  "split-adjusted": "splits",
  adjusted: "splits and dividends",
};

export function closesFlag(closes: Closes | undefined): Adjusted | undefined {
  return closes && CLOSES[closes];
}

/** The shares after the day's split for each one before it. */
export function splitOf({ split, priceFactor }: Quote): number {
  const ratio = split || 1 / priceFactor;
  return ratio > 0 && ratio < Infinity ? (roundRatio(ratio, RATIO_ERROR) ?? ratio) : 1;
}

/** Whether the closes of a file from an unknown vendor follow the splits that it lists. */
function shownAdjustment(series: Series): Adjusted {
  const { quotes } = series;
  const votes = quotes.flatMap((quote, at) => {
    const ratio = splitOf(quote);
    const before = ratio === 1 ? undefined : quotes.slice(0, at).findLast(({ close }) => close > 0);
    if (!before) return [];
    const move = quote.close / before.close;
    const step = move / (quote.adjustedClose / before.adjustedClose);
    const size = Math.abs(Math.log(ratio));
    const sign = step > 0 ? step : size >= Math.log(VISIBLE_SPLIT) ? move : NaN;
    const fits = (expected: number): boolean => isNear(sign, expected, size / 3);
    return { quote, adjusted: fits(1 / ratio) ? "nothing" : fits(1) ? "splits" : undefined } as const;
  });
  const shown = new Set(votes.flatMap(({ adjusted }) => adjusted ?? []));
  if (votes.length === 0) return series.figures.has("adjustedClose") ? "splits" : "nothing";
  if (shown.size === 1) return [...shown][0]!;
  const problem =
    "The file lists this split, but does not show whether the earlier closes are adjusted for it.";
  const remedy = "Give --closes as-traded or --closes split-adjusted.";
  throw new IndexwrightError("config", problem, remedy, placeOfQuote(series, votes[0]!.quote));
}

function leaveOutDividends(series: Series, isStated: boolean, notes: Notes): void {
  const { id, file, quotes } = series;
  const listed = quotes.filter(({ dividend }) => dividend > 0);
  for (const quote of listed) quote.dividend = NaN;
  const why = isStated
    ? "The closes are"
    : "The file is laid out as yfinance's and has no Adj Close, so its closes are taken to be";
  const left =
    listed.length > 0
      ? `Its ${counted(listed.length, "dividend")} would count twice, and none is`
      : "No dividend is";
  const message = `${why} already adjusted for dividends. ${left} imported: a price index on these closes gives the total return.`;
  notes.warn("adjusted-closes", message, { file, id });
}

/** Some files give a 2:1 split as 0.5. Read the usual way, the difference would be recovered as a huge dividend. */
function refuseInverseSplits(series: Series, steps: readonly Step[]): void {
  for (const { quote, factor } of steps) {
    const ratio = splitOf(quote);
    const size = Math.abs(Math.log(ratio));
    if (size < Math.log(VISIBLE_SPLIT) || !isNear(factor, ratio, size / 3)) continue;
    const problem = `The file lists a split of ${short(ratio)} shares for each, but its adjusted close shows one of ${short(1 / ratio)}.`;
    const remedy = "Write each split as the shares after it for one before it.";
    throw new IndexwrightError("bad-data", problem, remedy, placeOfQuote(series, quote));
  }
}

/** Takes from the adjusted close only what the file does not list. Returns what the closes prove to be adjusted for. */
function readAdjustedClose(series: Series, adjusted: Adjusted, listsSplits: boolean, notes: Notes): Adjusted {
  const { id, figures } = series;
  if (adjusted === "nothing" && listsSplits && figures.has("dividend")) return adjusted;
  const steps = stepsOf(series, notes);
  if (adjusted === "nothing") refuseInverseSplits(series, steps);
  const isAsTraded = (!listsSplits && recoverSplits(series, steps, adjusted)) || adjusted === "nothing";
  if (isAsTraded && !listsSplits) {
    notes.assume("The file lists no splits, so they are recovered from the adjusted close.", id);
  }
  const net = steps.map((step): Step => (isAsTraded ? netOfSplit(step, splitOf(step.quote)) : step));
  if (figures.has("dividend")) compareDividends(series, net, notes);
  else {
    notes.assume("Dividends are recovered from the adjusted close.", id);
    recoverDividends(series, net, notes);
  }
  return isAsTraded ? "nothing" : adjusted;
}

function assumptionOn({ figures, vendor }: Series, adjusted: Adjusted, listsSplits: boolean): string {
  const isRecovered = figures.has("adjustedClose");
  const lacking = [
    ...(figures.has("dividend") || isRecovered || adjusted === "splits and dividends" ? [] : ["dividends"]),
    ...(listsSplits || isRecovered || adjusted !== "nothing" ? [] : ["splits"]),
  ];
  const gap =
    lacking.length > 0 ? ` The file has no ${lacking.join(" or ")}: add them to the actions table.` : "";
  if (vendor.name === "Alpha Vantage weekly") {
    return "Closes are as traded. Dividends, splits and volumes are dated at the end of their week or month.";
  }
  if (adjusted === "nothing") return `Closes are taken to be as traded.${gap}`;
  return listsSplits
    ? `Closes, volumes and dividends came adjusted for later splits, which is undone for the splits in the file.${gap}`
    : `The file does not list splits, so closes before a split stay divided by it.${gap}`;
}

/**
 * Settles a series' dividends and splits. Returns for each quote the product of the later splits by which the vendor
 * divided it, or undefined if it is as traded.
 */
export function settleAdjustment(
  series: Series,
  stated: Adjusted | undefined,
  notes: Notes,
): number[] | undefined {
  const { id, vendor, figures, quotes } = series;
  const hasBoth = figures.has("tradedClose");
  const listsSplits = hasBoth || figures.has("split") || figures.has("priceFactor");
  const afterFile = hasBoth ? splitsBetweenCloses(series) : 1;
  let adjusted = hasBoth ? "splits" : (stated ?? vendor.adjusted ?? shownAdjustment(series));
  if (adjusted === "splits and dividends") leaveOutDividends(series, stated !== undefined, notes);
  else if (figures.has("adjustedClose")) adjusted = readAdjustedClose(series, adjusted, listsSplits, notes);
  notes.assume(assumptionOn(series, adjusted, listsSplits), id);
  if (adjusted === "nothing") return undefined;
  const products = quotes.map(() => afterFile);
  for (let at = quotes.length - 2; at >= 0; at--) products[at] = products[at + 1]! * splitOf(quotes[at + 1]!);
  return products;
}
