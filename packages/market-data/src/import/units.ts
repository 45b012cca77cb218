import { formatDay, groupBy } from "@indexwright/core";
import { counted } from "@indexwright/core/host";
import { isHundredfold } from "../check/noise.js";
import { short } from "../check/wording.js";
import type { Notes } from "./notes.js";
import { placeOfQuote, type Quote, type Series } from "./series.js";

/** The quotes with a close, by the power of 100 that their unit is from the first one's. */
function byUnit({ quotes }: Series): Map<number, Quote[]> {
  let power = 0;
  let last = NaN;
  const priced = quotes.filter(({ close }) => close > 0);
  return groupBy(priced, (quote) => {
    const splits = quote.split > 0 ? quote.split !== 1 : quote.priceFactor > 0 && quote.priceFactor !== 1;
    if (!splits && isHundredfold(quote.close / last)) power += Math.sign(quote.close - last);
    last = quote.close;
    return power;
  });
}

/** Finds the closes that are in pounds among pence, or the other way round. On request it converts the fewer. */
export function settleUnits(series: Series, repair: boolean, notes: Notes): void {
  const [usual, ...others] = [...byUnit(series)].sort(([, a], [, b]) => b.length - a.length);
  for (const [power, quotes] of others) {
    const factor = 100 ** (usual![0] - power);
    const [first, last] = [quotes[0]!, quotes.at(-1)!];
    const which = `${counted(quotes.length, "close")}${quotes.length > 1 ? ` through ${formatDay(last.day)}` : ""}`;
    const place = placeOfQuote(series, first);
    if (!repair) {
      notes.warn(
        "unit-change",
        `The unit of ${which} differs from that of the others by a factor of 100.`,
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
