import { datasetFromRows } from "@indexwright/core";
import { checkDataset, groupFindings } from "../../src/check.js";
import { describe, expect, it } from "vitest";
import { findings, found, market } from "./support.js";

const DAY = "2021-06-15";

describe("exchange rates", () => {
  const twoCurrencies = () => market().security("B").security("C", { currency: "EUR" });
  const withRates = () => twoCurrencies().fx("EUR", "USD", 1.2);

  it("pass with a few holidays", () => {
    expect(found(withRates().fx("EUR", "USD", null, { from: "2021-04-02", to: "2021-04-05" }))).toEqual([]);
  });

  it.each([
    [{ from: "2021-06-07", to: "2021-06-11" }, "warning fx-gap 2021-06-04"],
    [{ from: "2021-11-01" }, "warning fx-gap 2021-10-29"],
    [{ to: "2021-02-26" }, "warning missing-rate 2021-01-04"],
    [{}, "warning missing-rate 2021-01-04"],
  ])("are reported if they lack %o", (period, expected) => {
    expect(found(withRates().fx("EUR", "USD", null, period))).toEqual([expected]);
  });

  it("may come through a cross, and are not needed between pence and pounds", () => {
    const small = withRates().security("D", { currency: "GBp" }).fx("EUR", "GBP", 0.86);
    expect(found(small)).toEqual([]);
    expect(found(market({ currency: "GBP" }).security("B", { currency: "GBp" }))).toEqual([]);
  });

  it("are doubted if they turn over", () => {
    const small = withRates().fx("EUR", "USD", 0.8333, { from: DAY });
    expect(found(small)).toEqual([`warning fx-jump ${DAY}`]);
    expect(findings(small)[0].message).toContain("inverted");
  });

  it("are doubted if the forward is given in points", () => {
    const small = withRates().fx("EUR", "USD", 1.2, { from: DAY, to: DAY, forward: 7.5 });
    expect(found(small)).toEqual([`warning forward-off-spot ${DAY}`]);
  });
});

describe("ids", () => {
  it("that are no security are reported once for each table, with the nearest that is", () => {
    const small = market()
      .security("ACME")
      .rows("prices", [
        { date: DAY, id: "ACNE", close: 5 },
        { date: "2021-06-16", id: "ACNE", close: 5 },
      ])
      .members("all", ["A", "ZED"])
      .facts("ZED", { cash: 1 });
    expect(findings(small).map(({ code, table, id }) => `${code} ${table} ${id}`)).toEqual([
      "unknown-id facts ZED",
      "unknown-id members ZED",
      "unknown-id prices ACNE",
    ]);
    expect(findings(small)[2].message).toMatch(/2 rows .* nearest id there is ACME/);
  });

  it("that have no close are reported", () => {
    expect(found(market().security("B", { close: null }))).toEqual(["warning no-prices B"]);
  });
});

describe("rows that a calculation refuses", () => {
  it("are errors, and the check goes on without them", () => {
    const small = market()
      .rows("securities", [{ id: "A", exchange: "XNYS", currency: "EUR", country: "US", from: "2021-02-01" }])
      .action("Z", DAY, "split", { ratio: 2 })
      .action("A", "2021-03-01", "spin_off", { other_id: "Y", ratio: 1 })
      .action("A", DAY, "split", { ratio: 2 });
    expect(found(small)).toEqual([
      "error currency-change A 2021-02-01",
      "error unknown-id A 2021-03-01",
      `error unknown-id Z ${DAY}`,
      `warning false-split A ${DAY}`,
    ]);
  });

  it("include two different closes for one day, but not two identical ones", () => {
    const twice = (close) => market().rows("prices", [{ date: DAY, id: "A", close, volume: 1_000_000 }]);
    expect(found(twice(100))).toEqual([]);
    expect(() => datasetFromRows(twice(101).tables)).toThrow(/A, 2021-06-15: This is a duplicate/);
  });
});

it("checks closes and actions that have no securities table", () => {
  const { prices, actions } = market().action("A", DAY, "split", { ratio: 2 }).tables;
  expect(found({ tables: { prices, actions } })).toEqual([
    "warning no-securities",
    `warning false-split A ${DAY}`,
  ]);
});

it("groups findings by kind, errors first", () => {
  const small = market().security(["B", "C"]).action("C", DAY, "cash_dividend", { amount: 150 });
  expect(groupFindings(checkDataset(small.build()))).toMatchObject([
    { severity: "error", code: "dividend-exceeds-price", table: "actions", ids: ["C"] },
    { severity: "warning", code: "stale-price", table: "prices", ids: ["A", "B", "C"] },
  ]);
});
