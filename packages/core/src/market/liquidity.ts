import type { Calendar } from "@indexwright/calendars";
import { remember } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { Curve } from "./curve.js";
import type { Listing } from "./listing.js";
import type { OfListing, Window } from "./measures.js";
import type { Store } from "./store.js";

/** The days of a window that are in a calendar. */
interface CountedDays {
  /** By the days since the window's `after`. */
  readonly isCounted: Uint8Array;
  readonly count: number;
}

function countedDays(calendar: Calendar, { after, day }: Window): CountedDays {
  const days = calendar.between(after, day);
  const isCounted = new Uint8Array(Math.max(0, day - after + 1));
  for (const each of days) isCounted[each - after] = 1;
  return { isCounted, count: days.length };
}

/** A part of a window between a security's renames, with the listing that it traded as. */
interface Stretch {
  readonly then: Listing;
  readonly part: Window;
}

function stretches(listing: Listing, window: Window): Stretch[] {
  const { past } = listing;
  if (!past || past.until - 1 <= window.after) return [{ then: listing, part: window }];
  const eve = past.until - 1;
  return [
    ...stretches(past.traded, { after: window.after, day: eve }),
    { then: listing, part: { after: eve, day: window.day } },
  ];
}

/** The value traded in the window, on the days of `only` if that is given. */
function traded(listing: Listing, { after, day }: Window, rates: Curve, only?: CountedDays): number {
  const { days, closes, volumes } = listing;
  let value = 0;
  for (let last = listing.closeAt(day), at = listing.closeAtStart(after) + 1; at <= last; at++) {
    if (!volumes) {
      const problem = "The prices table has no volume column, which average daily value traded needs.";
      throw new IndexwrightError("missing-data", problem, "Add the volumes.");
    }
    if (only && only.isCounted[days[at]! - after] === 0) continue;
    if (volumes[at]! > 0) value += closes[at]! * volumes[at]! * rates.on(days[at]!);
  }
  return value;
}

export function adv({ rates }: Store, window: Window, currency: string): OfListing {
  return (listing) => {
    let value = 0;
    for (const { then, part } of stretches(listing, window))
      value += traded(then, part, rates.daily(then.currency, currency));
    return value / (listing.closeAt(window.day) - listing.closeAtStart(window.after));
  };
}

export function advOverFullDays({ rates, exchanges }: Store, window: Window, currency: string): OfListing {
  const byExchange = new Map<string, CountedDays>();
  return (listing) => {
    let value = 0;
    let count = 0;
    for (const { then, part } of stretches(listing, window)) {
      const { exchange } = then.on(part.day);
      const counted = (): CountedDays => countedDays(exchanges.fullDays(exchange), part);
      const fullDays = part === window ? remember(byExchange, exchange, counted) : counted();
      value += traded(then, part, rates.daily(then.currency, currency), fullDays);
      count += fullDays.count;
    }
    return value / count;
  };
}
