import { runIndex, smallMarket } from "@indexwright/testkit";
import plugin from "../../src/index.js";

export const SHARES = 200e6;

/** Each company closes at ¥1000, is worth ¥200bn and trades ¥1bn a day. */
export function tokyo(from = "2020-04-01", to = "2020-10-30") {
  const facts = { shares_outstanding: SHARES };
  return smallMarket({ from, to, exchange: "XTKS", currency: "JPY", country: "JP", close: 1000, facts })
    .fx("USD", "JPY", 100)
    .withholding("JP", 0.15);
}

/** Announcements of one day, in millions of shares. Two million are a ratio of 1%. */
export function announce(market, date, millions) {
  const rows = Object.entries(millions).map(([id, count]) => ({ date, id, shares: Number(count) * 1e6 }));
  return market.rows("buybacks", rows);
}

/** Companies that announce for the selection of 2020-07-31. */
export function announcing(millions, market = tokyo()) {
  return announce(market.security(Object.keys(millions)), "2020-07-01", millions);
}

/** From the adjustment day of that selection, so that no step of it remains. The next is 09-30, adjusted on 10-08. */
export function run(market, setup = {}, to = undefined) {
  return runIndex({ plugin, start: "2020-08-07", ...setup }, market, to);
}

export function ruleThatDropped(selection, id) {
  return selection.funnel.find(({ dropped }) => dropped.some((each) => each.id === id))?.rule;
}
