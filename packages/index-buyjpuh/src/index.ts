import { CALCULATOR, type IndexPlugin } from "@indexwright/core";
import { calculator } from "./calculator.js";
import { type Params, params } from "./params.js";
import { schedule } from "./schedule.js";
import { underlyingOf } from "./underlying.js";

/** §1.5: the package that calculates the guideline's own underlying. */
const PUBLISHERS = new Map(["BUYJP", "BUYJP-USD"].map((series) => [series, "@indexwright/index-buyjp"]));

/** Follows the index manual, version 1.0 of 26 January 2015. Section numbers in this package are that manual's. */
const plugin: IndexPlugin<Params> = {
  id: "BUYJPUH",
  name: "Solactive Japanese Buyback Index (USD Daily Currency Hedged)",
  core: "^1.1.0",
  params,
  terms: () => ({
    // §1.2.
    base: { date: "2008-11-28", level: 1000 },
    launch: "2015-01-26",
    // §1 and §1.1.
    series: [
      {
        currency: "USD",
        returns: "net",
        identifiers: { ISIN: "DE000SLA0RX9", WKN: "SLA0RX", RIC: ".BUYJPUH", Bloomberg: "BUYJPUH Index" },
      },
    ],
  }),
  needs(params) {
    const { jpy, usd } = underlyingOf(params);
    const underlyings = [jpy, usd].map(({ series }) => ({ series, plugin: PUBLISHERS.get(series) }));
    return { tables: ["fx"], exchanges: params.exchanges, underlyings };
  },
  schedule,
  register(container, params) {
    container.register(CALCULATOR, { useValue: calculator(params) });
  },
};

export default plugin;
