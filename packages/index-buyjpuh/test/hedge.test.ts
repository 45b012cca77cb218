import { parseDay } from "@indexwright/core";
import { describe, expect, it } from "vitest";
import { market, run, series, statusOn } from "./support/market.js";

describe("the formula", () => {
  it("offsets the yen's move on the underlying as it stood the day before", () => {
    const moving = market({ "2021-04-01": 1100 }, { "2021-04-02": 880 })
      .fx("USD", "JPY", 100, { forward: 100 })
      .fx("USD", "JPY", 110, { from: "2021-04-01", forward: 110 })
      .fx("USD", "JPY", 125, { from: "2021-04-02", forward: 125 });
    expect(run(moving).levels()).toMatchObject({
      "2021-03-31": "1000.00",
      // AF = 1 and HI = 1 − 100/110, so 1000 × (1 + 0.090909).
      "2021-04-01": "1090.91",
      // AF = 1.1 and HI gains 1.1 × (100/110 − 100/125) = 0.12, so 1000 × (0.88 + 0.210909).
      "2021-04-02": "1090.91",
    });
  });

  it("earns the forward's points over the month, closes at spot and rolls", () => {
    expect(run(market()).levels()).toMatchObject({
      // FFX = 97.1, 98.5 and then the spot rate.
      "2021-04-01": "1001.06",
      "2021-04-15": "1015.70",
      "2021-04-30": "1030.93",
      // 1000 × (100/97)².
      "2021-05-31": "1062.81",
    });
  });

  it("costs no carry if it opens at spot, as printed", () => {
    // 1 − 100/97.1 on the first day, which the month then earns back.
    const levels = run(market(), { params: { openingRate: "spot" } }).levels();
    expect(levels).toMatchObject({
      "2021-04-01": "970.13",
      "2021-04-30": "1000.00",
      "2021-05-31": "1000.00",
    });
  });

  it("changes its opening rate from the first roll after a change of method", () => {
    const changes = [{ from: "2021-04-15", params: { openingRate: "spot" } }];
    const levels = run(market(), { changes }).levels();
    expect(levels).toMatchObject({
      "2021-04-15": "1015.70",
      "2021-04-30": "1030.93",
      "2021-05-31": "1030.93",
    });
  });

  it("reads a rate that is quoted the other way round", () => {
    // 1/0.01 = 100 and 1/0.0125 = 80, so a month earns 100/80 − 1.
    const inverse = market().fx("USD", "JPY", null).fx("JPY", "USD", 0.01, { forward: 0.0125 });
    expect(run(inverse).level("2021-04-30")).toBe("1250.00");
  });
});

describe("the start", () => {
  it("opens a short period in mid-month", () => {
    // It opens at FFX = 98.5, so 100/98.5 − 1 is left to earn.
    const levels = run(market(), { start: "2021-04-15" }).levels();
    expect(levels).toMatchObject({ "2021-04-15": "1000.00", "2021-04-30": "1015.23" });
  });

  it("is an estimate on a day without rates of its own", () => {
    const gap = market().fx("USD", "JPY", null, { from: "2021-04-15", to: "2021-04-15" });
    const result = run(gap, { start: "2021-04-15" });
    expect([statusOn(result, "2021-04-15"), result.level("2021-04-30")]).toEqual(["estimated", "1015.23"]);
  });

  it("is on another underlying by parameter", () => {
    const other = market()
      .rows("levels", series("X", { "2021-04-15": 50 }))
      .rows("levels", series("X-USD", { "2021-04-15": 40, "2021-04-30": 44 }));
    // With X's first day: 1000 × (44/40 + 100/98.5 − 1).
    expect(run(other, { params: { underlying: "X" } }).level("2021-04-30")).toBe("1115.23");
  });

  it.each([
    [/no USD\/JPY one-month forward on or before 2021-03-31.*forward_1m/, market().fx("USD", "JPY", 100), {}],
    [/2021-03-30: .*BUYJP or BUYJP-USD has no level/, market(), { start: "2021-03-30" }],
    [/reads the series X, which has no levels/, market(), { params: { underlying: "X" } }],
  ])("fails with %s", (message, source, setup) => {
    expect(() => run(source, setup)).toThrow(message);
  });
});

describe("an opening state", () => {
  const openingOn = (date, level) => ({
    opening: { day: parseDay(date), books: [{ series: "BUYJPUH", level }] },
  });

  it("goes on with the hedge that opened at the month's end", () => {
    // 2000 × 1030.9278 / 1015.6994, where a fresh start would give 2030.46.
    const levels = run(market(), openingOn("2021-04-15", "2000")).levels();
    expect(levels).toMatchObject({ "2021-04-15": "2000.00", "2021-04-30": "2029.99" });
  });

  it("finds a roll that was made on estimated rates", () => {
    // The hedge rolled on 04-30, at 97. On 05-10, FFX = 100 − 3 × 21/31 = 97.967742 and HI = 0.010184.
    const gap = market().fx("USD", "JPY", null, { from: "2021-04-19", to: "2021-05-07" });
    const result = run(gap, openingOn("2021-05-10", "1010.184"));
    expect([result.level("2021-05-31"), result.notes()]).toEqual(["1030.93", []]);
  });

  it("warns if the data does not reach back to the month's end", () => {
    const late = market().fx("USD", "JPY", null, { to: "2021-04-14" });
    const result = run(late, openingOn("2021-04-15", "1000"));
    expect(result.level("2021-04-30")).toBe("1015.23");
    expect(result.notes()).toMatchObject([{ code: "short-hedge-period" }]);
  });

  it("needs a level", () => {
    expect(() => run(market(), openingOn("2021-04-15", undefined))).toThrow("gives no level for BUYJPUH");
  });
});
