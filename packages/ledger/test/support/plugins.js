import {
  basketCalculator,
  CALCULATOR,
  definePlugin,
  equalWeights,
  FRIDAY,
  Funnel,
  monthlySchedule,
  nth,
  SELECTOR,
  weekdays,
  WEIGHTER,
  z,
} from "@indexwright/core";

const schedule = () =>
  monthlySchedule({
    calendar: weekdays,
    months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
    anchor: nth(3, FRIDAY),
    review: (friday) => ({ selectionDay: weekdays.shift(friday, -5), adjustmentDay: friday }),
  });

/** The list `pool`, or the dearest of all securities, equally weighted after each month's third Friday. */
export const basket = definePlugin({
  id: "ALPHA",
  name: "An invented basket",
  core: "^1.0.0",
  params: z.object({
    list: z.string().default("pool"),
    dearest: z.number().optional(),
    launch: z.string().default("2021-03-15"),
    final: z.boolean().default(false),
    inExchangeDays: z.boolean().default(false),
  }),
  terms: ({ launch, final, inExchangeDays }) => ({
    base: { date: "2021-03-01", level: 1000 },
    launch,
    series: [
      { currency: "USD", returns: "gross" },
      { suffix: "-EUR", currency: "EUR", returns: "gross", convertedFrom: "" },
    ],
    hours: { from: "09:00", to: "22:30", timeZone: "Europe/Berlin" },
    notices: { review: { afterSelection: 2 }, action: 1, extraordinary: 2, inExchangeDays },
    backtestIsFinal: final,
  }),
  needs: ({ list, dearest }) => ({ tables: ["prices"], lists: dearest ? [] : [list] }),
  schedule,
  register(container, { list, dearest }) {
    const select = ({ market }) =>
      dearest
        ? Funnel.of(market)
            .top("Price", (id) => market.price(id), dearest)
            .selection()
        : Funnel.of(market, market.members(list)).selection();
    container.register(SELECTOR, { useValue: { select } });
    container.register(WEIGHTER, { useValue: { weigh: equalWeights } });
    container.register(CALCULATOR, {
      useValue: basketCalculator({ rounding: { prices: 4, rates: 4 }, onInsolvency: "freeze" }),
    });
  },
});

/** Twice the published level of ALPHA. */
export const overlay = definePlugin({
  id: "TWICE",
  name: "An invented overlay",
  core: "^1.0.0",
  params: z.object({ readsForward: z.boolean().default(false) }),
  terms: () => ({
    base: { date: "2021-03-01", level: 2000 },
    series: [{ currency: "USD", returns: "gross" }],
  }),
  needs: () => ({ underlyings: [{ series: "ALPHA" }] }),
  schedule,
  register(container, { readsForward }) {
    const calculate = ({ market, series }) => {
      if (readsForward) market.forward("EUR", "USD");
      const level = market.level("ALPHA").value.times(2).toFixed(2);
      return { state: {}, levels: [{ series: series[0].name, level, status: "ok" }] };
    };
    container.register(CALCULATOR, { useValue: { start: calculate, step: (_, input) => calculate(input) } });
  },
});
