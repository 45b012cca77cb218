import { checkPlugin, inventedMarket, runIndex, smallMarket } from "@indexwright/testkit";
import { expect, it } from "vitest";
import plugin from "../src/index.js";

const flatMarket = () => smallMarket({ from: "2005-04-01", to: "2006-07-07" });
const ofTwo = { plugin, params: { size: 2 } };

it("passes the checks for any plugin", () => {
  const market = inventedMarket({ size: 20 });
  expect(checkPlugin({ plugin, params: { size: 10 } }, { market }).selections).toBe(4);
});

it("holds the least volatile, equally weighted at the close of each quarter's first weekday", () => {
  const market = flatMarket()
    .security(["CALM", "MILD", "WILD"])
    .closes("MILD", { "2005-09-01": 101 })
    .closes("WILD", { "2005-09-01": 103 })
    .flat("MILD", 120, { from: "2006-05-01" })
    .flat("WILD", 110, { from: "2006-07-05" });
  const run = runIndex(ofTwo, market);

  expect(run.weights("2006-04-03")).toEqual({ CALM: 0.5, MILD: 0.5 });
  expect(run.level("2006-04-03")).toBe("100.00");
  // Half of the index rises by 20%, which costs MILD its place in July.
  expect(run.level("2006-05-01")).toBe("110.00");
  expect(run.weights("2006-07-03")).toEqual({ CALM: 0.5, WILD: 0.5 });
  // New York is closed on the 4th. On the 5th, 110 × (1 + 10% / 2).
  expect(run.level("2006-07-04")).toBe("110.00");
  expect(run.level("2006-07-05")).toBe("115.50");
});

it("leaves out a security with under twelve months of closes, and takes all of fewer than 40", () => {
  const market = flatMarket().security(["A", "B", "YOUNG"]).flat("YOUNG", null, { to: "2005-12-31" });
  const run = runIndex(plugin, market);

  expect(run.weights()).toEqual({ A: 0.5, B: 0.5 });
  expect(run.selection().funnel).toContainEqual(
    expect.objectContaining({ rule: "12 months of closes", dropped: [{ id: "YOUNG" }] }),
  );
});

it("breaks ties by capitalisation where there is one, and then by id", () => {
  const market = flatMarket().security(["C", "B", "A"]);
  expect(Object.keys(runIndex(ofTwo, market).weights())).toEqual(["A", "B"]);

  market.facts("C", { shares_outstanding: 1e6 });
  expect(Object.keys(runIndex(ofTwo, market).weights())).toEqual(["C", "A"]);
});
