import { calculate } from "@indexwright/core";
import buyjp from "@indexwright/index-buyjp";
import buyjpuh from "@indexwright/index-buyjpuh";
import { checkDataset } from "@indexwright/market-data/check";
import { checkPlugin, demoMarket } from "@indexwright/testkit";
import { expect, it } from "vitest";
import { fiveIndicesOn } from "./properties/indices.js";

const { tables, configure, marketOf } = fiveIndicesOn({});
const market = marketOf(tables);

it("the demo's market has no fault that a check finds", () => {
  expect(checkDataset(market)).toEqual([]);
});

it("the demo's market fills each index by its ordinary rules", () => {
  const records = [...calculate(configure(), market)];
  const sizes = records.flatMap(({ index, selections }) =>
    selections.map(({ members }) => `${index} ${members.length}`),
  );
  expect(new Set(sizes)).toEqual(new Set(["BUYJP 25", "SOLSDG 20", "SOLQIS 40", "SOLFRE 100"]));
  expect(records.flatMap(({ notes }) => notes)).toEqual([]);
  expect(records.flatMap(({ decisions }) => decisions)).toHaveLength(tables.decisions.length);
});

// Here and not in its package, which may not import its underlying.
it("BUYJPUH passes the checks for any plugin on top of BUYJP", () => {
  const { tables, starts } = demoMarket({ size: 60, start: "2021-01-04", to: "2021-03-31" });
  const market = { tables, start: starts.BUYJP };
  // Tokyo has 19 trading days in January 2021, 18 in February and 23 in March.
  expect(checkPlugin({ plugin: buyjpuh, underlyings: [buyjp] }, { market }).days).toBe(60);
});
