import { type Day, formatDay } from "@indexwright/calendars";
import { Decimal, round } from "@indexwright/corporate-actions";
import { countUpTo, remember } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import { roundedIfSure } from "../rounding.js";
import { majorUnit } from "../tables/currencies.js";
import type { Table } from "../tables/table.js";
import { Curve } from "./curve.js";
import { type QuotedPair, quotedPairs } from "./quoted-pairs.js";
import type { DatedValue, ForwardQuote } from "./view.js";

/** A rate as a fraction of quoted rates, so that nothing is divided until the end. */
interface Route {
  /** The day of its oldest leg. */
  readonly day: Day;
  readonly times: readonly number[];
  readonly over: readonly number[];
}

/** The currencies through which a rate is crossed, in the order of preference. */
export const CROSS_CURRENCIES: readonly string[] = ["EUR", "USD"];

/** Of equally fresh routes, the first wins. */
function freshest<Dated extends { readonly day: Day }>(
  routes: readonly (Dated | undefined)[],
): Dated | undefined {
  return routes.reduce((best, route) => (route && (!best || route.day > best.day) ? route : best), undefined);
}

/** A row's rate for one of its base in its quote, both in their major units. */
function routeOf({ days, units, baseUnits, quoteUnits }: QuotedPair, at: number, rate: number): Route {
  const per = (units?.[at] || 1) * quoteUnits;
  return {
    day: days[at]!,
    times: baseUnits === 1 ? [rate] : [rate, baseUnits],
    over: per === 1 ? [] : [per],
  };
}

function product(factors: readonly number[]): Decimal {
  return factors.reduce((total, factor) => total.times(factor), new Decimal(1));
}

/** The fx table, as rates between any two currencies. */
export class Rates {
  /** By base, and then by quote. */
  readonly #pairs = new Map<string, Map<string, QuotedPair[]>>();
  readonly #exact = new Map<string, Map<Day, DatedValue>>();
  /** By places, by the currency that they convert into, and by the one that they convert from. */
  readonly #curves = new Map<number | undefined, Map<string, Map<string, Curve>>>();
  #firstDay = Infinity;
  #lastDay = -Infinity;

