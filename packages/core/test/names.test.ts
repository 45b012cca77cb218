import { expect, it } from "vitest";
import { didYouMean, similarName } from "../src/host.js";

const FIELDS = ["cash", "free_float", "shares_outstanding", "volatility_12m", "roic"];

it.each([
  ["csah", "cash"],
  ["Free Float", "free_float"],
  ["share_outstandng", "shares_outstanding"],
  ["volatility", "volatility_12m"],
  ["china_a", undefined],
  ["theme_relevant", undefined],
  ["rank", undefined],
])("for %s, the similar name is %s", (typed, meant) => {
  expect(similarName(typed, FIELDS)).toBe(meant);
});

it("lists a few names where none is similar, and never a long list", () => {
  expect(didYouMean("colour", ["data", "out"])).toBe("The choices are data, out.");
  const ids = Array.from({ length: 100 }, (_, at) => `S${at}`);
  expect(didYouMean("colour", ids)).toBe("");
});
