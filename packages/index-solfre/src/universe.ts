import { addMonths, Funnel, groupBy, type MarketView, type Measure, rank, sum } from "@indexwright/core";
import type { Params } from "./params.js";

/** The share classes that count: selectable, and no depositary receipt or other secondary line. */
export function shareClasses(market: MarketView, among?: readonly string[]): Funnel {
  return Funnel.of(market, among).keep(
    "Primary line",
    "not a secondary listing",
    (id) => market.security(id).primary,
  );
}

/** §6: the sum over the share classes of a security's company, in USD. */
export function totalMarketCap(market: MarketView, classes: readonly string[]): Measure {
  const companies = groupBy(classes, (id) => market.security(id).company);
  const capOf = market.marketCap("USD");
  return (id) => {
    const caps = companies.get(market.security(id).company)?.flatMap((each) => capOf(each) ?? []) ?? [];
    return caps.length > 0 ? sum(caps) : undefined;
  };
}

/** §6, Average Daily Value Traded: over the exchange's Trading Days, whether the security traded or not. */
export function averageDailyValue(market: MarketView, { advMonths }: Params): Measure {
  return market.advOverFullDays(addMonths(market.day, -advMonths), "USD");
}

/** §2.1, with each company represented by the most traded of its share classes that meet the requirements. */
export function indexUniverse(market: MarketView, params: Params): { funnel: Funnel; marketCap: Measure } {
  const funnel = shareClasses(market);
  const marketCap = totalMarketCap(market, funnel.ids);
  const adv = averageDailyValue(market, params);
  const isChinaA = market.flag("china_a");
  funnel
    .keep("China A-share", "not one", (id) => !isChinaA(id))
    .oneOf("Listing country", (id) => market.security(id).listingCountry, params.countries)
    .noneOf("Industry", market.number("industry"), params.excludedIndustries)
    .atLeast("ADV (USD)", adv, params.minAdv)
    .atLeast("Total market capitalisation (USD)", marketCap, params.minMarketCap);
  const byCompany = groupBy(funnel.ids, (id) => market.security(id).company);
  funnel.screen("Share class", "the company's most traded", (id) => {
    const classes = byCompany.get(market.security(id).company)!;
    const [first] = classes.length > 1 ? rank(classes, adv) : classes;
    return first === id ? undefined : { value: adv(id), limit: `more traded than ${first}` };
  });
  return { funnel, marketCap };
}
