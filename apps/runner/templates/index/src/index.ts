import { basketCalculator, CALCULATOR, type IndexPlugin, SELECTOR, WEIGHTER } from "@indexwright/core";
import { type Params, params } from "./params.js";
import { EXCHANGE, schedule } from "./schedule.js";
import { selector } from "./selector.js";
import { weighter } from "./weighter.js";

const plugin: IndexPlugin<Params> = {
  id: "INDEX_ID",
  name: "INDEX_TITLE",
  core: "CORE_RANGE",
  params,
  terms: () => ({
    base: { date: "2021-01-04", level: 1000 },
    series: [{ currency: "USD", returns: "price" }],
  }),
  needs: () => ({
    tables: ["securities", "prices"],
    volume: true,
    fields: ["shares_outstanding"],
    exchanges: [EXCHANGE],
  }),
  schedule,
  register(container, params) {
    container.register(SELECTOR, { useValue: selector(params) });
    container.register(WEIGHTER, { useValue: weighter(params) });
    container.register(CALCULATOR, { useValue: basketCalculator({ rounding: { level: 2, divisor: 6 } }) });
  },
};

export default plugin;
