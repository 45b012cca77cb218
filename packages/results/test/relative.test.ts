import { expect, test } from "vitest";
import { relativePerformanceOf } from "../src/comparison/relative.js";

const series = (levels: Record<number, number>) =>
  Object.entries(levels).map(([day, level]) => ({ day: Number(day), level: String(level) }));

test("only the days that both series have count", () => {
  const own = series({ 1: 7, 2: 100, 3: 110, 4: 500, 5: 99 });
  const found = relativePerformanceOf(own, series({ 2: 50, 3: 50, 5: 55, 6: 1 }))!;
  expect(found.ratios.map(({ day }) => day)).toEqual([2, 3, 5]);
  expect(found.return).toBeCloseTo(-0.01, 12);
  expect(found.benchmarkReturn).toBeCloseTo(0.1, 12);
  expect(found.relativeReturn).toBeCloseTo(0.99 / 1.1 - 1, 12);
  // The differences are ln 1.1 and ln(0.9 ÷ 1.1). The sample deviation of two numbers is their distance ÷ √2.
  expect(found.trackingError).toBeCloseTo(Math.log(1.21 / 0.9) * Math.sqrt(126), 12);
  expect(found.annualRelativeReturn).toBeUndefined();
});

test("series without a common day have no figures", () => {
  expect(relativePerformanceOf(series({ 1: 100 }), series({ 2: 100 }))).toBeUndefined();
});
