import { type Decimal, type Decision, formatDay, type MarketView, refusedDecision } from "@indexwright/core";
import type { Params } from "./params.js";

/** A published series, and what its levels are multiplied by to continue the one that it succeeded. */
export interface Chained {
  readonly series: string;
  readonly factor: string;
}

export interface Underlying {
  readonly jpy: Chained;
  readonly usd: Chained;
}

/** BUYJP(t) and UI(t). */
export interface UnderlyingLevels {
  readonly jpy: Decimal;
  readonly usd: Decimal;
}

export function underlyingOf({ underlying, underlyingUsd = `${underlying}-USD` }: Params): Underlying {
  return { jpy: { series: underlying, factor: "1" }, usd: { series: underlyingUsd, factor: "1" } };
}

/** The levels of the view's own day, if both series have one. */
export function levelsOn(market: MarketView, underlying: Underlying): UnderlyingLevels | undefined {
  const [jpy, usd] = [underlying.jpy, underlying.usd].map(({ series, factor }) => {
    const level = market.level(series);
    return level?.day === market.day ? level.value.times(factor) : undefined;
  });
  return jpy && usd && { jpy, usd };
}

/** §3.2: the Successor Underlying Index, chained to the last levels of the old one at the close of the decision's date. */
export function succeed(underlying: Underlying, decision: Decision, market: MarketView): Underlying {
  const then = market.on(decision.day);
  const chain = (old: Chained, series: string): Chained => {
    const level = then.level(series);
    if (!level)
      throw refusedDecision(decision, `the series ${series} has no level by ${formatDay(decision.day)}.`);
    return { series, factor: then.level(old.series)!.value.times(old.factor).div(level.value).toString() };
  };
  return { jpy: chain(underlying.jpy, decision.id!), usd: chain(underlying.usd, decision.otherId!) };
}
