import { smallMarket } from "@indexwright/testkit";
import {
  basketCalculator,
  CALCULATOR,
  capitalisationWeights,
  datedSchedule,
  definePlugin,
  equalWeights,
  Funnel,
  MAINTAINER,
  parseDay,
  SELECTOR,
  weekdays,
  WEIGHTER,
  z,
} from "../../src/index.js";

/** All close at 10 through March 2021. A is worth 4000, B 3000, C 2000, D 1000 and E 500. */
export function five() {
  const market = smallMarket({ from: "2021-03-01", to: "2021-03-31" }).withholding("US", 0);
  for (const [id, shares] of Object.entries({ A: 400, B: 300, C: 200, D: 100, E: 50 }))
    market.security(id, { facts: { shares_outstanding: shares } }).flat(id, 10);
  return market;
}

/** Selected on the 10th, for the close of the 15th. */
export const MID_MONTH = { selectionDay: parseDay("2021-03-10"), adjustmentDay: parseDay("2021-03-15") };

/** The largest few by capitalisation, at 1000 on 1 March 2021. `seen` collects what its selector was given. */
export function largest({
  id = "X",
  size = 3,
  equal = false,
  reviews = [],
  schedule = undefined,
  maintainer = undefined,
  parent = undefined,
  seen = [],
  ...rules
} = {}) {
  const start = parseDay("2021-03-01");
  return definePlugin({
    id,
    name: "The largest",
    core: "^1.0.0",
    params: z.strictObject({}),
    terms: () => ({
      base: { date: "2021-03-01", level: 1000 },
      series: [
        { currency: "USD", returns: "price" },
        { suffix: "T", currency: "USD", returns: "gross" },
      ],
    }),
    needs: () => ({ parents: parent && [parent] }),
    schedule: () =>
      schedule ?? datedSchedule(weekdays, [{ selectionDay: start, adjustmentDay: start }, ...reviews]),
    register(container) {
      const select = ({ market, holdings }) => {
        seen.push(holdings?.());
        const listed = market.members("LIST");
        const ids = parent
          ? market.holdings(parent).map((each) => each.id)
          : listed.length > 0
            ? listed
            : market.ids();
        const funnel = Funnel.of(market, ids).rank("Size", market.marketCap("USD"));
        const ranking = funnel.selection().members;
        return { ...funnel.top("Size", market.marketCap("USD"), size).selection(), ranking };
      };
      container.register(SELECTOR, { useValue: { select } });
      container.register(WEIGHTER, {
        useValue: { weigh: (input) => (equal ? equalWeights(input) : capitalisationWeights(input, "USD")) },
      });
      if (maintainer) container.register(MAINTAINER, { useValue: maintainer });
      container.register(CALCULATOR, { useValue: basketCalculator({ initialDivisor: 9, ...rules }) });
    },
  });
}

/** Behind a day's level, to six places. With the usual divisor of 9, A, B and C start with 400, 300 and 200. */
export function sharesOf(run, date, series) {
  return Object.fromEntries(
    Object.values(run.holdings(date, series)).map(({ id, shares }) => [
      id,
      Number(Number(shares).toFixed(6)),
    ]),
  );
}
