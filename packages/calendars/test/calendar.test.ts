import { Calendar, CalendarRangeError, formatDay, parseDay, weekdays } from "../src/index.js";
import { describe, expect, it } from "vitest";

function weekdaysBut(name, ...dates) {
  return new Calendar(name, (day) => weekdays.includes(day) && !dates.includes(formatDay(day)));
}

// March 2021 runs from Monday the 1st to Wednesday the 31st.
const north = weekdaysBut("north", "2021-03-01", "2021-03-03", "2021-03-31");
const south = weekdaysBut("south", "2021-03-03", "2021-03-04");
const firstWeek = (calendar) =>
  calendar.between(parseDay("2021-02-28"), parseDay("2021-03-07")).map(formatDay);

describe("composing calendars", () => {
  it("keeps the days in both with `and`", () => {
    expect(firstWeek(north.and(south))).toEqual(["2021-03-02", "2021-03-05"]);
  });

  it("keeps the days in either with `or`", () => {
    expect(firstWeek(north.or(south))).toEqual(["2021-03-01", "2021-03-02", "2021-03-04", "2021-03-05"]);
  });

  it("names the result after its parts", () => {
    expect([north.and(south).name, north.or(south).name]).toEqual(["north and south", "north or south"]);
  });
});

describe("moving through a calendar", () => {
  it.each([
    ["2021-03-02", "2021-03-02", "2021-03-02"],
    ["2021-03-03", "2021-03-02", "2021-03-04"],
    ["2021-02-28", "2021-02-26", "2021-03-02"],
  ])("rolls %s back to %s and forward to %s", (date, back, forward) => {
    expect(formatDay(north.onOrBefore(parseDay(date)))).toBe(back);
    expect(formatDay(north.onOrAfter(parseDay(date)))).toBe(forward);
  });

  it.each([
    ["2021-03-02", 1, "2021-03-04"],
    ["2021-03-02", 3, "2021-03-08"],
    ["2021-03-02", -1, "2021-02-26"],
    ["2021-03-03", 1, "2021-03-04"],
    ["2021-03-03", -1, "2021-03-02"],
    ["2021-03-03", 0, "2021-03-03"],
  ])("shifts %s by %i to %s", (from, n, to) => {
    expect(formatDay(north.shift(parseDay(from), n))).toBe(to);
  });

  it.each([1.5, NaN, Infinity])("refuses to shift by %f", (n) => {
    expect(() => north.shift(0, n)).toThrow("whole days");
  });

  it("finds a month's first and last day", () => {
    expect(formatDay(north.firstOfMonth(2021, 3))).toBe("2021-03-02");
    expect(formatDay(north.lastOfMonth(2021, 3))).toBe("2021-03-30");
  });

  it("leaves out the start of a span and includes its end", () => {
    const days = weekdays.between(parseDay("2021-03-04"), parseDay("2021-03-08"));
    expect(days.map(formatDay)).toEqual(["2021-03-05", "2021-03-08"]);
  });

  it("reports an empty calendar and does not search for ever", () => {
    const search = () => new Calendar("never", () => false).onOrAfter(parseDay("2021-03-01"));
    expect(search).toThrow(CalendarRangeError);
    expect(search).toThrow('"never" has no day within a year of 2021-03-01');
  });
});
