import { type Day, formatDay, IndexwrightError, type Market, type MarketView } from "@indexwright/core";
import {
  type Finding,
  placeOf,
  type QuotedPair,
  quotedPairs,
  standardTables,
  type Table,
} from "@indexwright/core/host";
import { type Code, finding } from "./codes.js";
import { findGaps, weekdaysBetween } from "./continuity.js";
import { isNear } from "./noise.js";
import { checkAgreement } from "./rate-agreement.js";
import { short } from "./wording.js";

/** More weekdays than a fixing misses over Easter or New Year. */
const GAP_WEEKDAYS = 4;
const JUMP = Math.log(1.25);
const FORWARD_SPREAD = Math.log(1.1);

/** The first and last close of the securities that are quoted in a currency, and how many they are. */
export interface CurrencyUse {
  readonly first: Day;
  readonly last: Day;
  readonly securities: number;
}

function checkPair(market: Market, fx: Table, quoted: QuotedPair): Finding[] {
  const { name: pair, firstRow: from, days, forwards, units } = quoted;
  // For one of the base, as a pair's unit can change.
  const spots = quoted.spots.map((spot, at) => spot / (units?.[at] || 1));
  const findings: Finding[] = [];
  const report = (code: Code, at: number, message: string): void =>
    void findings.push(finding(code, message, placeOf(standardTables.fx, fx, from + at)));
  // A central bank's history goes back further than most datasets' closes.
  const matters = (at: number): boolean =>
    days[at]! >= (market.firstDay ?? -Infinity) && (days[at - 1] ?? -Infinity) < (market.lastDay ?? Infinity);

  const gaps = new Set(findGaps(days, GAP_WEEKDAYS));
  for (let at = 0; at < days.length; at++) {
    if (!matters(at)) continue;
    const spot = spots[at]!;
    if (gaps.has(at)) {
      const missed = weekdaysBetween(days[at - 1]!, days[at]! - 1);
      report(
        "fx-gap",
        at - 1,
        `${pair} has a gap of ${missed} weekdays after this rate, until ${formatDay(days[at]!)}.`,
      );
    } else if (at > 0 && !isNear(spot, spots[at - 1]!, JUMP)) {
      const cause = isNear(spot * spots[at - 1]!, 1, 0.05) ? ": one of the two is likely inverted" : "";
      report("fx-jump", at, `${pair} goes from ${short(spots[at - 1]!)} to ${short(spot)}${cause}.`);
    }
    const forward = forwards?.[at];
    if (forward && !isNear(forward, quoted.spots[at]!, FORWARD_SPREAD)) {
      report(
        "forward-off-spot",
        at,
        `The ${pair} forward of ${short(forward)} is far from the spot rate of ${short(quoted.spots[at]!)}.`,
      );
    }
  }
  return findings;
}

/** The day of the rate that holds on the view's day, if there is one. */
export function dayOfRate(view: MarketView, from: string, to: string): Day | undefined {
  try {
    return view.exactRate(from, to).day;
  } catch (error) {
    if (error instanceof IndexwrightError) return undefined;
    throw error;
  }
}

/** Whether each currency converts into the most common one, from the first close of both to the last. */
function checkCoverage(market: Market, uses: ReadonlyMap<string, CurrencyUse>, findings: Finding[]): void {
  const [commonest, ...others] = [...uses].sort(([, a], [, b]) => b.securities - a.securities);
  for (const [currency, use] of others) {
    const [main, mainUse] = commonest!;
    const first = Math.max(use.first, mainUse.first);
    const last = Math.max(first, Math.min(use.last, mainUse.last));
    const lastRate = dayOfRate(market.on(last), currency, main);
    const pair = `from ${currency} to ${main}`;
    if (dayOfRate(market.on(first + GAP_WEEKDAYS), currency, main) === undefined) {
      const message = `There is no exchange rate ${pair} ${lastRate === undefined ? "at all" : "yet"}, and there are closes in both.`;
      findings.push(finding("missing-rate", message, { day: first }));
    }
    if (lastRate !== undefined && weekdaysBetween(lastRate, last) > GAP_WEEKDAYS) {
      const message = `The rates ${pair} stop here, which leaves a gap until the last close on ${formatDay(last)}.`;
      findings.push(finding("fx-gap", message, { day: lastRate }));
    }
  }
}

export function checkRates(
  market: Market,
  uses: ReadonlyMap<string, CurrencyUse>,
  findings: Finding[],
): void {
  const { fx } = market.dataset;
  for (const pair of quotedPairs(fx)) for (const found of checkPair(market, fx!, pair)) findings.push(found);
  if (fx) checkAgreement(fx, findings);
  checkCoverage(market, uses, findings);
}
