import type { Calendar, Day } from "@indexwright/calendars";
import { type Action, isDividend } from "@indexwright/corporate-actions";
import { IndexwrightError } from "../errors.js";
import type { Curve } from "./curve.js";
import type { Listing } from "./listing.js";
import { LogReturns } from "./log-returns.js";
import { bonusRatio, type Pricing, type Restatement } from "./pricing.js";
import { isRename } from "./renames.js";

// Each measure reads only its own window. Running sums would be quicker, but their last digits would depend on
// where the data begins, and a replay from less history could then differ.

/** The days in (after, day]. */
export interface Window {
  readonly after: Day;
  readonly day: Day;
}

const TRADING_DAYS_A_YEAR = 252;

/** The product of one kind of restatement over the actions that went ex in the window. */
export function growth(
  pricing: Pricing,
  listing: Listing,
  { after, day }: Window,
  of: keyof Restatement,
): number {
  let product = 1;
  for (let at = listing.actionsBy(after), end = listing.actionsBy(day); at < end; at++) {
    product *= pricing.restatement(listing, at)[of];
  }
  return product;
}

/** The days of a window that are in a calendar. */
export interface CountedDays {
  /** By the days since the window's `after`. */
  readonly isCounted: Uint8Array;
  readonly count: number;
}

export function countedDays(calendar: Calendar, { after, day }: Window): CountedDays {
  const days = calendar.between(after, day);
  const isCounted = new Uint8Array(Math.max(0, day - after + 1));
  for (const each of days) isCounted[each - after] = 1;
  return { isCounted, count: days.length };
}

/** The parts of a window between a security's renames, each with the listing that it traded as. */
export function stretches(listing: Listing, window: Window): (readonly [Listing, Window])[] {
  const { past } = listing;
  if (!past || past.until - 1 <= window.after) return [[listing, window]];
  const eve = past.until - 1;
  return [
    ...stretches(past.traded, { after: window.after, day: eve }),
    [listing, { after: eve, day: window.day }],
  ];
}

/** The value traded in the window, on the days of `only` if that is given. */
export function traded(listing: Listing, { after, day }: Window, rates: Curve, only?: CountedDays): number {
  const { days, closes, volumes } = listing;
  let value = 0;
  for (let at = listing.closeAt(after) + 1, last = listing.closeAt(day); at <= last; at++) {
    if (!volumes) {
      const problem = "The prices table has no volume column, which average daily value traded needs.";
      throw new IndexwrightError("missing-data", problem, "Add the volumes.");
    }
    if (only && only.isCounted[days[at]! - after] === 0) continue;
    if (volumes[at]! > 0) value += closes[at]! * volumes[at]! * rates.on(days[at]!);
  }
  return value;
}

function variance(values: Float64Array, from: number, count: number): number {
  // Deviations from the first, so that values that are all alike give exactly 0.
  const origin = values[from]!;
  let total = 0;
  let squares = 0;
  for (let at = from; at < from + count; at++) {
    const deviation = values[at]! - origin;
    total += deviation;
    squares += deviation * deviation;
  }
  return Math.max(0, squares - (total * total) / count) / (count - 1);
}

export function volatility(pricing: Pricing, listing: Listing, { after, day }: Window): number | undefined {
  const first = listing.closeAt(after);
  const count = listing.closeAt(day) - first;
  if (first < 0 || count < 2) return undefined;
  const returns = (listing.returns ??= new LogReturns(
    listing,
    (at) => pricing.restatement(listing, at).price,
  ));
  const from = returns.cover(first, count);
  return Math.sqrt(variance(returns.values, from, count) * TRADING_DAYS_A_YEAR);
}

export function priceReturn(pricing: Pricing, listing: Listing, window: Window): number | undefined {
  const [from, to] = [pricing.price(listing, window.after), pricing.price(listing, window.day)];
  return from && to !== undefined ? (to * growth(pricing, listing, window, "price")) / from - 1 : undefined;
}

export function dividendYield(
  pricing: Pricing,
  listing: Listing,
  { after, day }: Window,
): number | undefined {
  const price = pricing.price(listing, day);
  if (!price) return undefined;
  let perShare = 0;
  for (let at = listing.actionsBy(after), end = listing.actionsBy(day); at < end; at++) {
    const action = listing.actions[at]!;
    if (isDividend(action)) perShare += pricing.amount(action);
    else if (action.type === "split" || action.type === "capital_reduction" || action.type === "rename") {
      perShare /= pricing.restatement(listing, at).price;
    } else if (action.type === "stock_dividend") {
      const isSame = ({ id, exDate, type }: Action): boolean =>
        id === action.id && exDate === action.exDate && type === action.type;
      const sameDay = listing.actions.filter(isSame);
      if (sameDay[0] === action) perShare /= bonusRatio(sameDay);
    }
  }
  return perShare / price;
}

export function realisedDividendYield(pricing: Pricing, listing: Listing, { after, day }: Window): number {
  let total = 0;
  for (const action of listing.actions.slice(listing.actionsBy(after), listing.actionsBy(day))) {
    if (!isDividend(action)) continue;
    let price = pricing.price(listing, action.exDate - 1);
    // A dividend of the new id on the day of a rename is per new share, and the price before it is per old one.
    const rename = listing.actions
      .slice(listing.actionsBy(action.exDate - 1), listing.actions.indexOf(action))
      .find(isRename);
    if (price && rename) price /= pricing.restatement(listing, listing.actions.indexOf(rename)).price;
    if (price) total += pricing.amount(action) / price;
  }
  return total;
}
