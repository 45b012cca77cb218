import { runIndex, smallMarket } from "@indexwright/testkit";
import plugin from "../../src/index.js";

/**
 * For the selection of 2021-01-20, adjusted on 02-03. The reference index begins with BIG, which sets the yield
 * threshold at 2% and so does not pass it. It is also the most volatile.
 */
export function europe({ from = "2020-10-01", to = "2021-02-12" } = {}) {
  const market = smallMarket({ from, to, exchange: "XETR", currency: "EUR", country: "DE" }).withholding(
    "DE",
    0.25,
  );
  return member(market, "BIG", { dividend: 2, facts: { free_float_market_cap: 1e12, volatility_12m: 0.9 } });
}

/** Adds a member of the reference index that closes at 100, so that its dividend is its yield in percent. */
export function member(market, id, { dividend = 3, facts = {}, ...options } = {}) {
  const vendors = { economy: "Finance", free_float_market_cap: 1e9, volatility_12m: 0.2 };
  market
    .security(id, { ...options, facts: { ...vendors, ...facts } })
    .members("europe-total-market-675", [id]);
  return dividend === 0 ? market : market.action(id, "2020-11-16", "cash_dividend", { amount: dividend });
}

export function marketOf(members, market = europe()) {
  Object.entries(members).forEach(([id, options]) => member(market, id, options));
  return market;
}

/** With no volatility filter and no loosening, unless they are given. */
export function run(market, params = {}, setup = {}) {
  const simple = { yieldBenchmarkCount: 1, volatilityPercentile: 1, minComponents: 1 };
  return runIndex({ plugin, start: "2021-02-03", params: { ...simple, ...params }, ...setup }, market);
}

/** One figure of every component. */
export function figures(result, name) {
  return Object.fromEntries(result.selection().members.map(({ id, figures }) => [id, figures[name]]));
}

export const chosen = (result) => Object.keys(result.weights()).sort();
