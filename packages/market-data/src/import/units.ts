import { formatDay, groupBy } from "@indexwright/core";
import { counted, minorUnitOf } from "@indexwright/core/host";
import { isUnitChange } from "../check/noise.js";
import { short } from "../check/wording.js";
import type { Notes } from "./notes.js";
import { placeOfQuote, type Quote, type Series } from "./series.js";

/** Any vendor's closes can be off by this factor, whatever their currency. */
const HUNDRED = 100;

/** Whether a close moves so far that it may have changed its unit, which the listing's currency then tells. */
export function needsCurrency({ quotes }: Series): boolean {
  const closes = quotes.map(({ close }) => close).filter((close) => close > 0);
  return closes.some((close) => Math.max(close / closes[0]!, closes[0]! / close) > HUNDRED / 5);
}

/** The quotes with a close, by the power of 10 that their unit is from the first one's. */
function byUnit({ quotes }: Series, factors: readonly number[]): Map<number, Quote[]> {
  let power = 0;
  let last = NaN;
  const priced = quotes.filter(({ close }) => close > 0);
  return groupBy(priced, (quote) => {
    const splits = quote.split > 0 ? quote.split !== 1 : quote.priceFactor > 0 && quote.priceFactor !== 1;
    const factor = splits ? undefined : factors.find((per) => isUnitChange(quote.close / last, per));
    if (factor) power += Math.sign(quote.close - last) * Math.log10(factor);
    last = quote.close;
    return power;
  });
}

/** Finds the closes that are in pounds among pence, or the other way round. On request it converts the fewer. */
export function settleUnits(
  series: Series,
  currency: string | undefined,
  repair: boolean,
  notes: Notes,
): void {
  const factors = [HUNDRED, minorUnitOf(currency ?? "")?.per ?? HUNDRED];
  const [usual, ...others] = [...byUnit(series, factors)].sort(([, a], [, b]) => b.length - a.length);
  for (const [power, quotes] of others) {
    const factor = 10 ** (usual![0] - power);
    const [first, last] = [quotes[0]!, quotes.at(-1)!];
    const which = `${counted(quotes.length, "close")}${quotes.length > 1 ? ` through ${formatDay(last.day)}` : ""}`;
    const place = placeOfQuote(series, first);
    if (!repair) {
      notes.warn(
        "unit-change",
        `The unit of ${which} differs from that of the others by a factor of ${10 ** Math.abs(usual![0] - power)}.`,
        place,
      );
      continue;
    }
    const message = `To match the unit of the others, ${which} ${quotes.length > 1 ? "are" : "is"} multiplied by ${short(factor)}.`;
    notes.warn("unit-repaired", message, place);
    for (const quote of quotes) {
      quote.close = Number((quote.close * factor).toPrecision(15));
      quote.adjustedClose *= factor;
    }
  }
}
