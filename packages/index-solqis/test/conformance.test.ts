import { checkPlugin, demoMarket } from "@indexwright/testkit";
import { expect, it } from "vitest";
import solqis from "../src/index.js";

it("passes the checks for any plugin", () => {
  const market = demoMarket({ size: 120, start: "2021-01-04", to: "2021-12-30" });
  const weights = { min: 1 / 40, max: 1 / 30 };
  const coverage = checkPlugin({ plugin: solqis, start: market.starts.SOLQIS }, { market, weights });
  // The starting selection, and those for February, May, August and December.
  expect(coverage.selections).toBe(5);
  expect(coverage.adjustments).toContain("rebalance");
});
