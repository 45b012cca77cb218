import { basketCalculator, CALCULATOR, type IndexPlugin, SELECTOR, WEIGHTER } from "@indexwright/core";
import { esgNeeds } from "./esg.js";
import { type Params, params } from "./params.js";
import { schedule } from "./schedule.js";
import { selector } from "./selector.js";
import { weighter } from "./weighter.js";

/** Section numbers in this package are those of the published guideline. */
const plugin: IndexPlugin<Params> = {
  id: "SOLSDG",
  name: "Solactive Sustainable Development Goals Impact Index",
  core: "^1.0.0",
  params,
  terms: () => ({
    // §1.2 and §1.8.
    base: { date: "2007-08-01", level: 100 },
    launch: "2018-07-02",
    // §1 and §1.1.
    series: [
      {
        currency: "EUR",
        returns: "price",
        identifiers: { ISIN: "DE000SLA5H19", WKN: "SLA5H1", RIC: ".SOLSDG", Bloomberg: "SOLSDG Index" },
      },
    ],
    // §1.4.
    hours: { from: "09:00", to: "22:30", timeZone: "Europe/Berlin" },
    // §2.2.
    notices: { review: { afterSelection: 0 } },
  }),
  needs(params) {
    const esg = params.esgUniverse === "screen" ? esgNeeds(params) : undefined;
    return {
      tables: ["securities", "prices", "actions"],
      volume: true,
      fields: ["shares_outstanding", "free_float", ...(esg?.fields ?? [])],
      screenedFields: esg?.screenedFields,
      lists: esg ? [params.referenceIndex] : [params.referenceIndex, params.esgList],
      exchanges: params.exchanges,
    };
  },
  schedule,
  corrections: [
    {
      name: "selection-warnings",
      description: "A selection of too few components is warned of, as is an unknown controversy level.",
      notes: ["short-selection", "unknown-controversy"],
    },
  ],
  register(container, params) {
    container.register(SELECTOR, { useValue: selector(params) });
    container.register(WEIGHTER, { useValue: weighter(params) });
    // §3, with the accuracy of §3.2.
    container.register(CALCULATOR, {
      useValue: basketCalculator({ ...params, rounding: { level: 2, divisor: 6 } }),
    });
  },
};

export default plugin;
