import {
  calculate,
  configureIndex,
  datasetFromRows,
  formatDay,
  Market,
  parseDay,
  sum,
} from "@indexwright/core";
import { demoMarket } from "@indexwright/testkit";
import { expect, test } from "vitest";
import { explainSeries } from "../packages/results/src/explain/level.js";
import buyjp from "@indexwright/index-buyjp";
import buyjpuh from "@indexwright/index-buyjpuh";
import solfre from "@indexwright/index-solfre";
import solqis from "@indexwright/index-solqis";
import solsdg from "@indexwright/index-solsdg";

test("the parts add up to the level's move, in all eight series on every day of the demo", () => {
  const { tables, starts } = demoMarket();
  const indices = [buyjp, buyjpuh, solsdg, solqis, solfre].map((plugin) =>
    configureIndex({ plugin, start: parseDay(starts[plugin.id]) }),
  );
  const market = Market.of(
    datasetFromRows(
      tables,
      indices.flatMap(({ pluginTables }) => pluginTables),
    ),
  );
  const last = new Map<string, number>();
  const lastRecords = new Map();
  const faults: string[] = [];
  let days = 0;
  for (const record of calculate(indices, market, { explain: true })) {
    for (const { series, level } of record.levels) {
      const { previous, unrounded, contributions, effects, unexplained } = explainSeries(
        record,
        series,
        lastRecords.get(series),
      );
      // From the level of the day before as it was then, and not as this explanation restates it.
      const before = last.get(series);
      last.set(series, Number(unrounded));
      lastRecords.set(series, record);
      if (before === undefined) continue;
      const parts = [
        ...contributions.flatMap((each) => [each.price, each.currency, each.distributions]),
        ...effects.map(({ points }) => points),
      ];
      const gaps = [
        before + sum(parts) - Number(unrounded),
        before - Number(previous?.level),
        unexplained ?? 0,
      ];
      const isRight =
        gaps.every((gap) => Math.abs(gap) < 1e-8) &&
        Math.abs(Number(unrounded) - Number(level)) <= 0.005 + 1e-9;
      if (!isRight) faults.push(`${series} ${formatDay(record.day)}: ${gaps}`);
      days++;
    }
  }
  expect(faults).toEqual([]);
  expect(last.size).toBe(8);
  expect(days).toBeGreaterThan(8 * 500);
}, 600_000);
