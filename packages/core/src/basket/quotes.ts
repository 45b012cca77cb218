import { Decimal, round } from "@indexwright/corporate-actions";
import { remember } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { MarketView } from "../market/view.js";
import { roundedIfSure } from "../rounding.js";
import type { Rules } from "./rules.js";
import type { Position } from "./state.js";

/** A security, held or about to be. */
export type Priced = Omit<Position, "shares">;

/** The prices and rates that the calculation uses on one day: rounded, and with the committee's in place. */
export class Quotes {
  // Most days need neither.
  readonly #fixed: ReadonlyMap<string, number> | undefined;
  #prices: Map<string, Decimal> | undefined;

  /** Of two `fixed` prices for one security, the later counts. */
  constructor(
    readonly market: MarketView,
    readonly rules: Rules,
    fixed: readonly { readonly id?: string; readonly price?: number }[],
    /** The later day whose holdings these are to value, if renames may have given them other currencies. */
    private readonly opening: MarketView = market,
  ) {
    if (fixed.length > 0) this.#fixed = new Map(fixed.map(({ id, price }) => [id!, price!]));
  }

  has(id: string): boolean {
    return this.#fixed?.has(id) === true || this.market.price(id) !== undefined;
  }

  price(position: Priced): Decimal {
    const { prices } = this.rules.rounding;
    const special = this.#special(position);
    if (special !== undefined) return round(new Decimal(special), prices);
    return remember((this.#prices ??= new Map<string, Decimal>()), position.id, () => {
      const price = this.market.exactPrice(position.id);
      if (price) return round(price, prices);
      const remedy = "Add a close, or record a set_price decision.";
      throw new IndexwrightError("missing-data", "It has no close so far.", remedy, { id: position.id });
    });
  }

  /** The price as a double, within two roundings. `close` is the day's own, or NaN to have it looked up. */
  roughPrice(position: Priced, close = NaN): number {
    const { prices } = this.rules.rounding;
    const isOrdinary = this.#special(position) === undefined;
    const price = isOrdinary ? (Number.isNaN(close) ? this.market.price(position.id) : close) : undefined;
    if (price === undefined) return this.price(position).toNumber();
    if (prices === undefined) return price;
    return roundedIfSure(price, prices, 4 * Number.EPSILON) ?? this.price(position).toNumber();
  }

  rate(from: string, to: string): Decimal {
    return this.market.exactRate(from, to, this.rules.rounding.rates).value;
  }

  roughRate(from: string, to: string): number {
    return this.market.rate(from, to, this.rules.rounding.rates);
  }

  currencyOf(id: string): string {
    return this.opening.security(id).currency;
  }

  /** From a security's currency. */
  rateOf(id: string, to: string): Decimal {
    return this.rate(this.currencyOf(id), to);
  }

  /** What one share is worth in a currency. */
  shareValue(position: Priced, currency: string): Decimal {
    const own = this.market.security(position.id).currency;
    return own === currency ? this.price(position) : this.price(position).times(this.rate(own, currency));
  }

  #special({ id, frozenAt, insolventFrom }: Priced): string | number | undefined {
    const fixed = this.#fixed?.get(id) ?? frozenAt;
    if (fixed !== undefined || insolventFrom === undefined) return fixed;
    const { market } = this;
    const latest = market.exchanges.closingDays(market.security(id).exchange).onOrBefore(market.day);
    return latest >= insolventFrom && (market.lastCloseDay(id) ?? -Infinity) < latest ? 0 : undefined;
  }
}
