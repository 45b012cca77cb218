import { checkPlugin, inventedMarket, runIndex, smallMarket } from "@indexwright/testkit";
import { expect, it } from "vitest";
import plugin from "../src/index.js";

it("passes the checks for any plugin", () => {
  const market = inventedMarket({ size: 20 });
  expect(checkPlugin(plugin, { market, weights: { min: 0.25, max: 0.5 } }).selections).toBe(12);
});

it("selects at a month's last close, and rebalances at the next one", () => {
  const market = smallMarket({ from: "2019-12-31", to: "2020-02-05" })
    .security("A", { close: 50 })
    .security("B", { close: 40 })
    .security("C", { close: 30 })
    .security("D", { close: 20 })
    .flat("D", 60, { from: "2020-01-31" })
    .flat("A", 55, { from: "2020-02-03" })
    .flat("D", 72, { from: "2020-02-04" });
  const run = runIndex(plugin, market);

  expect(run.weights("2020-01-01")).toEqual({ A: 0.5, B: 0.25, C: 0.25 });
  expect(run.weights("2020-01-31")).toEqual({ D: 0.5, A: 0.25, B: 0.25 });
  // A rises by 10% while it is still half of the index. Then D, the new half, rises by 20%.
  expect(run.level("2020-02-03")).toBe("105.00");
  expect(run.level("2020-02-04")).toBe("115.50");
});
