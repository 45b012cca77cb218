import { Decimal, figure } from "@indexwright/corporate-actions";
import { IndexwrightError } from "../errors.js";
import type { Series } from "../plugin/terms.js";
import type { Composition, Explanation } from "../plugin/records.js";
import type { Quotes } from "./quotes.js";

/** The series whose basket is behind a series: itself, or the one that it converts. */
export function sourceOf(series: Series, all: readonly Series[]): Series {
  const { convertedFrom } = series;
  if (convertedFrom === undefined) return series;
  const source = all.find(
    ({ suffix = "", convertedFrom: from }) => suffix === convertedFrom && from === undefined,
  );
  if (source) return source;
  const problem = `${series.name} converts the series with the suffix "${convertedFrom}", which has no basket.`;
  throw new IndexwrightError("plugin", problem, "Correct convertedFrom in the plugin's terms.");
}

/** A version in another currency: the source's unrounded level × the day's rate ÷ the base rate. */
export class Conversion {
  constructor(
    readonly series: Series,
    readonly source: Series,
    readonly baseRate: string,
  ) {}

  rate(quotes: Quotes): Decimal {
    return quotes.rate(this.source.currency, this.series.currency);
  }

  composition({ divisor, holdings, rounding }: Composition, quotes: Quotes): Composition {
    const times = (amount: string): string => this.rate(quotes).times(amount).toString();
    return {
      series: this.series.name,
      divisor: new Decimal(divisor).times(this.baseRate).toString(),
      holdings: holdings.map((holding) => ({
        ...holding,
        fx: times(holding.fx),
        value: times(holding.value),
      })),
      rounding,
    };
  }

  /** The source's parts count at the previous rate, and the rate's own move is an effect. */
  explanation(source: Explanation, quotes: Quotes, previous: Quotes = quotes): Explanation {
    const [then, now] = [this.rate(previous), this.rate(quotes)];
    const converted = (level: string, rate: Decimal): Decimal => rate.times(level).div(this.baseRate);
    const factor = then.div(this.baseRate).toNumber();
    const [level, baseRate] = [source.level, this.baseRate].map((each) => figure(new Decimal(each)));
    const conversion = {
      name: `Conversion from ${this.source.currency} into ${this.series.currency}`,
      points: converted(source.level, now.minus(then)).toNumber(),
      formula: `${level} × (${figure(now)} − ${figure(then)}) / ${baseRate}`,
    };
    return {
      ...source,
      series: this.series.name,
      level: converted(source.level, now).toString(),
      ...(source.previous && {
        previous: { day: source.previous.day, level: converted(source.previous.level, then).toString() },
        effects: [...source.effects.map((each) => ({ ...each, points: each.points * factor })), conversion],
      }),
      contributions: source.contributions.map(({ id, price, currency, distributions }) => ({
        id,
        price: price * factor,
        currency: currency * factor,
        distributions: distributions * factor,
      })),
      ...(source.composition && { composition: this.composition(source.composition, quotes) }),
    };
  }
}
