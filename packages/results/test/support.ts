import {
  basketCalculator,
  CALCULATOR,
  configureIndex,
  datasetFromRows,
  definePlugin,
  Engine,
  equalWeights,
  FRIDAY,
  Funnel,
  Market,
  monthlySchedule,
  nth,
  parseDay,
  SELECTOR,
  weekdays,
  WEIGHTER,
  z,
} from "@indexwright/core";
import { smallMarket } from "@indexwright/testkit";

const plugin = definePlugin({
  id: "ALPHA",
  name: "An invented basket",
  core: "^1.0.0",
  params: z.object({ list: z.string().default("pool"), inExchangeDays: z.boolean().default(false) }),
  terms: ({ inExchangeDays }) => ({
    base: { date: "2021-03-01", level: 1000 },
    series: [
      { currency: "USD", returns: "gross" },
      { suffix: "-EUR", currency: "EUR", returns: "gross", convertedFrom: "" },
    ],
    hours: { from: "09:00", to: "22:30", timeZone: "Europe/Berlin" },
    notices: { review: { afterSelection: 2 }, action: 1, extraordinary: 2, inExchangeDays },
  }),
  needs: ({ list }) => ({ tables: ["prices"], lists: [list] }),
  schedule: () =>
    monthlySchedule({
      calendar: weekdays,
      months: [2, 3],
      anchor: nth(3, FRIDAY),
      review: (friday) => ({ selectionDay: weekdays.shift(friday, -5), adjustmentDay: friday }),
    }),
  register(container, { list }) {
    const select = ({ market }) => Funnel.of(market, market.members(list)).selection();
    const calculator = basketCalculator({ rounding: { prices: 4, rates: 4 }, onInsolvency: "freeze" });
    container.register(SELECTOR, { useValue: { select } });
    container.register(WEIGHTER, { useValue: { weigh: equalWeights } });
    container.register(CALCULATOR, { useValue: calculator });
  },
});

/** ALPHA's level is 5 × A + 10 × C × EUR/USD, from 1000 on 1 March 2021. It selects on the 12th, and adjusts on the 19th. */
export function market() {
  return smallMarket({ from: "2021-02-01", to: "2021-04-30" })
    .security(["A", "B"])
    .security("C", { exchange: "XETR", currency: "EUR", country: "DE", close: 40 })
    .fx("EUR", "USD", 1.25)
    .members("pool", ["A", "C"]);
}

/** ALPHA after its last close on or before a date. */
export function closedOn(date: string, data = market(), config = {}) {
  const index = configureIndex({ plugin, ...config });
  const engine = new Engine(index, Market.of(datasetFromRows(data.tables)), { explain: true });
  return { engine, ...[...engine.run(parseDay(date))].at(-1) };
}
