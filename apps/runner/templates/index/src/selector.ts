import { addMonths, Funnel, type Selector } from "@indexwright/core";
import type { Params } from "./params.js";

/** The largest of the liquid securities. The funnel records why each of the others is out. */
export function selector({ minAdv, size }: Params): Selector {
  return {
    select: ({ market }) =>
      Funnel.of(market)
        .atLeast("Average daily value traded (USD)", market.adv(addMonths(market.day, -3), "USD"), minAdv)
        .top("Market capitalisation (USD)", market.marketCap("USD"), size)
        .selection(),
  };
}
