import { equalWeights, formatDay, SELECTOR, sum, WEIGHTER, z } from "@indexwright/core";
import buyjp from "@indexwright/index-buyjp";
import solfre from "@indexwright/index-solfre";
import solqis from "@indexwright/index-solqis";
import solsdg from "@indexwright/index-solsdg";
import { runIndex } from "@indexwright/testkit";
import fc from "fast-check";
import { expect, it } from "vitest";
import { plan, theoreticalMarket } from "./theoretical-market.js";

/** Takes the place of an index's selector and weighter, which want a far bigger market. */
const listed = {
  plugin: {
    id: "EQUAL",
    params: z.object({}),
    needs: () => ({}),
    register(container) {
      const select = ({ market }) => ({
        members: market
          .members("held")
          .filter((id) => !market.exit(id))
          .map((id) => ({ id })),
        funnel: [],
      });
      container.register(SELECTOR, { useValue: { select } });
      container.register(WEIGHTER, { useValue: { weigh: equalWeights } });
    },
  },
};

/** The part of a dividend that a series does not reinvest. */
function forgone(returns, type, tax) {
  if (returns === "gross") return 0;
  return returns === "price" && type === "cash_dividend" ? 1 : tax;
}

/** The weight that is not sold on a day. The divisor changes once a day, so the rest bears all of that day's loss. */
function staying(run, series, dateBefore, date) {
  const left = run
    .adjustments(date, series)
    .filter(({ time, after }) => time === "open" && Number(after) === 0);
  return 1 - sum(left.map(({ id }) => run.holdings(dateBefore, series)[id]?.weight ?? 0));
}

// Each start is a month or so before an adjustment day.
it.each([
  ["BUYJP under the standard formula", buyjp, "2013-03-01"],
  ["BUYJP in ten steps", buyjp, "2021-03-01"],
  ["SOLSDG", solsdg, "2021-04-01"],
  ["SOLQIS", solqis, "2021-04-01"],
  ["SOLFRE across its launch", solfre, "2020-09-15"],
  ["SOLFRE", solfre, "2021-04-20"],
])("at theoretical prices no action or rebalance moves %s beyond rounding and tax", (_, plugin, start) => {
  const { series } = plugin.terms(plugin.params.parse({}));
  fc.assert(
    fc.property(plan, (drawn) => {
      const { market, dividends, stillFrom } = theoreticalMarket(drawn, start);
      const run = runIndex({ plugin, start, selector: listed, weighter: listed }, market);
      const adjustmentDays = run.records.flatMap(({ selections }) =>
        selections.map((each) => formatDay(each.adjustmentDay)),
      );
      expect(adjustmentDays.some((date) => date > stillFrom && run.level(date))).toBe(true);
      for (const { suffix = "", returns, convertedFrom: basket = suffix } of series) {
        const levels = Object.entries(run.levels(plugin.id + suffix)).filter(([date]) => date >= stillFrom);
        for (const [at, [date, level]] of levels.slice(1).entries()) {
          const [dateBefore, before] = levels[at];
          const paid = dividends.filter((each) => dateBefore < each.date && each.date <= date);
          // The most that it can lose: as if each payer were the whole index.
          const loss = sum(paid.map(({ type, part }) => part * forgone(returns, type, drawn.tax)));
          const most = loss === 0 ? 0 : (before * loss) / staying(run, plugin.id + basket, dateBefore, date);
          const rounding = 0.0101 + before * 1e-6;
          expect(level - before, `${plugin.id}${suffix} on ${date}`).toBeLessThan(rounding);
          expect(level - before, `${plugin.id}${suffix} on ${date}`).toBeGreaterThan(-rounding - most);
        }
      }
    }),
    { numRuns: 30 },
  );
});
