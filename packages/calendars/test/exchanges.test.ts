import { CalendarRangeError, Exchanges, formatDay, parseDay } from "../src/index.js";
import { describe, expect, it } from "vitest";

const builtIn = new Exchanges();
const withRows = (...rows) =>
  new Exchanges(rows.map(([exchange, date, status]) => ({ exchange, date: parseDay(date), status })));
const statusOn = (exchanges, exchange, date) => exchanges.status(exchange, parseDay(date));

describe("an exchange's kinds of day", () => {
  // Thanksgiving week of 2021: closed on Thursday the 25th, and a half day on the 26th.
  const exchanges = withRows(["XNYS", "2021-11-23", "disrupted"], ["XLON", "2021-11-22", "closed"]);
  const week = (calendar) =>
    calendar
      .between(parseDay("2021-11-21"), parseDay("2021-11-28"))
      .map((day) => Number(formatDay(day).slice(8)));

  it("trading days include early closes and disruptions", () => {
    expect(week(exchanges.tradingDays("XNYS"))).toEqual([22, 23, 24, 26]);
  });

  it("full days include disruptions but no early close", () => {
    expect(week(exchanges.fullDays("XNYS"))).toEqual([22, 23, 24]);
  });

  it("closing days include early closes but no disruption", () => {
    expect(week(exchanges.closingDays("XNYS"))).toEqual([22, 24, 26]);
  });

  it("several exchanges give the days that they share", () => {
    expect(week(exchanges.tradingDays("XNYS", "XLON"))).toEqual([23, 24, 26]);
    expect(week(exchanges.fullDays("XNYS", "XLON"))).toEqual([23, 24]);
  });

  it("the same request gives the same calendar", () => {
    expect(exchanges.fullDays("XNYS", "XLON")).toBe(exchanges.fullDays("XNYS", "XLON"));
    expect(exchanges.fullDays("XNYS")).not.toBe(exchanges.tradingDays("XNYS"));
  });
});

describe("overrides", () => {
  it.each([
    ["2021-03-02", "open", "closed"],
    ["2021-03-02", "open", "early_close"],
    ["2021-11-25", "closed", "open"],
    ["2021-11-26", "early_close", "disrupted"],
    ["2021-03-06", "closed", "open"],
  ])("turn %s from %s to %s, for that exchange and dataset alone", (date, before, after) => {
    const exchanges = withRows(["XNYS", date, after]);
    expect(statusOn(exchanges, "XNYS", date)).toBe(after);
    expect(statusOn(exchanges, "XNAS", date)).toBe(before);
    expect(statusOn(builtIn, "XNYS", date)).toBe(before);
  });

  it("leave the rest of the year as it was", () => {
    expect(statusOn(withRows(["XNYS", "2021-03-02", "closed"]), "XNYS", "2021-07-05")).toBe("closed");
  });
});

describe("an exchange with no calendar", () => {
  it.each(["XOSL", "constructor"])("%s is open on every weekday", (exchange) => {
    expect(builtIn.has(exchange)).toBe(false);
    expect(statusOn(builtIn, exchange, "1980-12-25")).toBe("open");
    expect(statusOn(builtIn, exchange, "1980-12-27")).toBe("closed");
  });

  it("gets one from overrides, with no range", () => {
    const exchanges = withRows(["XOSL", "2021-05-17", "closed"]);
    expect(exchanges.has("XOSL")).toBe(true);
    expect(statusOn(exchanges, "XOSL", "2021-05-17")).toBe("closed");
    expect(statusOn(exchanges, "XOSL", "2022-05-17")).toBe("open");
  });
});

describe("a calendar's range", () => {
  it.each([
    ["XNYS", "1998-12-31", "The XNYS calendar starts in 1999, and 1998-12-31 is needed."],
    ["XHKG", "2041-01-01", "The XHKG calendar covers 1999 to 2040, and 2041-01-01 is needed."],
    ["XKRX", "1999-12-30", "Add a row to the calendars table for each day of 1999 on which XKRX is closed"],
  ])("%s refuses %s", (exchange, date, message) => {
    expect(() => statusOn(builtIn, exchange, date)).toThrow(CalendarRangeError);
    expect(() => builtIn.tradingDays(exchange).includes(parseDay(date))).toThrow(message);
  });

  it("extends to a year with overrides, which are then all its closures", () => {
    const exchanges = withRows(["XHKG", "2041-02-01", "closed"], ["XKRX", "2042-01-01", "closed"]);
    expect(statusOn(exchanges, "XHKG", "2041-02-01")).toBe("closed");
    expect(statusOn(exchanges, "XHKG", "2041-12-25")).toBe("open");
    expect(() => statusOn(exchanges, "XHKG", "2042-01-02")).toThrow(CalendarRangeError);
    expect(statusOn(exchanges, "XHKG", "2041-02-01")).toBe("closed");
  });

  it.each([NaN, 18_000.5, undefined])("holds no such day as %s", (day) => {
    expect(() => builtIn.status("XNYS", day)).toThrow("is not a day");
  });
});
