import type { Calendar, Day } from "@indexwright/calendars";
import { isDividend } from "@indexwright/corporate-actions";
import { countUpTo } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { Listing } from "./listing.js";
import type { Pricing, Restatement } from "./pricing.js";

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

/** The value traded in the window and the number of days with a close, counting only days in `only` if given. */
export function traded(
  listing: Listing,
  { after, day }: Window,
  rate: (day: Day) => number,
  only?: Calendar,
): { value: number; days: number } {
  const { days, closes, volumes } = listing;
  let value = 0;
  let count = 0;
  for (let at = countUpTo(days, after), end = countUpTo(days, day); at < end; at++) {
    if (!volumes) {
      const problem = "The prices table has no volume column, which average daily value traded needs.";
      throw new IndexwrightError("missing-data", problem, "Add the volumes.");
    }
    if (only && !only.includes(days[at]!)) continue;
    count++;
    if (volumes[at]! > 0) value += closes[at]! * volumes[at]! * rate(days[at]!);
  }
  return { value, days: count };
}

export function volatility(pricing: Pricing, listing: Listing, { after, day }: Window): number | undefined {
  const { days, closes, exDates } = listing;
  const first = countUpTo(days, after) - 1;
  const count = countUpTo(days, day) - 1 - first;
  if (first < 0 || count < 2) return undefined;
  let action = listing.actionsBy(days[first]!);
  let mean = 0;
  let squares = 0;
  // Welford's method: one pass, and exactly 0 for returns that are all alike.
  for (let n = 1; n <= count; n++) {
    const at = first + n;
    let ratio = closes[at]! / closes[at - 1]!;
    while (action < exDates.length && exDates[action]! <= days[at]!)
      ratio *= pricing.restatement(listing, action++).price;
    const logReturn = Math.log(ratio);
    const deviation = logReturn - mean;
    mean += deviation / n;
    squares += deviation * (logReturn - mean);
  }
  return Math.sqrt((squares / (count - 1)) * TRADING_DAYS_A_YEAR);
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
    if (isDividend(action)) perShare += pricing.amount(listing, action);
    else if (
      action.type === "split" ||
      action.type === "stock_dividend" ||
      action.type === "capital_reduction"
    ) {
      perShare /= pricing.restatement(listing, at).shares;
    }
  }
  return perShare / price;
}

export function realisedDividendYield(pricing: Pricing, listing: Listing, { after, day }: Window): number {
  let total = 0;
  for (const action of listing.actions.slice(listing.actionsBy(after), listing.actionsBy(day))) {
    if (!isDividend(action)) continue;
    const price = pricing.price(listing, action.exDate - 1);
    if (price) total += pricing.amount(listing, action) / price;
  }
  return total;
}
