import { checkPlugin, inventedMarket, runIndex, smallMarket } from "@indexwright/testkit";
import { expect, it } from "vitest";
import plugin from "../src/index.js";

/** A and B sum to 100 on the base date, so that each dollar is 1% of the base level, 22679.99. */
const twoMembers = (lastDayOfB?: string) =>
  smallMarket({ from: "2020-04-06", to: "2020-04-09" })
    .security("A", { close: 60 })
    .security("B", { close: 40 })
    .members("dow", ["A"])
    .members("dow", ["B"], { to: lastDayOfB });

it("passes the checks for any plugin", () => {
  const { tables, start } = inventedMarket({ size: 20 });
  const listed = new Set(tables.prices.filter(({ date }) => date === start).map(({ id }) => id));
  const members = [...listed].map((id, at) => ({ list: "dow", id, from: at % 5 ? start : "2021-06-01" }));

  const { adjustments } = checkPlugin(plugin, { market: { tables: { ...tables, members }, start } });
  expect(adjustments).toEqual(["corporate_actions", "rebalance", "start"]);
});

it("moves the divisor for a split, and keeps one share", () => {
  const market = twoMembers()
    .action("A", "2020-04-07", "split", { ratio: 3 })
    .closes("A", { "2020-04-07": 26 });
  const run = runIndex(plugin, market);

  // 22679.99 × (26 + 40) / (20 + 40)
  expect(run.level("2020-04-07")).toBe("24947.99");
  expect(run.holdings("2020-04-07").A.shares).toBe("1");
});

it("falls with an ordinary dividend", () => {
  const market = twoMembers()
    .action("B", "2020-04-07", "cash_dividend", { amount: 2 })
    .closes("B", { "2020-04-07": 38 });

  // 22679.99 × 98 / 100
  expect(runIndex(plugin, market).level("2020-04-07")).toBe("22226.39");
});

it("changes members between reviews, at the previous closes", () => {
  const market = twoMembers("2020-04-07")
    .security("C", { close: 140 })
    .members("dow", ["C"], { from: "2020-04-08" })
    .closes("B", { "2020-04-08": 1 })
    .closes("C", { "2020-04-08": 150 });

  // 22679.99 × (60 + 150) / (60 + 140)
  expect(runIndex(plugin, market).level("2020-04-08")).toBe("23813.99");
});

it("names a new member that has no close to join at", () => {
  const market = twoMembers().security("C", { close: null }).members("dow", ["C"], { from: "2020-04-08" });

  expect(() => runIndex(plugin, market)).toThrow(/C, 2020-04-07: It has no close yet/);
});

it("follows a member into another ticker and currency", () => {
  const market = twoMembers()
    .security("C", { exchange: "XETR", currency: "EUR", country: "DE", close: null })
    .fx("EUR", "USD", 1.25)
    .action("B", "2020-04-07", "rename", { other_id: "C" })
    .closes("C", { "2020-04-07": 36 });

  // B's 40 dollars are 32 euros, and the divisor stays: 22679.99 × (60 + 36 × 1.25) / 100
  expect(runIndex(plugin, market).level("2020-04-07")).toBe("23813.99");
});
