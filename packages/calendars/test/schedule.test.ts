import {
  CalendarRangeError,
  datedSchedule,
  EVERY_MONTH,
  Exchanges,
  firstDayOf,
  formatDay,
  FRIDAY,
  lastDayOf,
  MONDAY,
  monthlySchedule,
  nth,
  parseDay,
  reviewsBetween,
  WEDNESDAY,
  weekdays,
} from "../src/index.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const exchanges = new Exchanges();
const dates = ({ selectionDay, adjustmentDay }) => [formatDay(selectionDay), formatDay(adjustmentDay)];

const quarterly = monthlySchedule({
  calendar: weekdays,
  months: [3, 6, 9, 12],
  anchor: nth(3, FRIDAY),
  review: (friday) => ({ selectionDay: weekdays.shift(friday, -10), adjustmentDay: friday }),
});

describe("monthly rules", () => {
  it.each([
    [1, MONDAY, "2021-03-01"],
    [3, FRIDAY, "2021-03-19"],
    [-1, WEDNESDAY, "2021-03-31"],
    [-2, FRIDAY, "2021-03-19"],
  ])("nth(%i, %i) in March 2021 is %s", (n, weekday, date) => {
    expect(formatDay(nth(n, weekday)(2021, 3))).toBe(date);
  });

  it.each([0, 5, 1.5])("refuse weekday number %f", (n) => {
    expect(() => nth(n, FRIDAY)).toThrow("Use 1 to 4, or -1 for the last.");
  });

  it("take a month's ends from a calendar", () => {
    const london = exchanges.tradingDays("XLON");
    // Both 3 and 31 May 2021 were bank holidays.
    expect(formatDay(firstDayOf(london)(2021, 5))).toBe("2021-05-04");
    expect(formatDay(lastDayOf(london)(2021, 5))).toBe("2021-05-28");
  });
});

describe("a monthly schedule", () => {
  it("counts a review as past from its selection day", () => {
    expect(dates(quarterly.onOrBefore(parseDay("2021-03-04")))).toEqual(["2020-12-04", "2020-12-18"]);
    expect(dates(quarterly.after(parseDay("2021-03-04")))).toEqual(["2021-03-05", "2021-03-19"]);
    expect(dates(quarterly.onOrBefore(parseDay("2021-03-05")))).toEqual(["2021-03-05", "2021-03-19"]);
    expect(dates(quarterly.after(parseDay("2021-03-05")))).toEqual(["2021-06-04", "2021-06-18"]);
  });

  it("lists the reviews selected after one day and through another", () => {
    expect(reviewsBetween(quarterly, parseDay("2021-03-05"), parseDay("2021-09-03")).map(dates)).toEqual([
      ["2021-06-04", "2021-06-18"],
      ["2021-09-03", "2021-09-17"],
    ]);
  });

  it("selects and adjusts on the anchor by default", () => {
    const yearly = monthlySchedule({ calendar: weekdays, months: [1], anchor: firstDayOf(weekdays) });
    expect(dates(yearly.after(parseDay("2021-01-01")))).toEqual(["2022-01-03", "2022-01-03"]);
  });

  it("rolls past Golden Week, and selects in the month before", () => {
    const schedule = monthlySchedule({
      calendar: weekdays,
      months: [5],
      anchor: nth(1, WEDNESDAY),
      review: (wednesday) => {
        const adjustmentDay = exchanges.fullDays("XNYS", "XLON", "XTKS").onOrAfter(wednesday);
        return { selectionDay: weekdays.shift(adjustmentDay, -10), adjustmentDay };
      },
    });
    // Tokyo was shut until Monday 6 May 2019, which was also a bank holiday in London.
    expect(dates(schedule.onOrBefore(parseDay("2019-04-23")))).toEqual(["2019-04-23", "2019-05-07"]);
  });

  it("does not count Tokyo's outage of 1 October 2020 as a trading day", () => {
    const tokyo = exchanges.tradingDays("XTKS");
    const schedule = monthlySchedule({
      calendar: tokyo,
      months: [9],
      anchor: lastDayOf(tokyo),
      review: (selectionDay) => ({ selectionDay, adjustmentDay: tokyo.shift(selectionDay, 5) }),
    });
    expect(dates(schedule.after(parseDay("2020-09-01")))).toEqual(["2020-09-30", "2020-10-08"]);
  });

  it("finds the first review of a calendar's range, and none before it", () => {
    const seoul = exchanges.tradingDays("XKRX");
    const schedule = monthlySchedule({ calendar: seoul, months: EVERY_MONTH, anchor: lastDayOf(seoul) });
    expect(dates(schedule.after(parseDay("2000-01-04")))).toEqual(["2000-01-31", "2000-01-31"]);
    expect(() => schedule.onOrBefore(parseDay("2000-01-04"))).toThrow(CalendarRangeError);
  });

  it.each([[[]], [[0]], [[3, 13]]])("refuses the months %j", (months) => {
    expect(() => monthlySchedule({ calendar: weekdays, months, anchor: nth(1, MONDAY) })).toThrow(
      "months from 1 to 12",
    );
  });

  it("puts every day between two neighbouring reviews, however far selection is from the anchor", () => {
    const anyDay = fc.integer({ min: 10_000, max: 20_000 });
    const anyMonths = fc.subarray([...EVERY_MONTH], { minLength: 1 });
    fc.assert(
      fc.property(anyDay, anyMonths, fc.integer({ min: -70, max: 70 }), (day, months, lag) => {
        const review = (anchor) => ({ selectionDay: anchor + lag, adjustmentDay: anchor + 70 });
        const schedule = monthlySchedule({ calendar: weekdays, months, anchor: nth(2, FRIDAY), review });
        const [last, next] = [schedule.onOrBefore(day), schedule.after(day)];
        expect(last.selectionDay).toBeLessThanOrEqual(day);
        expect(next.selectionDay).toBeGreaterThan(day);
        expect(schedule.after(last.selectionDay)).toEqual(next);
      }),
    );
  });
});

describe("kinds of review", () => {
  const review = (selection: string, adjustment = selection) => ({
    selectionDay: parseDay(selection),
    adjustmentDay: parseDay(adjustment),
  });

  it("go by the anchor's month", () => {
    const options = {
      calendar: weekdays,
      months: [1, 7],
      anchor: firstDayOf(weekdays),
      review: (day) => ({ selectionDay: day - 7, adjustmentDay: day }),
    };
    const schedule = monthlySchedule({ ...options, selectIn: [1] });
    expect(reviewsBetween(schedule, parseDay("2023-12-01"), parseDay("2024-07-01"))).toEqual([
      review("2023-12-25", "2024-01-01"),
      { ...review("2024-06-24", "2024-07-01"), reweighOnly: true },
    ]);
    expect(() => monthlySchedule({ ...options, selectIn: [2] })).toThrow("selectIn has [2]");
  });

  it("can be on given days, in any order", () => {
    const given = [review("2024-03-01"), review("2024-01-02", "2024-01-05")];
    expect(reviewsBetween(datedSchedule(weekdays, given), 0, 30_000)).toEqual(given.toReversed());
  });

  it.each([
    [[review("2024-01-05", "2024-01-02")], "is adjusted before that"],
    [[review("2024-01-02"), review("2024-01-02")], "is given twice"],
    [[review("2024-01-02", "2024-02-01"), review("2024-01-03")], "before the review before it"],
  ])("refuse dates that cannot be kept", (given, fault) => {
    expect(() => datedSchedule(weekdays, given)).toThrow(fault);
  });
});
