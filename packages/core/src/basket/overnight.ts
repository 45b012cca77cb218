import { type Action, Decimal } from "@indexwright/corporate-actions";
import { remember } from "../collections.js";
import type { MarketView } from "../market/view.js";
import type { Leaver } from "../plugin/maintainer.js";
import type { Explanation } from "../plugin/records.js";
import type { Basket } from "./basket.js";
import type { Quotes } from "./quotes.js";

const ZERO = new Decimal(0);
const ONE = new Decimal(1);

/** What the actions did to one holding, in the series' currency. */
export interface Movement {
  /** Its ΔV: money that entered it, or left it if negative, and that is no return. */
  flow: Decimal;
  /** The same between holdings, as from a parent to its spin-off, which leaves the basket's value alone. */
  transfer: Decimal;
  /** What its exit price was above its last price. */
  gain: Decimal;
  /** Cash that the series reinvested. */
  distributed: Decimal;
}

/** One basket between a close and the next open, while actions apply to it at that close's prices and rates. */
export class Overnight {
  readonly movements = new Map<string, Movement>();
  /** The holdings of a price-weighted basket whose shares have followed their factors. */
  readonly refactored = new Set<string>();
  readonly leavers: Leaver[] = [];
  readonly ignored: NonNullable<Explanation["ignored"]>[number][] = [];
  /** What all shares were multiplied by, to reinvest the proceeds of exits under the standard formula. */
  scale: Decimal = ONE;
  readonly #theoretical = new Map<string, Decimal>();

  constructor(
    readonly basket: Basket,
    /** Of the previous calculated day. */
    readonly previous: Quotes,
    /** Of the day that opens. */
    readonly market: MarketView,
  ) {}

  /** A holding's price after the actions so far. */
  price(id: string): Decimal {
    return this.#theoretical.get(id) ?? this.previous.price(this.basket.position(id)!);
  }

  setPrice(id: string, price: Decimal): void {
    this.#theoretical.set(id, price);
  }

  rate(id: string): Decimal {
    return this.previous.rateOf(id, this.basket.series.currency);
  }

  add(id: string, kind: keyof Movement, amount: Decimal): void {
    const movement = remember(this.movements, id, () => ({
      flow: ZERO,
      transfer: ZERO,
      gain: ZERO,
      distributed: ZERO,
    }));
    movement[kind] = movement[kind].plus(amount);
  }

  total(kind: keyof Movement): Decimal {
    return [...this.movements.values()].reduce((total, movement) => total.plus(movement[kind]), ZERO);
  }

  ignore({ id, type }: Action, reason: string): void {
    this.ignored.push({ id, type, reason });
  }
}
