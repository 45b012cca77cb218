import { column, defineTable, parseDay, z } from "@indexwright/core";
import { smallMarket } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";

// New York is closed on Friday 2 April 2021, and London also on Monday the 5th.
const easter = (options = {}) => smallMarket({ from: "2021-04-01", to: "2021-04-06", ...options });
const closesOf = ({ tables }, wanted) =>
  Object.fromEntries(tables.prices.filter(({ id }) => id === wanted).map(({ date, close }) => [date, close]));
const viewOf = (market, date, pluginTables) => market.build(pluginTables).on(parseDay(date));

describe("closes", () => {
  it("are 100 on each closing day of the security's exchange", () => {
    const market = easter().security("A").security("L", { exchange: "XLON", close: 250 });
    expect(closesOf(market, "A")).toEqual({ "2021-04-01": 100, "2021-04-05": 100, "2021-04-06": 100 });
    expect(closesOf(market, "L")).toEqual({ "2021-04-01": 250, "2021-04-06": 250 });
  });

  it("follow the calendars table", () => {
    const market = easter()
      .security("A")
      .rows("calendars", [{ exchange: "XNYS", date: "2021-04-05", status: "disrupted" }]);
    expect(Object.keys(closesOf(market, "A"))).toEqual(["2021-04-01", "2021-04-06"]);
  });

  it("are replaced or removed by later calls", () => {
    const market = easter()
      .security("A")
      .flat("A", 50, { from: "2021-04-05" })
      .closes("A", { "2021-04-01": null, "2021-04-03": 7, "2021-04-06": 51 });
    expect(closesOf(market, "A")).toEqual({ "2021-04-03": 7, "2021-04-05": 50, "2021-04-06": 51 });
  });

  it("carry the security's volume, or their own", () => {
    const market = easter()
      .security("A", { volume: 10 })
      .closes("A", { "2021-04-06": { close: 100, volume: 40 } });
    expect(viewOf(market, "2021-04-06").adv(parseDay("2021-03-31"), "USD")("A")).toBe(
      (100 * (10 + 10 + 40)) / 3,
    );
  });
});

describe("the other tables", () => {
  it("take the market's defaults, under the security's own", () => {
    const market = easter({ currency: "JPY", facts: { free_float: 0.5, shares_outstanding: 1 } }).security(
      "A",
      { country: "JP", facts: { shares_outstanding: 30 } },
    );
    const view = viewOf(market, "2021-04-01");
    expect(view.security("A")).toMatchObject({ exchange: "XNYS", currency: "JPY", country: "JP" });
    expect(view.freeFloatMarketCap("JPY")("A")).toBe(30 * 100 * 0.5);
  });

  it("hold from their dates", () => {
    const stars = defineTable("stars", z.object({ date: column.day, id: z.string() }), {
      key: ["id"],
      datedBy: "date",
    });
    const market = easter()
      .security(["A", "B"])
      .fx("USD", "JPY", 110)
      .fx("USD", "JPY", 120, { from: "2021-04-05", forward: 119 })
      .withholding("US", 0.3)
      .facts("A", { roic: 0.1 }, "2021-04-05")
      .members("top", ["A"], { to: "2021-04-01" })
      .members("top", ["B"], { from: "2021-04-02" })
      .action("A", "2021-04-02", "split", { ratio: 4 })
      .rows("stars", [{ date: "2021-04-05", id: "B" }]);
    const [before, holiday, after] = ["01", "02", "05"].map((day) =>
      viewOf(market, `2021-04-${day}`, [stars]),
    );
    const read = (view) => [
      view.rate("USD", "JPY"),
      view.number("roic")("A"),
      view.members("top"),
      view.rows(stars).length,
    ];
    expect(read(before)).toEqual([110, undefined, ["A"], 0]);
    expect(read(after)).toEqual([120, 0.1, ["B"], 1]);
    expect(after.forward("USD", "JPY").forward.toNumber()).toBe(119);
    expect(after.withholding("US").toNumber()).toBe(0.3);
    expect(holiday.price("A")).toBe(25);
  });

  it("give a decision its reason and approver", () => {
    const market = easter().security("A").decision("X", "2021-04-05", "remove", { id: "A" }).build();
    expect([...market.decisions("X").keys()]).toMatchObject([
      { type: "remove", id: "A", approvedBy: "Index Committee" },
    ]);
  });
});

it("refuses a slip of the pen", () => {
  expect(() => easter().flat("A", 1)).toThrow("Add the security A before its closes.");
  expect(() => easter().security(["A", "A"])).toThrow("already has the security A");
  expect(() => easter({ to: "2021-03-01" })).toThrow("ends on 2021-03-01, before 2021-04-01");
  expect(() => easter().security("A").action("A", "2021-04-05", "split").build()).toThrow("needs its ratio");
});
