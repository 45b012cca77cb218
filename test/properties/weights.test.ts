import { calculate, sum } from "@indexwright/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { demoOptions, fewMarkets, fiveIndicesOn } from "./indices.js";

/** By index, the floor and cap for a selection of n names. */
const BOUNDS = {
  BUYJP: (n) => (n < 10 ? [0.1, 1] : [0, 0.1]),
  SOLSDG: () => [0, 0.1],
  SOLQIS: (n) => [1 / n, 1 / n],
  SOLFRE: () => [0.001, 0.05],
};

it("target weights sum to 1 within their guideline's bounds", () => {
  fc.assert(
    fc.property(demoOptions, (options) => {
      const { tables, configure, marketOf } = fiveIndicesOn(options);
      const reviews = [...calculate(configure(), marketOf(tables))].filter(
        ({ selections }) => selections.length > 0,
      );
      expect(new Set(reviews.map(({ index }) => index))).toEqual(new Set(Object.keys(BOUNDS)));
      for (const { index, selections } of reviews) {
        for (const weights of selections.map(({ members }) => members.map(({ weight }) => weight))) {
          const [floor, cap] = BOUNDS[index](weights.length);
          expect(sum(weights), index).toBeCloseTo(1, 12);
          expect(Math.min(...weights), index).toBeGreaterThan(floor - 1e-12);
          expect(Math.max(...weights), index).toBeLessThan(cap + 1e-12);
        }
      }
    }),
    fewMarkets,
  );
});
