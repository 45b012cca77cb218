import { type Composition, Decimal, round } from "@indexwright/core";
import { CROSS_CURRENCIES, majorUnit, roundedIfSure } from "@indexwright/core/host";
import type { LiveRates } from "./rates.js";
import type { PriceTick, RateTick } from "./tick.js";

/** Far above the error of summing thousands of doubles, and so small that decimals are seldom needed. */
const DOUBT = 1e-11;

/** One series' opening basket, at the last prices and rates. */
export class LiveBasket {
  readonly #opening: Composition;
  readonly #rates: LiveRates;
  /** The holdings are converted along these: into the basket's currency, and for a converted series on from it. */
  readonly #into: readonly string[];
  readonly #places: number;
  readonly #divisor: number;
  readonly #positions: ReadonlyMap<string, number>;
  readonly #currencies: readonly string[];
  readonly #currencyOf: Int32Array;
  readonly #fx: Float64Array;
  readonly #shares: Float64Array;
  readonly #prices: Float64Array;
  readonly #instants: Float64Array;

  constructor(opening: Composition, rates: LiveRates, into: readonly string[], places: number) {
    const { holdings, divisor } = opening;
    [this.#opening, this.#rates, this.#into, this.#places] = [opening, rates, into, places];
    this.#divisor = Number(divisor);
    this.#positions = new Map(holdings.flatMap(({ id, frozen }, at) => (frozen ? [] : [[id, at] as const])));
    this.#currencies = [...new Set(holdings.map(({ currency }) => currency))];
    this.#currencyOf = Int32Array.from(holdings, ({ currency }) => this.#currencies.indexOf(currency));
    this.#fx = Float64Array.from(this.#currencies, (currency) => this.#roughRate(currency));
    this.#shares = Float64Array.from(holdings, ({ shares }) => Number(shares));
    this.#prices = Float64Array.from(holdings, ({ price }) => Number(price));
    this.#instants = new Float64Array(holdings.length).fill(-Infinity);
  }

  get series(): string {
    return this.#opening.series;
  }

  /** Returns whether the tick is the latest of a holding whose price is not frozen. */
  setPrice({ id, price, instant }: PriceTick): boolean {
    const at = this.#positions.get(id);
    if (at === undefined || instant < this.#instants[at]!) return false;
    const { prices: places } = this.#opening.rounding;
    this.#instants[at] = instant;
    this.#prices[at] =
      places === undefined
        ? price
        : (roundedIfSure(price, places, DOUBT) ?? round(new Decimal(price), places).toNumber());
    return true;
  }

  /** After the rates have taken the tick. Returns whether the pair can be a leg of one of the basket's rates. */
  refreshRates(tick: RateTick): boolean {
    const [[base], [quote]] = [majorUnit(tick.base), majorUnit(tick.quote)];
    const into = this.#into.map((code) => majorUnit(code)[0]);
    const isOnRoute = (code: string, own: string): boolean =>
      code === own || into.includes(code) || CROSS_CURRENCIES.includes(code);
    let isUsed = false;
    this.#currencies.forEach((currency, at) => {
      const [own] = majorUnit(currency);
      if (into.every((code) => code === own) || !isOnRoute(base, own) || !isOnRoute(quote, own)) return;
      this.#fx[at] = this.#roughRate(currency);
      isUsed = true;
    });
    return isUsed;
  }

  /** Summed anew each time, so that no error builds up over a day of ticks. */
  level(): string {
    const [shares, prices, fx, currencyOf] = [this.#shares, this.#prices, this.#fx, this.#currencyOf];
    let value = 0;
    for (let at = 0; at < shares.length; at++) value += shares[at]! * prices[at]! * fx[currencyOf[at]!]!;
    return (roundedIfSure(value / this.#divisor, this.#places, DOUBT) ?? this.#exactLevel()).toFixed(
      this.#places,
    );
  }

  #exactLevel(): Decimal {
    const { holdings, divisor, rounding } = this.#opening;
    const values = holdings.map(({ currency, shares, price }, at) =>
      this.#into.reduce(
        (value, to, leg) =>
          value.times(this.#rates.exact(this.#into[leg - 1] ?? currency, to, rounding.rates)),
        new Decimal(this.#instants[at] === -Infinity ? price : this.#prices[at]!).times(shares),
      ),
    );
    return round(Decimal.sum(0, ...values).div(divisor), this.#places);
  }

  #roughRate(currency: string): number {
    const { rates: places } = this.#opening.rounding;
    return this.#into.reduce(
      (rate, to, leg) => rate * this.#rates.rough(this.#into[leg - 1] ?? currency, to, places),
      1,
    );
  }
}
