import { runIndex, smallMarket } from "@indexwright/testkit";
import {
  basketCalculator,
  CALCULATOR,
  dayOf,
  definePlugin,
  EVERY_MONTH,
  monthlySchedule,
  SELECTOR,
  weekdays,
  WEIGHTER,
  z,
} from "../../src/index.js";

/** March 2021 has no holiday in New York or London. A and B close at 100. */
export function march(to = "2021-03-31") {
  return smallMarket({ from: "2021-03-01", to }).security(["A", "B"]).withholding("US", 0);
}

const SERIES = [
  { currency: "USD", returns: "gross" },
  { suffix: "N", currency: "USD", returns: "net" },
  { suffix: "P", currency: "USD", returns: "price" },
];

/**
 * X (gross), XN and XP start at 2000 on 1 March 2021 with a divisor of 1, so half each of A and B is 10 shares.
 * Selection is on the 10th of each month, and adjustment on the 15th.
 */
export function basketPlugin({
  weights = { A: 0.5, B: 0.5 },
  later = weights,
  series = SERIES,
  level = 2000,
  ...rules
} = {}) {
  const targetOn = (market) => (market.day < dayOf(2021, 3, 10) ? weights : later);
  return definePlugin({
    id: "X",
    name: "A basket with given weights",
    core: "^1.0.0",
    params: z.strictObject({}),
    terms: () => ({ base: { date: "2021-03-01", level }, series }),
    needs: () => ({}),
    schedule: () =>
      monthlySchedule({
        calendar: weekdays,
        months: EVERY_MONTH,
        anchor: (year, month) => dayOf(year, month, 10),
        review: (tenth) => ({
          selectionDay: weekdays.onOrAfter(tenth),
          adjustmentDay: weekdays.onOrAfter(tenth + 5),
        }),
      }),
    register(container) {
      const members = (market) => Object.entries(targetOn(market)).map(([id, weight]) => ({ id, weight }));
      const select = ({ market }) => ({ members: members(market).map(({ id }) => ({ id })), funnel: [] });
      container.register(SELECTOR, { useValue: { select } });
      container.register(WEIGHTER, { useValue: { weigh: ({ market }) => members(market) } });
      container.register(CALCULATOR, { useValue: basketCalculator({ initialDivisor: 1, ...rules }) });
    },
  });
}

export function runBasket(market, options = {}) {
  const run = runIndex(basketPlugin(options), market);
  const levelRecord = (date, series = "X") =>
    run.records
      .find(({ day }) => day === dayOf(...date.split("-").map(Number)))
      .levels.find((each) => each.series === series);
  return {
    ...run,
    /** Behind the day's level. */
    shares: (date, series) =>
      Object.fromEntries(
        Object.values(run.holdings(date, series)).map(({ id, shares }) => [id, Number(shares)]),
      ),
    divisor: (date, series) => levelRecord(date, series).divisor,
    status: (date) => levelRecord(date).status,
  };
}
