import {
  basketCalculator,
  CALCULATOR,
  type IndexPlugin,
  parseDay,
  SELECTOR,
  type SeriesTerms,
  shared,
  WEIGHTER,
} from "@indexwright/core";
import { documents, keywordRanker } from "./keyword-ranker.js";
import { type Params, params } from "./params.js";
import { givenRanks, RANKER, rankerIn, relevance } from "./relevance.js";
import { schedule } from "./schedule.js";
import { selector } from "./selector.js";
import { weighter } from "./weighter.js";

export { RANKER };
export type { Ranked, Ranker } from "./relevance.js";

/** §1.3. */
const LIVE_DATE = "2020-10-16";

/** §1.2. The ISINs have a zero after SL, as their check digits show. */
const series: readonly SeriesTerms[] = [
  { suffix: "P", currency: "USD", returns: "price", identifiers: { ISIN: "DE000SL0BVZ5", RIC: ".SOLFREP" } },
  {
    suffix: "N",
    currency: "USD",
    returns: "net",
    identifiers: { ISIN: "DE000SL0BV06", RIC: ".SOLFREN", Bloomberg: "SOLFREN Index" },
  },
  { suffix: "T", currency: "USD", returns: "gross", identifiers: { ISIN: "DE000SL0BV14", RIC: ".SOLFRET" } },
];

const NOT_ARTIS = "Relevance ranks are from the keyword ranker (BM25), an open substitute that is not ARTIS.";

/** Section numbers in this package are those of the published guideline. */
const plugin: IndexPlugin<Params> = {
  id: "SOLFRE",
  name: "Solactive Finance Reimagined Index",
  core: "^1.1.0",
  params,
  terms: ({ ranker }) => ({
    // §1.3.
    base: { date: "2020-09-15", level: 1000 },
    launch: LIVE_DATE,
    series,
    // §1.4.
    hours: { from: "01:00", to: "22:50", timeZone: "Europe/Berlin" },
    // §3.1 asks only for sufficient notice of a rebalance, so it gets the two days that §4.3 gives other changes.
    notices: { review: { beforeAdjustment: 2 }, action: 2, extraordinary: 2, inExchangeDays: true },
    disclosures: ranker === "keywords" ? [NOT_ARTIS] : [],
  }),
  needs: ({ ranker, exchanges }) => ({
    tables: [
      "securities",
      "prices",
      ...{ relevance: [relevance], keywords: [documents], provided: [] }[ranker],
    ],
    volume: true,
    fields: ["shares_outstanding"],
    screenedFields: ["industry", "china_a", "theme_relevant"],
    exchanges,
  }),
  schedule,
  register(container, params) {
    if (params.ranker === "relevance")
      container.register(
        RANKER,
        shared(() => givenRanks(params)),
      );
    if (params.ranker === "keywords")
      container.register(
        RANKER,
        shared(() => keywordRanker(params)),
      );
    container.register(SELECTOR, { useFactory: (from) => selector(params, rankerIn(from)) });
    container.register(WEIGHTER, { useValue: weighter(params) });
    container.register(CALCULATOR, {
      useValue: basketCalculator({
        ...params,
        // §1.3.
        standardBefore: parseDay(LIVE_DATE),
        // §4.2.
        rounding: { level: 2, prices: 6, rates: 6, divisor: 6 },
      }),
    });
  },
};

export default plugin;
