import { CALCULATOR, type IndexPlugin, SELECTOR, WEIGHTER } from "@indexwright/core";
import { buybacks } from "./buybacks.js";
import { calculator, LAUNCH_DATE } from "./calculator.js";
import { type Params, params } from "./params.js";
import { schedule } from "./schedule.js";
import { selector } from "./selector.js";
import { weighter } from "./weighter.js";

/** Follows the index manual, version 1.1 of 1 October 2014. Section numbers in this package are that manual's. */
const plugin: IndexPlugin<Params> = {
  id: "BUYJP",
  name: "Solactive Japanese Buyback Index",
  core: "^1.1.0",
  params,
  terms: () => ({
    // §1.2.
    base: { date: "2008-11-28", level: 1000 },
    launch: LAUNCH_DATE,
    // §1 and §1.1. The USD version is the underlying of the hedged index.
    series: [
      {
        currency: "JPY",
        returns: "net",
        identifiers: { ISIN: "DE000SLA7PV2", WKN: "SLA7PV", RIC: ".BUYJP", Bloomberg: "BUYJP Index" },
      },
      { suffix: "-USD", currency: "USD", returns: "net", convertedFrom: "" },
    ],
    // §2.2 and §2.3.
    notices: { review: { afterSelection: 2 }, extraordinary: 2 },
    // §2.4.
    backtestIsFinal: true,
  }),
  needs: ({ exchanges }) => ({
    tables: ["securities", "prices", "fx", buybacks],
    volume: true,
    fields: ["shares_outstanding"],
    exchanges,
  }),
  schedule,
  corrections: [
    {
      name: "selection-warnings",
      description: "A selection of too few components is warned of.",
      notes: ["short-selection"],
    },
  ],
  register(container, params) {
    container.register(SELECTOR, { useValue: selector(params) });
    container.register(WEIGHTER, { useValue: weighter(params) });
    container.register(CALCULATOR, { useValue: calculator(params) });
  },
};

export default plugin;
