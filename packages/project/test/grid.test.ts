import { expect, test } from "vitest";
import { suffixOf } from "../src/config/grid.js";

test("an id depends on the variant's values alone", () => {
  expect(suffixOf({ months: [2, 5], list: "top-50", on: true })).toBe("[list=top-50][months=2+5][on=true]");
  expect(suffixOf({ caps: { a: 1, b: 2 } })).toMatch(/^\[caps=[\da-f]{8}\]$/);
  expect(suffixOf({ caps: { a: 1, b: 2 } })).toBe(suffixOf({ caps: { b: 2, a: 1 } }));
  expect(suffixOf({ text: "a+b" })).not.toBe(suffixOf({ text: ["a", "b"] }));
});
