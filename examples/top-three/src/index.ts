import {
  basketCalculator,
  CALCULATOR,
  definePlugin,
  EVERY_MONTH,
  Funnel,
  lastDayOf,
  monthlySchedule,
  SELECTOR,
  type Selector,
  weekdays,
  WEIGHTER,
  type Weighter,
  weightsBy,
  z,
} from "@indexwright/core";

export default definePlugin({
  id: "TOP3",
  name: "Top Three Index",
  core: "^1.0.0",
  params: z.strictObject({
    weights: z.array(z.number().positive()).min(1).default([0.5, 0.25, 0.25]).describe("Weights by rank"),
  }),
  terms: () => ({
    base: { date: "2020-01-01", level: 100 },
    series: [{ currency: "USD", returns: "price" }],
  }),
  needs: () => ({ tables: ["securities", "prices"] }),
  schedule: () =>
    monthlySchedule({
      calendar: weekdays,
      months: EVERY_MONTH,
      anchor: lastDayOf(weekdays),
      review: (monthEnd) => ({ selectionDay: monthEnd, adjustmentDay: weekdays.shift(monthEnd, 1) }),
    }),
  register(container, { weights }) {
    const selector: Selector = {
      select({ market }) {
        // All companies have the same number of shares, so the highest price is the largest company.
        const price = (id: string): number =>
          market.price(id)! * market.rate(market.security(id).currency, "USD");
        return Funnel.of(market).top("Price (USD)", price, weights.length).selection();
      },
    };
    const weighter: Weighter = {
      weigh: (input) =>
        weightsBy(
          input,
          "Weight of its rank",
          (id) => weights[input.members.findIndex((each) => each.id === id)],
        ),
    };
    container.register(SELECTOR, { useValue: selector });
    container.register(WEIGHTER, { useValue: weighter });
    container.register(CALCULATOR, { useValue: basketCalculator({}) });
  },
});
