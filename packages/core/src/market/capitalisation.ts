import type { Day } from "@indexwright/calendars";
import { COUNT, FRACTION } from "./facts.js";
import { growth, type OfListing } from "./measures.js";
import type { Store } from "./store.js";

export function sharesOutstanding({ facts, pricing }: Store, day: Day): OfListing {
  const [countOf, asOf] = [facts.values("shares_outstanding", COUNT), facts.asOf("shares_outstanding")];
  return (listing) => {
    const count = countOf(listing, day);
    if (!count) return undefined;
    if (listing.capitalChanges.length === 0) return count;
    return count * growth(pricing, listing, { after: asOf(listing, day)!, day }, "shares");
  };
}

/** From a security's currency into that of the measure. */
type RateFrom = (currency: string) => number;

export function marketCap(store: Store, day: Day, rateFrom: RateFrom): OfListing {
  const sharesOf = sharesOutstanding(store, day);
  return (listing) => {
    const shares = sharesOf(listing);
    const price = shares === undefined ? undefined : store.pricing.price(listing, day);
    return price === undefined ? undefined : shares! * price * rateFrom(listing.currency);
  };
}

export function freeFloatMarketCap(store: Store, day: Day, rateFrom: RateFrom): OfListing {
  const [capOf, freeFloatOf] = [marketCap(store, day, rateFrom), store.facts.values("free_float", FRACTION)];
  return (listing) => {
    const freeFloat = freeFloatOf(listing, day);
    const cap = freeFloat === undefined ? undefined : capOf(listing);
    return cap === undefined ? undefined : cap * freeFloat!;
  };
}
