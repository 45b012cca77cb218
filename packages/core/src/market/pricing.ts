import type { Day } from "@indexwright/calendars";
import {
  type Action,
  type Adjustment,
  Decimal,
  type Dividend,
  figure,
  isDividend,
  isExit,
  issuesOf,
  type PriceEffect,
  priceEffect,
  shareRatio,
} from "@indexwright/corporate-actions";
import { remember } from "../collections.js";
import { IndexwrightError, type Place } from "../errors.js";
import { standardTables } from "../tables/standard.js";
import { placeOf, rowsOf, type Table } from "../tables/table.js";
import type { Listing } from "./listing.js";
import type { Rates } from "./rates.js";

/** What an action did, for measures that look back across it. */
export interface Restatement {
  /** p / p*, or 1 for a dividend. */
  readonly price: number;
  /** By how much it multiplied the shares outstanding. */
  readonly shares: number;
}

const NO_CHANGE: Restatement = { price: 1, shares: 1 };
const ZERO = new Decimal(0);
const ONE = new Decimal(1);

/** A rename restates the security under its new id. Under the old one its last price stays as it was. */
function isFarewell({ type, id }: Action, listing: Listing): boolean {
  return type === "rename" && id === listing.id;
}

/** The shares that there are for each one after the stock dividends among one day's actions. */
export function bonusRatio(sameDay: readonly Action[]): number {
  return sameDay
    .reduce((sum, each) => (each.type === "stock_dividend" ? sum.plus(each.ratio) : sum), ONE)
    .toNumber();
}

/** Prices on any day, including those between an ex-date and the next close. */
export class Pricing {
  readonly #restatements = new Map<Action, Restatement>();

  constructor(
    private readonly listings: ReadonlyMap<string, Listing>,
    private readonly rates: Rates,
    private readonly actionsTable: Table | undefined,
  ) {}

  price(listing: Listing, day: Day): number | undefined {
    const at = listing.closeAt(day);
    if (
      at >= 0 &&
      (listing.days[at] === day || listing.actionsBy(day) === listing.actionsBy(listing.days[at]!))
    ) {
      return listing.closes[at];
    }
    return this.exactPrice(listing, day)?.toNumber();
  }

  exactPrice(listing: Listing, day: Day): Decimal | undefined {
    return this.#through(listing, day, listing.actionsBy(day));
  }

  effect(action: Adjustment, price: Decimal): PriceEffect | undefined {
    const effect = priceEffect(action, price, this.#distributed(action));
    if (!effect || effect.price.gt(0)) return effect;
    throw new IndexwrightError(
      "bad-data",
      `The ${action.type} takes the price from ${figure(price)} to ${figure(effect.price)}, which is not above zero.`,
      "Check its terms, its currency and its ex-date.",
      this.#placeOf(action),
    );
  }

  /** The gross amount of one of a listing's dividends, in the currency of the id that paid it. */
  amount(listing: Listing, { id, amount, currency, exDate }: Dividend): number {
    const own = (id === listing.id ? listing : this.listings.get(id)!).currency;
    return currency === own ? amount : amount * this.rates.daily(currency, own).on(exDate - 1);
  }

  /** Of the action at a position in the listing's actions. */
  restatement(listing: Listing, at: number): Restatement {
    const action = listing.actions[at]!;
    if (isDividend(action) || isExit(action) || isFarewell(action, listing)) return NO_CHANGE;
    if ("isAddedUp" in action && action.isAddedUp) return NO_CHANGE;
    return remember(this.#restatements, action, () => {
      const shares = shareRatio(action).toNumber();
      if (action.type === "rename")
        return { price: ONE.div(this.effect(action, ONE)!.price).toNumber(), shares };
      if (action.type !== "spin_off" && action.type !== "rights" && action.type !== "repurchase") {
        return { price: shares, shares };
      }
      const before = this.#through(listing, action.exDate - 1, at);
      const effect = before && this.effect(action, before);
      if (before && effect)
        return { price: before.div(effect.price).toNumber(), shares: effect.shareRatio.toNumber() };
      // Without a price nothing tells that rights are taken up, but a stock dividend of their day still counts.
      const bonus = bonusRatio(issuesOf(action));
      return { price: bonus, shares: bonus };
    });
  }

  /** The last close by `day`, taken through the later actions up to a position. */
  #through(listing: Listing, day: Day, end: number): Decimal | undefined {
    const at = listing.closeAt(day);
    const { origin } = listing;
    const since = at >= 0 ? listing.days[at] : origin?.exDate;
    if (since === undefined || since > day) return undefined;
    let price = new Decimal(at >= 0 ? listing.closes[at]! : origin!.price!);
    for (const action of listing.actions.slice(listing.actionsBy(since), end)) {
      if (!isExit(action) && !isFarewell(action, listing)) price = this.effect(action, price)?.price ?? price;
    }
    return price;
  }

  #distributed(action: Adjustment): Decimal {
    const inOwnCurrency = (value: Decimal, currency: string): Decimal => {
      const own = this.listings.get(action.id)!.currency;
      return currency === own ? value : value.times(this.rates.exact(currency, own, action.exDate - 1).value);
    };
    if (isDividend(action)) return inOwnCurrency(new Decimal(action.amount), action.currency);
    if (action.type === "rename") {
      const [from, to] = [this.listings.get(action.id)!.currency, this.listings.get(action.newId)!.currency];
      return from === to ? ZERO : this.rates.exact(from, to, action.exDate - 1).value;
    }
    if (action.type !== "spin_off") return ZERO;
    const child = this.listings.get(action.child)!.knownOn(action.exDate);
    const price = this.exactPrice(child, action.exDate);
    if (price) return inOwnCurrency(price.times(action.ratio), child.currency);
    throw new IndexwrightError(
      "missing-data",
      `The spun-off ${child.id} has no close by the ex-date, and the spin_off gives no price for it.`,
      "Add the close, or the child's estimated price in the action's price column.",
      this.#placeOf(action),
    );
  }

  #placeOf({ id, exDate, type }: Action): Place {
    const rows = rowsOf(standardTables.actions, this.actionsTable);
    const at = rows.findIndex((row) => row.id === id && row.ex_date === exDate && row.type === type);
    return at < 0 ? { id, day: exDate } : placeOf(standardTables.actions, this.actionsTable!, at);
  }
}
