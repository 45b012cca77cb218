import { expect, test } from "vitest";
import { datasetOf, shareDataset } from "../src/threads/shared-dataset.js";

test("sharing keeps every value and place, copies what is not yet shared, and releases the original", () => {
  const length = 10_000;
  const days = new Int32Array(new SharedArrayBuffer(4 * length)).fill(7);
  const both = Float64Array.from({ length: 2 * length }, (_, at) => at / 2);
  const prices = {
    length,
    columns: {
      date: { type: "day", values: days },
      id: { type: "text", values: new Int32Array(length), dictionary: ["A"] },
      close: { type: "number", values: both.subarray(0, length) },
      volume: { type: "number", values: both.subarray(length) },
    },
    source: { files: ["prices.csv"], row: Int32Array.from({ length }, (_, at) => at + 2) },
  };
  const before = structuredClone({ prices });
  const shared = shareDataset({ prices });
  expect(datasetOf(shared)).toEqual(before);
  expect(shared.arrays.every(({ buffer }) => buffer instanceof SharedArrayBuffer)).toBe(true);
  expect(shared.arrays).toContain(days);
  expect(both).toHaveLength(0);
});
