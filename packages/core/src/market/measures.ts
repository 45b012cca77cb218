import type { Day } from "@indexwright/calendars";
import { type Action, isDividend } from "@indexwright/corporate-actions";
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

/** A measure of one window or day, before it is given by id. */
export type OfListing = (listing: Listing) => number | undefined;

const TRADING_DAYS_A_YEAR = 252;

/** The product of one kind of restatement over the actions that went ex in the window. */
export function growth(
  pricing: Pricing,
  listing: Listing,
  { after, day }: Window,
  of: keyof Restatement,
): number {
  let product = 1;
  for (const at of listing.capitalChanges) {
    const exDate = listing.exDates[at]!;
    if (exDate <= after || exDate > day) continue;
    product *= pricing.restatement(listing, at)[of];
  }
  return product;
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
  const last = listing.closeAt(day);
  const first = listing.closeAtStart(after);
  const count = last - first;
  if (first < 0 || count < 2) return undefined;
  const returns = (listing.returns ??= new LogReturns(
    listing,
    (at) => pricing.restatement(listing, at).price,
  ));
  const from = returns.cover(first, count);
  return Math.sqrt(variance(returns.values, from, count) * TRADING_DAYS_A_YEAR);
}

export function priceReturn(pricing: Pricing, listing: Listing, window: Window): number | undefined {
  const from = pricing.price(listing, window.after);
  const to = pricing.price(listing, window.day);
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
    if (isDividend(action)) perShare += pricing.amount(listing, action);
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
  for (let at = listing.actionsBy(after), end = listing.actionsBy(day); at < end; at++) {
    const action = listing.actions[at]!;
    if (!isDividend(action)) continue;
    let price = pricing.price(listing, action.exDate - 1);
    // A dividend of the new id on the day of a rename is per new share, and the price before it is per old one.
    const rename = listing.capitalChanges.find(
      (each) => each < at && listing.exDates[each] === action.exDate && isRename(listing.actions[each]!),
    );
    if (price && rename !== undefined) price /= pricing.restatement(listing, rename).price;
    if (price) total += pricing.amount(listing, action) / price;
  }
  return total;
}
