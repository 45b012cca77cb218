import {
  addMonths,
  formatDay,
  Funnel,
  IndexwrightError,
  type MarketView,
  type Measure,
  type Selection,
  type SelectionInput,
  type Selector,
  weekdays,
} from "@indexwright/core";
import { screenEsg } from "./esg.js";
import type { Params } from "./params.js";

/** §4, Index Universe. */
function indexUniverse(market: MarketView, params: Params): Funnel {
  const funnel = Funnel.ofList(market, params.referenceIndex);
  if (params.esgUniverse === "screen") screenEsg(funnel, market, params);
  else {
    const listed = new Set(market.members(params.esgList));
    if (listed.size === 0) {
      throw new IndexwrightError(
        "missing-data",
        `The list ${params.esgList} has no members on ${formatDay(market.day)}.`,
        "Add that day's members to the members table, or record a keep_composition decision.",
      );
    }
    funnel.keep("ESG universe", `on the list ${params.esgList}`, (id) => listed.has(id));
  }
  const adv = market.adv(weekdays.shift(market.day, -params.advDays), "EUR");
  return funnel
    .atLeast(
      "Free float market capitalisation (EUR)",
      market.freeFloatMarketCap("EUR"),
      params.minFreeFloatMarketCap,
    )
    .atLeast(`${params.advDays}-day ADV (EUR)`, adv, params.minAdv);
}

/** §4, Last Year's Quarterly Realized Dividend Yield: over the coming period in the index, moved back a year. */
function lastYearsYield({ market, review, schedule }: SelectionInput): Measure {
  const first = weekdays.shift(addMonths(review.adjustmentDay, -12), 1);
  const last = weekdays.onOrAfter(addMonths(schedule.after(review.selectionDay).adjustmentDay, -12));
  // With one review a year the period would end after the selection day, of which nothing is known yet.
  return market.on(Math.min(last, market.day)).realisedDividendYield(first - 1);
}

/** §2.1: the highest dividend yields, and of those the highest returns. */
export function selector(params: Params): Selector {
  return {
    select(input): Selection {
      const { market } = input;
      const monthsAgo = (months: number): number => addMonths(market.day, -months);
      const returnFrom = monthsAgo(params.returnFromMonths);
      const priceReturn = market.on(monthsAgo(params.returnToMonths)).priceReturn(returnFrom);
      const hasHistory = (id: string): boolean => market.on(returnFrom).lastCloseDay(id) !== undefined;
      const tieBreak = market.freeFloatMarketCap("EUR");
      const funnel = indexUniverse(market, params)
        // A stock that could not be ranked or weighted must not take a place among the highest yields.
        .keep("Price history", `a close on or before ${formatDay(returnFrom)}`, hasHistory)
        .above("Realised volatility", market.volatility(monthsAgo(params.volatilityMonths)), 0)
        .top("Last year's quarterly dividend yield", lastYearsYield(input), params.yieldCount, { tieBreak })
        .top("Return", priceReturn, params.components, { tieBreak });
      if (funnel.ids.length < params.components) {
        funnel.warn(
          "short-selection",
          `The selection has ${funnel.ids.length} of ${params.components} components, as no more pass the rules. Check the data behind them.`,
        );
      }
      return funnel.selection();
    },
  };
}
