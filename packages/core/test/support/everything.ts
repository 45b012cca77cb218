import {
  basketCalculator,
  CALCULATOR,
  definePlugin,
  equalWeights,
  EVERY_MONTH,
  FRIDAY,
  Funnel,
  monthlySchedule,
  nth,
  SELECTOR,
  weekdays,
  WEIGHTER,
  z,
} from "../../src/index.js";

/** Holds every security, so that every action and exit of a market reaches the calculator. */
export function everything(rules) {
  return definePlugin({
    id: "ALL",
    name: "Every security",
    core: "^1.0.0",
    params: z.strictObject({}),
    terms: () => ({
      base: { date: "2021-03-01", level: 1000 },
      series: [
        { currency: "USD", returns: "net" },
        { suffix: "P", currency: "EUR", returns: "price" },
        { suffix: "-JPY", currency: "JPY", returns: "net", convertedFrom: "" },
      ],
    }),
    needs: () => ({}),
    schedule: () =>
      monthlySchedule({
        calendar: weekdays,
        months: EVERY_MONTH,
        anchor: nth(3, FRIDAY),
        review: (friday) => ({ selectionDay: friday - 7, adjustmentDay: friday }),
      }),
    register(container) {
      container.register(SELECTOR, { useValue: { select: ({ market }) => Funnel.of(market).selection() } });
      container.register(WEIGHTER, { useValue: { weigh: equalWeights } });
      const calculator = basketCalculator({
        rounding: { shares: 2, prices: 2, rates: 4 },
        trueUp: "corrected",
        ...rules,
      });
      container.register(CALCULATOR, { useValue: calculator });
    },
  });
}
