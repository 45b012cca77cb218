import {
  CALCULATOR,
  definePlugin,
  Funnel,
  MONDAY,
  monthlySchedule,
  nth,
  param,
  SELECTOR,
  type Selector,
  WEIGHTER,
  type Weighter,
  weightsBy,
  z,
} from "@indexwright/core";
import { priceWeightedCalculator } from "./calculator.js";
import { quote } from "./quotes.js";

export default definePlugin({
  id: "DOW",
  name: "Price-Weighted Average",
  core: "^1.0.0",
  params: z.strictObject({ list: param.name("dow", "List of the members") }),
  terms: () => ({
    base: { date: "2020-04-06", level: 22679.99 },
    series: [{ currency: "USD", returns: "price" }],
  }),
  needs: ({ list }) => ({ tables: ["securities", "prices"], lists: [list], exchanges: ["XNYS"] }),
  schedule(_, exchanges) {
    const calendar = exchanges.tradingDays("XNYS");
    const anchor = (year: number, month: number): number => calendar.onOrAfter(nth(1, MONDAY)(year, month));
    return monthlySchedule({ calendar, months: [1, 4, 7, 10], anchor });
  },
  register(container, { list }) {
    // Members change on any day, so the calculator reads the list itself. A review only records their weights.
    const selector: Selector = { select: ({ market }) => Funnel.ofList(market, list).selection() };
    const weighter: Weighter = {
      weigh: (input) => weightsBy(input, "Price (USD)", (id) => quote(input.market, id).value.toNumber()),
    };
    container.register(SELECTOR, { useValue: selector });
    container.register(WEIGHTER, { useValue: weighter });
    container.register(CALCULATOR, { useValue: priceWeightedCalculator(list) });
  },
});