  constructor(table: Table | undefined) {
    for (const pair of quotedPairs(table)) {
      const byQuote = remember(this.#pairs, pair.base, () => new Map<string, QuotedPair[]>());
      remember(byQuote, pair.quote, () => []).push(pair);
      this.#firstDay = Math.min(this.#firstDay, pair.days[0]!);
      this.#lastDay = Math.max(this.#lastDay, pair.days.at(-1)!);
    }
  }

  exact(from: string, to: string, day: Day, places?: number): DatedValue {
    const byDay = remember(this.#exact, `${from}${to}${places}`, () => new Map<Day, DatedValue>());
    return remember(byDay, day, () => {
      const [[base, baseUnits], [quote, quoteUnits]] = [majorUnit(from), majorUnit(to)];
      const route = this.#route(base, quote, day);
      const [times, over] = [product(route.times), product(route.over)];
      const rate =
        places === undefined || times.gte(over)
          ? round(times.div(over), places)
          : new Decimal(1).div(round(over.div(times), places));
      return {
        day: route.day,
        value: baseUnits === quoteUnits ? rate : rate.times(quoteUnits).div(baseUnits),
      };
    });
  }

  /** The rate by day, as a double within 8 epsilons of the exact one. Made for inner loops. */
  daily(from: string, to: string, places?: number): Curve {
    const known = this.#curves.get(places)?.get(to)?.get(from);
    if (known) return known;
    const curve = this.#curve(from, to, places);
    const byTarget = remember(this.#curves, places, () => new Map<string, Map<string, Curve>>());
    remember(byTarget, to, () => new Map<string, Curve>()).set(from, curve);
    return curve;
  }

  #curve(from: string, to: string, places: number | undefined): Curve {
    const [[base, baseUnits], [quote, quoteUnits]] = [majorUnit(from), majorUnit(to)];
    return new Curve(this.#firstDay, this.#lastDay, (day) => {
      if (base === quote) return quoteUnits / baseUnits;
      const route = this.#route(base, quote, day);
      const [times, over] = [route.times, route.over].map((legs) => legs.reduce((a, b) => a * b, 1)) as [
        number,
        number,
      ];
      if (places === undefined) return (times * quoteUnits) / (over * baseUnits);
      const rounded = roundedIfSure(Math.max(times / over, over / times), places, 8 * Number.EPSILON);
      if (rounded === undefined) return this.exact(from, to, day, places).value.toNumber();
      return ((times >= over ? rounded : 1 / rounded) * quoteUnits) / baseUnits;
    });
  }

  forward(from: string, to: string, day: Day): ForwardQuote | undefined {
    const [[base, baseUnits], [quote, quoteUnits]] = [majorUnit(from), majorUnit(to)];
    const found =
      this.#forwardLeg(base, quote, day) ??
      freshest(CROSS_CURRENCIES.map((through) => this.#forwardCross(base, through, quote, day)));
    if (!found || baseUnits === quoteUnits) return found;
    const scaled = (rate: Decimal): Decimal => rate.times(quoteUnits).div(baseUnits);
    return { day: found.day, spot: scaled(found.spot), forward: scaled(found.forward) };
  }

  #forwardLeg(base: string, quote: string, day: Day): ForwardQuote | undefined {
    const inverse = this.#lastForward(quote, base, day);
    return freshest([
      this.#lastForward(base, quote, day),
      inverse && { day: inverse.day, spot: inverse.spot.pow(-1), forward: inverse.forward.pow(-1) },
    ]);
  }

  /** Of the last day that has both legs. */
  #forwardCross(base: string, through: string, quote: string, day: Day): ForwardQuote | undefined {
    for (let on = day; ;) {
      const [first, second] = [this.#forwardLeg(base, through, on), this.#forwardLeg(through, quote, on)];
      if (!first || !second) return undefined;
      on = Math.min(first.day, second.day);
      if (first.day === second.day)
        return { day: on, spot: first.spot.times(second.spot), forward: first.forward.times(second.forward) };
    }
  }

  #lastForward(base: string, quote: string, day: Day): ForwardQuote | undefined {
    const lastOf = (pair: QuotedPair): ForwardQuote | undefined => {
      const { days, spots, forwards } = pair;
      if (!forwards) return undefined;
      let at = countUpTo(days, day) - 1;
      while (at >= 0 && Number.isNaN(forwards[at])) at--;
      if (at < 0) return undefined;
      const exact = (rates: Float64Array): Decimal => {
        const { times, over } = routeOf(pair, at, rates[at]!);
        return product(times).div(product(over));
      };
      return { day: days[at]!, spot: exact(spots), forward: exact(forwards) };
    };
    return freshest(this.#pairs.get(base)?.get(quote)?.map(lastOf) ?? []);
  }

  #route(base: string, quote: string, day: Day): Route {
    if (base === quote) return { day, times: [], over: [] };
    const route = this.#find(base, quote, day);
    if (route) return route;
    const later = this.#find(base, quote, this.#lastDay) !== undefined;
    throw new IndexwrightError(
      "missing-data",
      `There is no exchange rate from ${base} to ${quote} on or before ${formatDay(day)}${later ? "" : ", or on any later day"}.`,
      `Add ${base}/${quote} from that day on to the fx table, or both currencies against EUR or USD.`,
    );
  }

  #find(base: string, quote: string, day: Day): Route | undefined {
    let best = this.#leg(base, quote, day);
    // None is fresher than one of the day itself.
    for (const through of CROSS_CURRENCIES)
      if (best?.day !== day) best = freshest([best, this.#cross(base, through, quote, day)]);
    return best;
  }

  #cross(base: string, through: string, quote: string, day: Day): Route | undefined {
    const first = this.#leg(base, through, day);
    const second = first && this.#leg(through, quote, day);
    if (!first || !second) return undefined;
    return {
      day: Math.min(first.day, second.day),
      times: [...first.times, ...second.times],
      over: [...first.over, ...second.over],
    };
  }

  #leg(base: string, quote: string, day: Day): Route | undefined {
    const inverse = this.#quoted(quote, base, day);
    return freshest([
      this.#quoted(base, quote, day),
      inverse && { day: inverse.day, times: inverse.over, over: inverse.times },
    ]);
  }

  #quoted(base: string, quote: string, day: Day): Route | undefined {
    const lastOf = (pair: QuotedPair): Route | undefined => {
      const at = countUpTo(pair.days, day) - 1;
      return at < 0 ? undefined : routeOf(pair, at, pair.spots[at]!);
    };
    const pairs = this.#pairs.get(base)?.get(quote);
    return pairs && freshest(pairs.map(lastOf));
  }
}
