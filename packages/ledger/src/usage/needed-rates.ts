// A day needs the rates that its calculator asks the market for, and those at which its actions' terms convert.

import type { Action, Day, Market, MarketView } from "@indexwright/core";
import { overriding, majorUnit, quotedPairs } from "@indexwright/core/host";

export interface NeededRate {
  readonly kind: "spot" | "forward";
  readonly base: string;
  readonly quote: string;
}

/** The same market, which tells of each rate that it is asked for. `onRate` may give another view to answer from. */
export function watchingRates(market: Market, onRate: (rate: NeededRate) => MarketView | undefined): Market {
  const watch = (view: MarketView): MarketView => {
    const telling = (kind: NeededRate["kind"], base: string, quote: string): MarketView =>
      onRate({ kind, base, quote }) ?? view;
    return overriding(view, {
      rate: (base, quote, places) => telling("spot", base, quote).rate(base, quote, places),
      exactRate: (base, quote, places) => telling("spot", base, quote).exactRate(base, quote, places),
      forward: (base, quote) => telling("forward", base, quote).forward(base, quote),
    });
  };
  return overriding(market, { on: (day) => watch(market.on(day)) });
}

/** The rate at which an action's terms convert, if they do. The market looks it up itself, so no watcher hears of it. */
export function rateOfTerms(action: Action, view: MarketView): NeededRate | undefined {
  const currencyOf = (id: string): string => view.security(id).currency;
  const spot = (base: string, quote: string): NeededRate | undefined =>
    majorUnit(base)[0] === majorUnit(quote)[0] ? undefined : { kind: "spot", base, quote };
  if (action.type === "rename") return spot(currencyOf(action.id), currencyOf(action.newId));
  if (!("quoted" in action) || !action.quoted?.price) return undefined;
  return spot(action.quoted.currency, currencyOf("child" in action ? action.child : action.id));
}

/** Up to this day every pair has its spot rate and any forward, so there is nothing to watch for. */
export function ratesCompleteThrough({ dataset }: Market, today: Day): Day {
  // The last quote is left out, as it may be a stray row.
  const ends = quotedPairs(dataset.fx).map(({ days, forwards }) => {
    const withForward = days.filter((_, at) => forwards && !Number.isNaN(forwards[at]));
    return (withForward.length > 0 ? withForward : days).at(-2) ?? -Infinity;
  });
  return Math.min(...ends.map((end) => (end > today ? -Infinity : end)));
}
