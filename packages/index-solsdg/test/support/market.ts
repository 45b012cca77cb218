import { runIndex, smallMarket } from "@indexwright/testkit";
import plugin from "../../src/index.js";

/** A company that passes the ESG screen, with a free float of €500m. */
const PASSING = {
  shares_outstanding: 10e6,
  free_float: 0.5,
  sdg_contribution: 0.5,
  esg_rating: "B",
  esg_prime_threshold: "B",
};

/** For the selection of 2021-01-20, adjusted on 02-03. The next is 04-22, adjusted on 05-06. */
export function frankfurt(to = "2021-02-12") {
  return smallMarket({
    from: "2020-01-02",
    to,
    exchange: "XETR",
    currency: "EUR",
    country: "DE",
  }).withholding("DE", 0.25);
}

/**
 * Adds a member of the reference index that closes at 100. On 2020-12-01 its log price jumps for one day,
 * so its volatility is in proportion to `jump`.
 */
export function member(market, id, { jump = 0.01, facts = {}, ...options } = {}) {
  return market
    .security(id, { ...options, facts: { ...PASSING, ...facts } })
    .closes(id, { "2020-12-01": 100 * Math.exp(jump) })
    .members("gbs-developed-large-mid", [id]);
}

export function marketOf(members, market = frankfurt()) {
  for (const [id, options] of Object.entries(members)) member(market, id, options);
  return market;
}

/** With no cap unless one is given, so that a few names are enough. */
export function run(market, params = {}, setup = {}) {
  return runIndex({ plugin, start: "2021-02-03", params: { cap: 1, ...params }, ...setup }, market);
}

/** The rule at which a security fell, with its value. Undefined for a component. */
export function fall(result, id) {
  const drops = result
    .selection()
    .funnel.flatMap(({ rule, dropped }) => dropped.map((each) => ({ rule, ...each })));
  return drops.find((each) => each.id === id);
}
