import {
  addMonths,
  type Calendar,
  civilDate,
  type MarketView,
  type Measure,
  sum,
  weekdays,
} from "@indexwright/core";
import type { Params } from "./params.js";
import { VENDOR_MARKET_CAP, VENDOR_VOLATILITY, vendorsOr } from "./vendor.js";

/** §4.2: the Inputs of one selection day. */
export interface Inputs {
  readonly economy: Measure<string>;
  /** Free float, in EUR. */
  readonly marketCap: Measure;
  /** The lowest of the periods' averages. */
  readonly adv: Measure;
  readonly volatility: Measure;
  readonly roic: Measure;
  readonly accrualsRatio: Measure;
  readonly operationalYield: Measure;
  readonly dividendYield: Measure;
}

export const DEBT_LIKE_FIELDS: readonly string[] = [
  "long_term_debt",
  "short_term_debt",
  "minority_interests",
];

/** §4.2, Net Operating Assets. Only the equity has to be known. */
function netOperatingAssets(market: MarketView): Measure {
  const [equityOf, cashOf] = [market.number("total_equity"), market.number("cash")];
  const others = DEBT_LIKE_FIELDS.map((field) => market.number(field));
  return (id) => {
    const equity = equityOf(id);
    return equity === undefined
      ? undefined
      : equity + sum(others.map((each) => each(id) ?? 0)) - (cashOf(id) ?? 0);
  };
}

/** §2.1.2, against the Previous Year Reference Date: the last business day of the same month a year before. */
function accrualsRatio(market: MarketView, businessDays: Calendar): Measure {
  const { year, month } = civilDate(market.day);
  const nowOf = netOperatingAssets(market);
  const beforeOf = netOperatingAssets(market.on(businessDays.lastOfMonth(year - 1, month)));
  return (id) => {
    const [now, before] = [nowOf(id), beforeOf(id)];
    return now === undefined || !before ? undefined : (now - before) / Math.abs(before);
  };
}

export function inputsOn(market: MarketView, businessDays: Calendar, params: Params): Inputs {
  const { day } = market;
  const averages = params.advDays.map((days) => market.adv(weekdays.shift(day, -days), "EUR"));
  const evToEbitda = market.number("ev_to_ebitda");
  return {
    economy: market.text("economy"),
    marketCap: vendorsOr(market, VENDOR_MARKET_CAP, () => market.freeFloatMarketCap("EUR")),
    adv: (id) => Math.min(...averages.map((average) => average(id) ?? 0)),
    volatility: vendorsOr(market, VENDOR_VOLATILITY, () =>
      market.volatility(addMonths(day, -params.volatilityMonths)),
    ),
    roic: market.number("roic"),
    accrualsRatio: accrualsRatio(market, businessDays),
    // §2.1.3.
    operationalYield(id) {
      const ratio = evToEbitda(id);
      return ratio ? 1 / ratio : undefined;
    },
    // §2.1.5.
    dividendYield: market.dividendYield(addMonths(day, -params.yieldMonths)),
  };
}
