import { checkPlugin, demoMarket } from "@indexwright/testkit";
import { expect, it } from "vitest";
import buyjp from "../src/index.js";

it("passes the checks for any plugin, across its launch, its switch to ten steps and a weekly true-up", () => {
  const market = demoMarket({ size: 150, start: "2014-04-01", to: "2015-02-27" });
  const changes = [{ from: "2014-12-12", params: { trueUp: "weekly" } }];
  const coverage = checkPlugin({ plugin: buyjp, start: market.starts.BUYJP, changes }, { market });
  // March, May, July, September and November 2014, and January 2015.
  expect(coverage.selections).toBe(6);
  expect(coverage.adjustments).toEqual(
    expect.arrayContaining(["cash_dividend", "rebalance", "remove", "true_up"]),
  );
});
