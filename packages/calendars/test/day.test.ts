import { addMonths, civilDate, dayOf, formatDay, parseDay, tryParseDay, weekdayOf } from "../src/index.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

describe("a day", () => {
  it("counts from 1 January 1970", () => {
    expect(dayOf(1970, 1, 1)).toBe(0);
    expect(dayOf(1969, 12, 31)).toBe(-1);
    // Thirty years, seven of them leap years.
    expect(dayOf(2000, 1, 1)).toBe(30 * 365 + 7);
  });

  it("carries a month or a day that is out of range", () => {
    expect(formatDay(dayOf(2020, 13, 1))).toBe("2021-01-01");
    expect(formatDay(dayOf(2020, 3, 0))).toBe("2020-02-29");
    expect(formatDay(dayOf(2100, 3, 0))).toBe("2100-02-28");
  });

  it.each([
    ["1969-07-20", 7],
    ["1970-01-01", 4],
    ["1987-10-19", 1],
    ["2000-01-01", 6],
  ])("%s is weekday %i", (date, weekday) => {
    expect(weekdayOf(parseDay(date))).toBe(weekday);
  });

  it("comes back from its text and from its parts", () => {
    fc.assert(
      fc.property(fc.integer({ min: -40_000, max: 80_000 }), (day) => {
        const { year, month, dayOfMonth } = civilDate(day);
        expect(dayOf(year, month, dayOfMonth)).toBe(day);
        expect(parseDay(formatDay(day))).toBe(day);
      }),
    );
  });
});

describe("parsing", () => {
  it.each([
    "2021-02-29",
    "2021-13-01",
    "2021-04-31",
    "2021-1-5",
    "05.01.2021",
    "2021-01-05T00:00",
    "0021-01-05",
    "",
  ])("refuses %j", (text) => {
    expect(tryParseDay(text)).toBeUndefined();
    expect(() => parseDay(text)).toThrow(`"${text}" is not a date. Write it as YYYY-MM-DD.`);
  });
});

describe("adding months", () => {
  it.each([
    ["2021-01-15", 1, "2021-02-15"],
    ["2021-03-31", -1, "2021-02-28"],
    ["2020-03-31", -1, "2020-02-29"],
    ["2020-02-29", -12, "2019-02-28"],
    ["2021-02-28", 1, "2021-03-28"],
    ["2021-10-31", 4, "2022-02-28"],
    ["2021-01-31", -3, "2020-10-31"],
  ])("takes %s by %i to %s", (from, months, to) => {
    expect(formatDay(addMonths(parseDay(from), months))).toBe(to);
  });
});
