import { inventedMarket, runIndex, smallMarket } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";
import { overlay, priceWeighted, testPlugin } from "./support/plugins.js";

const market = smallMarket({ from: "2021-03-01", to: "2021-04-06" })
  .security(["A", "B"])
  .security("C", { close: null })
  .flat("C", 100, { from: "2021-03-22" })
  .flat("A", 110, { from: "2021-03-03" });

describe("runIndex", () => {
  const run = runIndex(testPlugin(), market);

  it("reads levels by date", () => {
    expect(run.level("2021-03-03")).toBe("1050.00");
    expect(run.level("2021-03-06")).toBeUndefined();
    expect(runIndex(testPlugin(), market.tables, "2021-03-03").levels()).toEqual({
      "2021-03-01": "1000.00",
      "2021-03-02": "1000.00",
      "2021-03-03": "1050.00",
    });
  });

  it("reads the selection that a date last saw", () => {
    expect(run.weights("2021-03-31")).toEqual({ A: 0.5, B: 0.5 });
    expect(run.selection("2021-04-01").members.map(({ id }) => id)).toEqual(["A", "B", "C"]);
    expect(run.selection()).toBe(run.selection("2021-04-06"));
  });

  it("reads adjustments, notes and holdings by date", () => {
    const { start, step } = priceWeighted();
    const reporting = (state, input) => ({
      ...step(state, input),
      adjustments: [{ series: "TEST", type: "split" }],
      notes: [{ code: "odd" }],
      explanations: input.explain
        ? [{ series: "TEST", composition: { holdings: [{ id: "A", price: input.market.price("A") }] } }]
        : [],
    });
    const reported = runIndex(
      testPlugin({ calculator: () => ({ start, step: reporting }) }),
      market,
      "2021-03-03",
    );
    expect(reported.adjustments("2021-03-02")).toEqual([
      { date: "2021-03-02", series: "TEST", type: "split" },
    ]);
    expect(reported.notes().map(({ date }) => date)).toEqual(["2021-03-02", "2021-03-03"]);
    expect(reported.holdings("2021-03-03").A.price).toBe(110);
  });

  it("takes a config with ISO dates, and the start of an invented market", () => {
    const setup = { plugin: testPlugin(), id: "X", start: "2021-03-03", params: { base: 10 } };
    expect(runIndex(setup, market, "2021-03-03").levels("X")).toEqual({ "2021-03-03": "10.00" });
    const invented = inventedMarket({ size: 2, start: "2019-06-04", to: "2019-06-28" });
    expect(runIndex(testPlugin(), invented).level("2019-06-04")).toBe("1000.00");
  });

  it("calculates an overlay's underlying first, and gives only the overlay", () => {
    const over = runIndex({ plugin: overlay(0.01), underlyings: [testPlugin()] }, market, "2021-03-03");
    // 1000 × 0.99 × (1.05 − 0.01)
    expect(over.level("2021-03-03")).toBe("1029.60");
    expect(over.records).toHaveLength(3);
  });

  it("refuses to read what is not there", () => {
    expect(() => run.levels("TSET")).toThrow("TEST has no series TSET, only TEST.");
    expect(() => run.level("2021-3-3")).toThrow("is not a date");
    expect(() => run.selection("2021-02-01")).toThrow("no selection on or before 2021-02-01");
    expect(() => run.holdings("2021-03-02")).toThrow("TEST reports no basket on 2021-03-02.");
  });
});
