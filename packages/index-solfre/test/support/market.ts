import { runIndex, smallMarket } from "@indexwright/testkit";
import plugin from "../../src/index.js";

/**
 * Each company closes at $100, is worth $1bn and trades $100m a day. The index starts on 2020-09-15 with the selection
 * of 08-07. The next is 11-06, for 11-20.
 */
export function newYork(to = "2020-09-16") {
  return smallMarket({ from: "2020-07-01", to, facts: { shares_outstanding: 10e6 } }).withholding("US", 0.3);
}

/** A category's relevance list, best first. */
export function ranked(market, ids, { category = "blockchain", date = "2020-08-03" } = {}) {
  return market.rows(
    "relevance",
    ids.map((id, at) => ({ date, category, id, rank: at + 1 })),
  );
}

/** With no caps unless they are given, so that a few names are enough. */
export function run(market, params = {}, setup = {}) {
  return runIndex({ plugin, params: { cap: 1, capPerAdv: 1, ...params }, ...setup }, market);
}

/** The last selection's overall scores, to nine places. */
export function scores(result) {
  return Object.fromEntries(
    result.selection().members.map(({ id, score }) => [id, score && Number(score.toFixed(9))]),
  );
}

export const names = (count, from = 1) => Array.from({ length: count }, (_, at) => `N${from + at}`);
