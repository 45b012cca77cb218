import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { basketCalculator } from "@indexwright/core";
import { expect, it, onTestFinished } from "vitest";
import { checkUnchanged, smallMarket } from "../src/index.js";
import { membersOf, testPlugin } from "./support/plugins.js";

const PRICE = { currency: "USD", returns: "price" };

/** Holds these in equal parts. */
const holding = (ids, series = [PRICE]) => ({
  ...testPlugin({ select: () => membersOf(ids), calculator: basketCalculator }),
  id: "EQ",
  terms: () => ({ base: { date: "2021-03-01", level: 1000 }, series }),
});

const market = smallMarket({ from: "2021-03-01", to: "2021-03-05" })
  .security(["A", "B", "C"])
  .flat("A", 110, { from: "2021-03-04" });
const check = (given, released) => () => checkUnchanged(given, released, { market });

it("passes a release that only adds a series, and fails one that drops it", () => {
  const [one, two] = [holding(["A"]), holding(["A"], [PRICE, { ...PRICE, suffix: "-G", returns: "gross" }])];
  expect(check(two, one)().series).toMatchObject([{ shared: { days: 5 }, relativeReturn: 0 }]);
  expect(check(one, two)).toThrow("Nothing takes the place of the released EQ-G.");
});

it("says what a change does", () => {
  // All of A's 10%, against half of it: 1100 / 1050 − 1.
  expect(check(holding(["A"]), holding(["A", "B"]))).toThrow(
    /2021-03-01: EQ loses B\.\n.*EQ ends at 1100.00 in place of 1050.00. Relative return: 4.76%/,
  );
  expect(check(holding(["C"]), holding(["B"]))).toThrow("EQ gains C and loses B");
});

it("records a missing file and fails, and then holds the index to it", () => {
  const folder = mkdtempSync(join(tmpdir(), "released-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "released.json");
  const plugin = holding(["A", "B", "C"]);

  expect(check(plugin, file)).toThrow("nothing was compared");
  expect(check(plugin, pathToFileURL(file))().reviewsCompared).toBe(1);
  expect(check(holding(["A"]), file)).toThrow(/in place of 1033.33[^]*major one.*delete/);
  writeFileSync(file, "{}");
  expect(check(plugin, file)).toThrow("cannot be read as the results of a release");
});
