import { basketCalculator, CALCULATOR, type IndexPlugin, SELECTOR, WEIGHTER } from "@indexwright/core";
import { DEBT_LIKE_FIELDS } from "./inputs.js";
import { type Params, params } from "./params.js";
import { schedule } from "./schedule.js";
import { selector } from "./selector.js";
import { VENDOR_MARKET_CAP, VENDOR_VOLATILITY } from "./vendor.js";
import { weighter } from "./weighter.js";

/** Section numbers in this package are those of the published guideline. */
const plugin: IndexPlugin<Params> = {
  id: "SOLQIS",
  name: "Solactive Equity Quality Investment Strategy - Europe Index",
  core: "^1.0.0",
  params,
  terms: () => ({
    // §1.2.
    base: { date: "2005-11-02", level: 1000 },
    historyFrom: "2000-11-01",
    launch: "2016-02-05",
    // §1 and §1.1.
    series: [
      {
        currency: "EUR",
        returns: "price",
        identifiers: { ISIN: "DE000SLA15R6", WKN: "SLA15R", RIC: ".SOLQIS", Bloomberg: "SOLQIS Index" },
      },
    ],
    // §1.4.
    hours: { from: "09:00", to: "22:30", timeZone: "Europe/Berlin" },
    // §2.2.
    notices: { review: { afterSelection: 0 } },
  }),
  needs: ({ referenceIndex, exchanges, businessDayExchanges }) => ({
    tables: ["securities", "prices", "actions"],
    volume: true,
    fields: ["economy"],
    screenedFields: ["roic", "ev_to_ebitda", "total_equity", ...DEBT_LIKE_FIELDS, "cash"],
    // A capitalisation needs the first two, or the third.
    optionalFields: ["shares_outstanding", "free_float", VENDOR_MARKET_CAP, VENDOR_VOLATILITY],
    lists: [referenceIndex],
    exchanges: [...businessDayExchanges, ...exchanges],
  }),
  schedule,
  corrections: [
    {
      name: "selection-warnings",
      description: "An economy that the guideline does not list is warned of.",
      notes: ["unknown-economy"],
    },
  ],
  register(container, params) {
    container.register(SELECTOR, { useValue: selector(params) });
    container.register(WEIGHTER, { useValue: weighter });
    container.register(CALCULATOR, {
      useValue: basketCalculator({
        ...params,
        // §3.1 and §3.4.
        formula: "standard",
        // §3.2.
        rounding: { level: 2, shares: 6, prices: 6 },
        // §3.5.2.
        dividendDisadvantage: true,
      }),
    });
  },
};

export default plugin;
