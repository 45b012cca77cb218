import { formatDay, parseDay } from "@indexwright/core";
import { checkDataset } from "../../src/check.js";
import { smallMarket } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";
import { brief, findings, found, market } from "./support.js";

describe("closes on closed days", () => {
  it("are reported on a Sunday and on a holiday", () => {
    const small = market().closes("A", { "2021-06-13": 101, "2021-07-05": 100 });
    expect(found(small)).toEqual(["warning closed-day A 2021-06-13", "warning closed-day A 2021-07-05"]);
    expect(findings(small).map(({ message }) => message)).toEqual([
      "The close is on a Sunday: a date shifted by a time zone, or a filled-in row.",
      "The close is on a holiday of XNYS and repeats the one before: a likely filled-in row.",
    ]);
  });

  it.each([
    [-1, "2021-01-03"],
    [1, "2021-01-09"],
  ])("are one finding if all dates are off by %d", (shift, first) => {
    const { tables } = market();
    const prices = tables.prices.map((row) => ({ ...row, date: formatDay(parseDay(row.date) + shift) }));
    expect(found({ tables: { ...tables, prices } })).toEqual([`warning shifted-dates A ${first}`]);
  });

  it("are counted past the first ten", () => {
    const days = Array.from({ length: 13 }, (_, week) => [formatDay(parseDay("2021-02-06") + 7 * week), 100]);
    const all = findings(market().closes("A", Object.fromEntries(days)));
    expect(all).toHaveLength(10);
    expect(all[9].message).toContain("3 more closes, through 2021-05-01");
  });

  it("follow the calendars table and a move to another exchange", () => {
    const small = market()
      .rows("calendars", [{ exchange: "XNYS", date: "2021-02-06", status: "open" }])
      .rows("securities", [{ id: "A", exchange: "XLON", currency: "USD", country: "US", from: "2021-07-01" }])
      .closes("A", { "2021-07-05": 100, "2021-12-27": null, "2021-12-28": null });
    expect(found(small)).toEqual(["warning closed-day A 2021-08-30"]);
  });

  it("are still found at weekends before a calendar begins", () => {
    const small = smallMarket({ from: "2021-01-04", to: "2021-01-04" }).security("A", { close: null });
    small.closes("A", { "1950-12-22": 10, "1950-12-24": 11, "1950-12-25": 12 });
    expect(found(small)).toEqual(["warning closed-day A 1950-12-24"]);
  });
});

describe("an exchange", () => {
  it("with no calendar is named once", () => {
    const all = findings(market({ exchange: "XINV" }).security("B", { exchange: "XINV" }));
    expect(all).toMatchObject([{ code: "no-calendar", message: expect.stringContaining("XINV") }]);
  });

  it("that is known to trade on Sundays may have closes then", () => {
    expect(found(market({ exchange: "XTAE" }).closes("A", { "2021-06-13": 101 }))).toEqual([
      "warning no-calendar",
    ]);
  });

  it("that was open has closes, unless the day was disrupted", () => {
    const small = market().security(["B", "C", "D", "E"]);
    for (const id of "ABCDE") small.closes(id, { "2021-06-15": null });
    expect(found(small)).toEqual(["warning missing-day 2021-06-15"]);
    small.rows("calendars", [{ exchange: "XNYS", date: "2021-06-15", status: "disrupted" }]);
    expect(found(small)).toEqual([]);
  });
});

describe("stale prices", () => {
  it("are ten equal closes in a row", () => {
    const until = (to) => checkDataset(smallMarket({ from: "2021-03-01", to }).security("A").build());
    expect(until("2021-03-11")).toEqual([]);
    expect(until("2021-03-12").map(brief)).toEqual(["warning stale-price A 2021-03-01"]);
  });

  it("are closes that pause, or stop with no exit", () => {
    const paused = market().flat("A", null, { from: "2021-06-01", to: "2021-06-30" });
    expect(found(paused)).toEqual(["warning price-gap A 2021-05-28"]);
    const stopped = market().security("B").flat("A", null, { from: "2021-10-01" });
    expect(found(stopped)).toEqual(["warning prices-stop A 2021-09-30"]);
    expect(found(stopped.action("A", "2021-10-01", "delisting"))).toEqual([]);
  });
});
