import { checkPlugin, demoMarket } from "@indexwright/testkit";
import { expect, it } from "vitest";
import solfre from "../src/index.js";

const market = demoMarket({ size: 100, start: "2020-09-01", to: "2021-03-31" });

it.each([{}, { ranker: "keywords" }])(
  "passes the checks for any plugin, across its launch, with %j",
  (params) => {
    const coverage = checkPlugin({ plugin: solfre, params }, { market, weights: { min: 0.001, max: 0.05 } });
    // August and November 2020, and February 2021.
    expect(coverage.selections).toBe(3);
    expect(coverage.adjustments).toEqual(expect.arrayContaining(["cash_dividend", "rebalance", "remove"]));
  },
);
