import { parseDay } from "@indexwright/core";
import { describe, expect, it } from "vitest";
import { compareIndices } from "../src/internal.js";

const day = (n) => parseDay("2021-03-01") + n - 1;
/** From 1 March on, with a gap for null. */
const points = (...levels) =>
  levels.flatMap((level, at) => (level === null ? [] : { day: day(at + 1), level: `${level}` }));
const series = (name, levels, terms = {}) => ({
  name,
  currency: "USD",
  returns: "price",
  points: points(...levels),
  ...terms,
});
const target = (selects, adjusts, weights) => ({
  selectionDay: day(selects),
  adjustmentDay: day(adjusts),
  members: Object.entries(weights).map(([id, weight]) => ({ id, weight })),
});
const index = (id, levels, ...targets) => ({ id, series: [series(id, levels)], targets });

it("measures between the days that both series have", () => {
  // +10% and +10% against 0% and +20%. The sample deviation of two numbers is their distance over √2.
  const a = index("A", [null, 200, 200, null, 240, 9]);
  expect(compareIndices(a, index("B", [50, 100, 110, 7, 121])).series).toMatchObject([
    {
      index: { level: "9", return: expect.closeTo(0.2, 12) },
      with: { level: "121", return: expect.closeTo(0.21, 12) },
      shared: { from: "2021-03-02", to: "2021-03-05", days: 3 },
      relativeReturn: expect.closeTo(1.21 / 1.2 - 1, 12),
      trackingError: expect.closeTo(Math.log(1.2) * Math.sqrt(252 / 2), 12),
    },
  ]);
  expect(compareIndices(a, index("B", [1])).series).toMatchObject([{ shared: undefined }]);
});

describe("the first difference", () => {
  it.each([
    [[100, 101, 102], [100, "101.0", 102], undefined],
    [
      [100, 101, 102],
      [100, 101.01, 103],
      ["2021-03-02", "A is 101, and B is 101.01"],
    ],
    [
      [100, 101, 102],
      [100, null, 102],
      ["2021-03-02", "A is 101, and B has no level"],
    ],
    [
      [100, 101],
      [100, 101, 102],
      ["2021-03-03", "A has no level, and B is 102"],
    ],
    [
      [100, 101, 102],
      [null, 101, 103],
      ["2021-03-03", "A is 102, and B is 103"],
    ],
    [
      [100, 101, 102],
      [null, 101, 102],
      ["2021-03-01", "A is 100, and B has no level"],
    ],
  ])("of %j and %j", (a, b, expected) => {
    const { firstDifference } = compareIndices(index("A", a), index("B", b));
    expect(firstDifference && Object.values(firstDifference)).toEqual(expected);
  });

  it.each([
    [target(2, 3, { X: 0.5, Z: 0.5 }), "B gains Z and loses Y"],
    [target(2, 3, { X: 0.6, Y: 0.4 }), "B has the same members at other weights"],
    [target(2, 4, { X: 0.5, Y: 0.5 }), "A selects for 2021-03-03, and B for 2021-03-04"],
    [target(3, 3, { X: 0.5, Y: 0.5 }), "only A selects"],
  ])("can be in a review alone: %#", (other, description) => {
    const first = target(1, 1, { X: 1 });
    const a = index("A", [1, 1, 1], first, target(2, 3, { X: 0.5, Y: 0.5 }));
    expect(compareIndices(a, index("B", [1, 1, 1], first, other)).firstDifference).toEqual({
      date: "2021-03-02",
      description,
    });
  });
});

it("counts reviews and turnover only where both indices run", () => {
  const last = [target(2, 2, { Y: 1 }), target(3, 3, { Y: 0.75, Z: 0.25 })];
  const compared = compareIndices(
    index("A", [1, 1, 1, 1], target(1, 1, { X: 1 }), ...last),
    index("B", [null, 1, 1, 1], ...last),
  );
  // A quarter in two days.
  const turnover = expect.closeTo((0.25 * 365.25) / 2, 9);
  expect(compared).toMatchObject({
    index: { turnover },
    with: { turnover },
    reviews: [],
    reviewsCompared: 2,
  });
});

it("holds an overlay against the series of its currency, and compares no reviews", () => {
  const both = [series("A", [1], { currency: "JPY" }), series("A-USD", [1], { suffix: "-USD" })];
  expect(
    compareIndices({ id: "A", series: both, targets: [target(1, 1, { X: 1 })] }, index("H", [1])),
  ).toMatchObject({
    index: { unmatched: ["A"] },
    series: [{ index: { series: "A-USD" }, with: { series: "H" } }],
    reviewsCompared: 0,
  });
});
