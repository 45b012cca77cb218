import fc from "fast-check";
import { expect, it } from "vitest";
import { numberAt, rampsOf, RampWriter, sortedRamps, unpacked } from "../../src/tables/ramps.js";

const stretch = fc.tuple(fc.integer({ min: -3, max: 9 }), fc.nat(5), fc.integer({ min: -1, max: 2 }));
const spelled = ([first, length, step]) => Array.from({ length }, (_, at) => first + at * step);
const numbers = fc.array(stretch).map((stretches) => Int32Array.from(stretches.flatMap(spelled)));

it("holds a stretch with one step as one ramp", () => {
  const { starts, firsts, steps } = rampsOf(Int32Array.of(2, 3, 4, 9, 9, 9, 7, 5), Infinity);
  expect([[...starts], [...firsts], [...steps]]).toEqual([
    [0, 3, 6],
    [2, 9, 7],
    [1, 0, -2],
  ]);
});

it("gives up where there would be too many", () => {
  const values = Int32Array.of(1, 1, 2, 2, 3, 3);
  expect([rampsOf(values, 2, true), sortedRamps(values, 2)]).toEqual([undefined, undefined]);
  expect([...sortedRamps(values, 3).starts]).toEqual([0, 2, 4]);
});

it("gives back whatever stretches were written", () => {
  fc.assert(
    fc.property(fc.array(stretch, { maxLength: 40, size: "max" }), (stretches) => {
      const writer = new RampWriter();
      for (const each of stretches) writer.add(...each);
      const [ramps, expected] = [writer.finish(), stretches.flatMap(spelled)];
      expect([...unpacked(ramps)]).toEqual(expected);
      expect(expected.map((_, at) => numberAt(ramps, at))).toEqual(expected);
    }),
  );
});

it("copies any part, and keeps flat ramps flat", () => {
  fc.assert(
    fc.property(numbers, fc.nat(), fc.nat(), fc.boolean(), (values, a, b, isFlat) => {
      const [from, to] = [a, b].map((each) => each % (values.length + 1)).sort((x, y) => x - y);
      const writer = new RampWriter(isFlat);
      writer.copy(rampsOf(values, Infinity, isFlat), from, to);
      const copy = writer.finish();
      expect(unpacked(copy)).toEqual(values.slice(from, to));
      if (isFlat) expect(copy.steps.filter((step) => step !== 0)).toHaveLength(0);
    }),
  );
});
