import { Exchanges, parseDay } from "@indexwright/core";
import { expect, test } from "vitest";
import { drawdowns, performanceOf } from "../src/comparison/statistics.js";
import fc from "fast-check";

const on = (levels: Record<string, number>) =>
  Object.entries(levels).map(([date, level]) => ({ day: parseDay(date), level: level.toFixed(2) }));

/** From 2021-03-01, one level a day. */
const daily = (...levels: number[]) =>
  levels.map((level, at) => ({ day: parseDay("2021-03-01") + at, level: level.toFixed(2) }));

test("the return is annualised only over a year or more", () => {
  // 1461 days are four years of 365.25, and 1.1⁴ = 1.4641.
  const long = performanceOf(on({ "2016-06-01": 100, "2020-06-01": 146.41 }))!;
  expect(long.return).toBeCloseTo(0.4641, 12);
  expect(long.annualReturn).toBeCloseTo(0.1, 12);
  expect(performanceOf(on({ "2021-01-04": 100, "2021-12-31": 110 }))!.annualReturn).toBeUndefined();
});

test("volatility is the sample deviation of log returns, times √252", () => {
  // The returns are ±ln 1.1 = ±0.0953102, so the deviation is 0.0953102 × √2, and √504 = 22.449944.
  expect(performanceOf(daily(100, 110, 100))!.volatility).toBeCloseTo(2.139708, 5);
  expect(performanceOf(daily(100, 110, 121))!.volatility).toBeCloseTo(0, 12);
});

test("the worst drawdown runs from the last day at the peak to the first day back at it", () => {
  const points = daily(100, 90, 120, 120, 96, 90, 119, 120, 108);
  expect(drawdowns(points)).toEqual(
    [0, -0.1, 0, 0, -0.2, -0.25, -1 / 120, 0, -0.1].map((each) => expect.closeTo(each, 12)),
  );
  expect(performanceOf(points)!.worstDrawdown).toEqual({
    depth: -0.25,
    peak: parseDay("2021-03-04"),
    trough: parseDay("2021-03-06"),
    recovered: parseDay("2021-03-08"),
  });
  expect(performanceOf(daily(100, 80, 99))!.worstDrawdown!.recovered).toBeUndefined();
  expect(performanceOf(daily(100, 100, 101))!.worstDrawdown).toBeUndefined();
});

test("a calendar year starts from the last level of the year before", () => {
  const { years } = performanceOf(
    on({ "2019-07-01": 100, "2019-12-31": 120, "2020-01-02": 60, "2020-12-31": 90, "2021-02-01": 99 }),
  )!;
  expect(years).toEqual([
    { year: 2019, return: expect.closeTo(0.2, 12), partial: true },
    { year: 2020, return: -0.25, partial: false },
    { year: 2021, return: expect.closeTo(0.1, 12), partial: true },
  ]);
});

test("a base on New Year's Eve is no year, and a year ends on its last weekday", () => {
  expect(performanceOf(on({ "2021-12-31": 100, "2022-12-30": 150 }))!.years).toEqual([
    { year: 2022, return: 0.5, partial: false },
  ]);
});

test("a year that ends with a holiday is whole on the day before", () => {
  const points = on({ "2019-12-30": 100, "2020-12-30": 150 });
  const tokyo = new Exchanges().closingDays("XTKS");
  expect(
    [performanceOf(points, tokyo)!, performanceOf(points)!].map(({ years }) => years[0].partial),
  ).toEqual([false, true]);
});

test("figures that the levels do not define are absent", () => {
  expect(performanceOf([])).toBeUndefined();
  const [only] = daily(100);
  expect(performanceOf([only])).toEqual({ first: only, last: only, years: [] });
  const ruined = performanceOf(daily(100, 50, 0, 0))!;
  expect(ruined).toMatchObject({ return: -1, volatility: undefined, worstDrawdown: { depth: -1 } });
  expect(performanceOf(daily(0, 10))!.return).toBeUndefined();
});

test("the years compound to the whole return, and no fall is worse than the worst drawdown", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 999 }), { minLength: 2, maxLength: 30 }), (levels) => {
      const result = performanceOf(levels.map((level, at) => ({ day: at * 100, level: String(level) })))!;
      const compounded = result.years.reduce((product, year) => product * (1 + year.return!), 1);
      expect(compounded).toBeCloseTo(levels.at(-1)! / levels[0], 8);
      const falls = levels.flatMap((from, at) => levels.slice(at).map((to) => to / from - 1));
      expect(result.worstDrawdown?.depth ?? 0).toBe(Math.min(...falls));
    }),
  );
});
