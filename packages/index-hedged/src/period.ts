import { type Day, Decimal, hedgeRates, interpolatedForward, type OverlayClose } from "@indexwright/core";
import type { Params } from "./params.js";
import { foreignWeights } from "./weights.js";

/** One currency, sold forward. Figures are decimal text. */
interface Leg {
  readonly currency: string;
  /** ratio × w × S(0): what is sold for each index point. */
  readonly amount: string;
  /** FFX(0). */
  readonly opened: string;
  /** FFX on the last day with a level. */
  readonly last: string;
}

/** The hedge from one roll to the next. */
export interface Period {
  /** I(0). */
  readonly level: string;
  /** U(0). */
  readonly underlying: string;
  /** The scheduled month end. */
  readonly end: Day;
  readonly legs: readonly Leg[];
}

type Today = Omit<OverlayClose, "level">;

/** S and FFX. A period closes at spot, also when its month end had no level and the roll is late. */
function ratesOf(foreign: string, today: Today, end: Day): { spot: Decimal; forward: Decimal } {
  const { day, market, currency, schedule } = today;
  const rates = hedgeRates(market, currency, foreign);
  if (!rates.isCurrent) today.estimate();
  return { spot: rates.spot, forward: day >= end ? rates.spot : interpolatedForward(rates, day, schedule) };
}

export function open(today: OverlayClose, params: Params): Period {
  const end = today.schedule.after(today.day).adjustmentDay;
  const legs = foreignWeights(today.market, today.currency, params).map(([currency, weight]): Leg => {
    const { spot, forward } = ratesOf(currency, today, end);
    const amount = weight.times(params.ratio).times(spot).toString();
    return { currency, amount, opened: forward.toString(), last: forward.toString() };
  });
  return { level: today.level.toString(), underlying: today.underlying.toString(), end, legs };
}

/** The period at the day's rates, and I/I(0). */
export function marked(period: Period, today: Today): { period: Period; growth: Decimal } {
  const legs = period.legs.map((leg) => ({
    ...leg,
    last: ratesOf(leg.currency, today, period.end).forward.toString(),
  }));
  const growth = legs.reduce(
    (total, { amount, opened, last }) =>
      total.plus(Decimal.div(amount, opened)).minus(Decimal.div(amount, last)),
    today.underlying.div(period.underlying),
  );
  return { period: { ...period, legs }, growth };
}
