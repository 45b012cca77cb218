import { checkPlugin, checkUnchanged, runIndex, smallMarket } from "@indexwright/testkit";
import { expect, it } from "vitest";
import plugin from "../src/index.js";

it("passes the checks for any plugin", () => {
  const { selections } = checkPlugin(plugin, { weights: { max: 0.2 } });
  expect(selections).toBeGreaterThan(1);
}, 120_000);

// Until the first release, and for a major one, delete released.json when you change the rules. A test run records it anew.
it("has the levels and selections of its release", () => {
  const { reviewsCompared } = checkUnchanged(plugin, new URL("released.json", import.meta.url));
  expect(reviewsCompared).toBeGreaterThan(1);
}, 120_000);

it("holds the largest liquid securities, weighted by size up to the cap", () => {
  // Each closes at 100 on every day, unless a line says otherwise.
  const market = smallMarket({ from: "2020-09-01", to: "2021-01-05" })
    .security("ILLIQUID", { volume: 10, facts: { shares_outstanding: 9e6 } })
    .security("LARGE", { facts: { shares_outstanding: 6e6 } })
    .security("MEDIUM", { facts: { shares_outstanding: 3e6 } })
    .security("SMALL", { facts: { shares_outstanding: 2e6 } })
    .security("TINY", { facts: { shares_outstanding: 1e6 } })
    .closes("MEDIUM", { "2021-01-05": 110 });
  const run = runIndex({ plugin, start: "2021-01-04", params: { size: 3, cap: 0.5 } }, market);

  // LARGE is cut from 6/11 to a half, and the other two share the rest 3 to 2.
  expect(run.weights()).toEqual({
    LARGE: expect.closeTo(0.5, 10),
    MEDIUM: expect.closeTo(0.3, 10),
    SMALL: expect.closeTo(0.2, 10),
  });
  // 1000 × (1 + 30% × 10%)
  expect(run.levels()).toEqual({ "2021-01-04": "1000.00", "2021-01-05": "1030.00" });
});
