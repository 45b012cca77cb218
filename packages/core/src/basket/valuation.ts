import { Decimal, round } from "@indexwright/corporate-actions";
import { groupBy } from "../collections.js";
import { DayView } from "../market/day-view.js";
import type { MarketView } from "../market/view.js";
import type { Held } from "../plugin/records.js";
import { roundedIfSure } from "../rounding.js";
import type { Quotes } from "./quotes.js";
import type { Position } from "./state.js";

/** Positions as columns. */
interface Columns {
  readonly ids: readonly string[];
  readonly shares: readonly number[];
  /** Where those of each currency stand. */
  readonly currencies: readonly { readonly own: string; readonly places: readonly number[] }[];
}

/** Positions outlive many days, and a security never changes its currency. */
const columnsByPositions = new WeakMap<readonly Position[], Columns>();

function columnsOf(positions: readonly Position[], market: MarketView): Columns {
  let columns = columnsByPositions.get(positions);
  if (!columns) {
    const ids = positions.map(({ id }) => id);
    const groups = groupBy(ids.keys(), (at) => market.security(ids[at]!).currency);
    const currencies = Array.from(groups, ([own, places]) => ({ own, places }));
    columns = { ids, shares: positions.map(({ shares }) => Number(shares)), currencies };
    columnsByPositions.set(positions, columns);
  }
  return columns;
}

/**
 * V = Σ x·p·f, first in doubles with a proven error bound, and in decimal only where that leaves a digit in doubt.
 *
 * No term is negative, so nothing cancels and relative errors only add up. With u = 2⁻⁵³, a term is off by at most
 * 13u: shares 1, price 2, rate 8 and the two products. Adding n terms costs (n − 1)u, and turning V into a level
 * under 10u. The bound of 2u(n + 16) is well above that sum, which also covers the terms of second order.
 */
export class Valuation {
  readonly rough: number;
  readonly #error: number;
  readonly #closes: readonly number[];
  #exact: Decimal | undefined;

  constructor(
    readonly positions: readonly Position[],
    readonly currency: string,
    readonly quotes: Quotes,
  ) {
    const { ids, shares, currencies } = columnsOf(positions, quotes.market);
    const closes = (this.#closes = DayView.closesOf(quotes.market, ids));
    let total = 0;
    for (const { own, places } of currencies) {
      let value = 0;
      for (const at of places) value += shares[at]! * quotes.roughPrice(positions[at]!, closes[at]);
      total += value * quotes.roughRate(own, currency);
    }
    this.rough = total;
    this.#error = (positions.length + 16) * Number.EPSILON;
  }

  /** Those that may lack a close of this day. */
  get unclosed(): readonly Position[] {
    return this.#closes.includes(NaN) ? this.positions.filter((_, at) => Number.isNaN(this.#closes[at])) : [];
  }

  get exact(): Decimal {
    return (this.#exact ??= this.positions.reduce(
      (total, each) => total.plus(this.valueOf(each)),
      new Decimal(0),
    ));
  }

  valueOf(position: Position): Decimal {
    return this.quotes.shareValue(position, this.currency).times(position.shares);
  }

  /** Each position's part of V, in doubles. */
  weights(): Held[] {
    const { quotes, currency, rough } = this;
    return this.positions.map((position) => {
      const rate = quotes.roughRate(quotes.market.security(position.id).currency, currency);
      const value = Number(position.shares) * quotes.roughPrice(position) * rate;
      return { id: position.id, weight: rough > 0 ? value / rough : 0 };
    });
  }

  /** V × `times` ÷ the product of `over`, as it is published. */
  level(over: readonly string[], times?: Decimal): string {
    const { arithmetic, rounding } = this.quotes.rules;
    const rough = over.reduce((level, each) => level / Number(each), this.rough * (times?.toNumber() ?? 1));
    const sure = arithmetic === "decimal" ? undefined : roundedIfSure(rough, rounding.level, this.#error);
    if (sure !== undefined) return sure.toFixed(rounding.level);
    const exact = over.reduce((level, each) => level.div(each), this.exact.times(times ?? 1));
    return round(exact, rounding.level).toFixed(rounding.level);
  }

  /** A rounded quantity that only rises or only falls with V. If both ends of the bound agree on it, V does too. */
  settle(quantity: (value: Decimal) => Decimal): Decimal {
    if (this.#exact || this.quotes.rules.arithmetic === "decimal") return quantity(this.exact);
    const low = quantity(new Decimal(this.rough * (1 - this.#error)));
    return low.eq(quantity(new Decimal(this.rough * (1 + this.#error)))) ? low : quantity(this.exact);
  }
}
