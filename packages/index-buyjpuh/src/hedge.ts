import {
  type Day,
  Decimal,
  type Effect,
  figure,
  type HedgeRates,
  interpolatedForward,
  type Schedule,
} from "@indexwright/core";
import type { Params } from "./params.js";
import type { UnderlyingLevels } from "./underlying.js";

/** The figures of one calculated day, as decimal text. */
interface Mark {
  readonly day: Day;
  /** IL, not rounded. */
  readonly level: string;
  /** BUYJP. */
  readonly jpy: string;
  /** UI. */
  readonly usd: string;
  /** FX. */
  readonly spot: string;
  /** FFX. */
  readonly forward: string;
  /** HI. */
  readonly hedgeImpact: string;
}

/** The hedge from one FX Rebalancing Date to the next. */
export interface Period {
  /** t(−1). */
  readonly opened: Mark;
  /** t − 1. */
  readonly last: Mark;
  /** t(+1), as scheduled. */
  readonly end: Day;
}

export interface Observation {
  readonly day: Day;
  readonly levels: UnderlyingLevels;
  /** FX(t) and F(t), in yen per dollar. */
  readonly rates: HedgeRates;
  readonly schedule: Schedule;
}

function mark(
  { day, levels, rates }: Observation,
  level: Decimal,
  forward: Decimal,
  hedgeImpact: Decimal,
): Mark {
  return {
    day,
    level: level.toString(),
    jpy: levels.jpy.toString(),
    usd: levels.usd.toString(),
    spot: rates.spot.toString(),
    forward: forward.toString(),
    hedgeImpact: hedgeImpact.toString(),
  };
}

export function openPeriod(level: Decimal, today: Observation, { openingRate }: Params): Period {
  const { day, rates, schedule } = today;
  const forward = openingRate === "spot" ? rates.spot : interpolatedForward(rates, day, schedule);
  const opened = mark(today, level, forward, new Decimal(0));
  return { opened, last: opened, end: schedule.after(day).adjustmentDay };
}

/** §3.1: IL(t) = IL(t(−1)) × (UI(t) / UI(t(−1)) + HI(t)), and the two parts of the day's move. */
export function advance(period: Period, today: Observation): { period: Period; effects: Effect[] } {
  const { opened, last, end } = period;
  const { day, levels, rates, schedule } = today;
  // The hedge closes at spot, also when the month's end had no level and the roll is late.
  const forward = day >= end ? rates.spot : interpolatedForward(rates, day, schedule);
  const adjustmentFactor = new Decimal(last.jpy).div(opened.jpy);
  const spot = new Decimal(opened.spot);
  const dayImpact = adjustmentFactor.times(spot.div(last.forward).minus(spot.div(forward)));
  const hedgeImpact = dayImpact.plus(last.hedgeImpact);
  const level = levels.usd.div(opened.usd).plus(hedgeImpact).times(opened.level);

  const show = (value: Decimal | string): string => figure(new Decimal(value));
  const effects = [
    {
      name: "Underlying return",
      points: levels.usd.minus(last.usd).div(opened.usd).times(opened.level).toNumber(),
      formula: `${show(opened.level)} × (${show(levels.usd)} − ${show(last.usd)}) / ${show(opened.usd)}`,
    },
    {
      name: "Hedge impact",
      points: dayImpact.times(opened.level).toNumber(),
      formula:
        `${show(opened.level)} × ${show(adjustmentFactor)} × ` +
        `(${show(spot)} / ${show(last.forward)} − ${show(spot)} / ${show(forward)})`,
    },
  ];
  return { period: { ...period, last: mark(today, level, forward, hedgeImpact) }, effects };
}

/** The same period, had the index been at `level` on its last day. */
export function rescaled({ opened, last, end }: Period, level: string): Period {
  const openedAt = new Decimal(opened.level).times(level).div(last.level).toString();
  return { opened: { ...opened, level: openedAt }, last: { ...last, level }, end };
}
