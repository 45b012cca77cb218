import { checkPlugin, demoMarket } from "@indexwright/testkit";
import { expect, it } from "vitest";
import solsdg from "../src/index.js";

it("passes the checks for any plugin", () => {
  const market = demoMarket({ size: 100, start: "2021-01-04", to: "2021-12-30" });
  const coverage = checkPlugin(
    { plugin: solsdg, start: market.starts.SOLSDG },
    { market, weights: { max: 0.1 } },
  );
  // The starting selection, and one in each quarter.
  expect(coverage.selections).toBe(5);
  expect(coverage.adjustments).toContain("rebalance");
});
