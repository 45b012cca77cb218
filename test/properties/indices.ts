import { configureIndex, datasetFromRows, formatDay, Market, parseDay } from "@indexwright/core";
import buyjp from "@indexwright/index-buyjp";
import buyjpuh from "@indexwright/index-buyjpuh";
import solfre from "@indexwright/index-solfre";
import solqis from "@indexwright/index-solqis";
import solsdg from "@indexwright/index-solsdg";
import { demoMarket } from "@indexwright/testkit";
import fc from "fast-check";

const DAYS = 150;

/** Five months of a small demo market, anywhere from before BUYJP's launch to after SOLFRE's. */
export const demoOptions = fc
  .record({ seed: fc.nat(), from: fc.integer({ min: parseDay("2014-01-01"), max: parseDay("2024-12-31") }) })
  .map(({ seed, from }) => ({ seed, size: 130, start: formatDay(from), to: formatDay(from + DAYS) }));

/** How far into a period a day is. */
export const fraction = fc.integer({ min: 0, max: 99 }).map((percent) => percent / 100);

/** A market takes a while to invent and calculate, and a smaller seed is no simpler a case. */
export const fewMarkets = { numRuns: 3, endOnFailure: true };

export function fiveIndicesOn(options) {
  const { tables, starts } = demoMarket(options);
  const configure = () =>
    [buyjp, buyjpuh, solsdg, solqis, solfre].map((plugin) =>
      configureIndex({ plugin, start: parseDay(starts[plugin.id]) }),
    );
  const pluginTables = configure().flatMap((index) => index.pluginTables);
  return { tables, configure, marketOf: (rows) => Market.of(datasetFromRows(rows, pluginTables)) };
}
