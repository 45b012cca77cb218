import { groupBy } from "@indexwright/core";
import {
  countUpTo,
  CROSS_CURRENCIES,
  describePlace,
  type Finding,
  placeOf,
  type QuotedPair,
  quotedPairs,
  standardTables,
  type Table,
} from "@indexwright/core/host";
import { finding } from "./codes.js";
import { isNear } from "./noise.js";
import { short } from "./wording.js";

/** 5%, which itself passes however the doubles fall. */
const APART = Math.log(1.05) + 1e-12;

/** A row of the fx table. */
interface Quote {
  readonly pair: QuotedPair;
  readonly at: number;
}

const between = (...currencies: string[]): string => currencies.sort().join();

function quoteOn(pairs: readonly QuotedPair[], day: number): Quote | undefined {
  for (const pair of pairs) {
    const at = countUpTo(pair.days, day) - 1;
    if (pair.days[at] === day) return { pair, at };
  }
  return undefined;
}

/** What one of `base`, which is either of the pair's currencies, is worth in the other. */
function worth({ pair, at }: Quote, base: string): number {
  const rate = (pair.spots[at]! * pair.baseUnits) / ((pair.units?.[at] || 1) * pair.quoteUnits);
  return base === pair.base ? rate : 1 / rate;
}

function describe({ pair, at }: Quote): string {
  const unit = pair.units?.[at] || 1;
  return `${pair.name} of ${short(pair.spots[at]!)}${unit === 1 ? "" : ` per ${unit}`}`;
}

/** Holds each rate against the others of its day that give the same pair. */
export function checkAgreement(fx: Table, findings: Finding[]): void {
  const place = ({ pair, at }: Quote) => placeOf(standardTables.fx, fx, pair.firstRow + at);
  const cite = (quote: Quote): string => {
    const { file, row } = place(quote);
    return `${describe(quote)} (${describePlace({ file, row })})`;
  };
  const alike = groupBy(quotedPairs(fx), ({ base, quote }) => between(base, quote));
  // Three rates that do not fit are one fault, from whichever of them it is seen.
  const triangles = new Set<string>();

  const contradiction = (own: Quote, earlier: readonly QuotedPair[]): void => {
    const { base, quote, days, baseUnits, quoteUnits } = own.pair;
    const report = (problem: string): void =>
      void findings.push(finding("fx-contradiction", `${describe(own)} ${problem}.`, place(own)));
    if (base === quote && !isNear(worth(own, base), 1, APART))
      return report(`is more than 5% from the fixed rate of ${quoteUnits / baseUnits}`);
    for (const pair of earlier) {
      const other = quoteOn([pair], days[own.at]!);
      if (!other || isNear(worth(own, base), worth(other, base), APART)) continue;
      const due = (worth(other, base) * own.pair.spots[own.at]!) / worth(own, base);
      return report(`is more than 5% from the ${short(due)} that ${cite(other)} gives on the same day`);
    }
  };

  const offCross = (pair: QuotedPair, through: string): void => {
    const { base, quote } = pair;
    const [firsts, seconds] = [alike.get(between(base, through)), alike.get(between(through, quote))];
    if (new Set([base, quote, through]).size < 3 || !firsts || !seconds) return;
    pair.days.forEach((day, at) => {
      const [own, first, second] = [{ pair, at }, quoteOn(firsts, day), quoteOn(seconds, day)];
      if (!first || !second) return;
      const cross = worth(first, base) * worth(second, through);
      if (isNear(worth(own, base), cross, APART)) return;
      const triangle = `${between(base, quote, through)} ${day}`;
      if (triangles.has(triangle)) return;
      triangles.add(triangle);
      const due = short((cross * pair.spots[at]!) / worth(own, base));
      const message = `${describe(own)} is more than 5% from its cross of ${due}, which ${cite(first)} and ${cite(second)} give on the same day.`;
      findings.push(finding("fx-off-cross", message, place(own)));
    });
  };

  for (const pairs of alike.values()) {
    pairs.forEach((pair, position) => {
      const earlier = pairs.slice(0, position);
      if (position > 0 || pair.base === pair.quote)
        pair.days.forEach((_, at) => contradiction({ pair, at }, earlier));
    });
  }
  for (const through of CROSS_CURRENCIES)
    for (const pair of [...alike.values()].flat()) offCross(pair, through);
}
