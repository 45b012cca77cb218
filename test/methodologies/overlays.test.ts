import { join } from "node:path";
import { expect, it } from "vitest";
import { succeed } from "../../apps/runner/test/support/command.js";
import { folderWith, readRows } from "../../apps/runner/test/support/files.js";
import { ROOT } from "../support/workspace.js";

function levelsOf(name: string) {
  const out = folderWith();
  succeed(["run", join(ROOT, "examples/methodologies", name, "indexwright.yaml"), "--out", out]);
  return readRows(out, "levels.csv").map(({ level }) => level);
}

it("decrement pays for the weekend too", () => {
  // 1000 − 50 × 3/365, then × 1.01 − 50/365.
  expect(levelsOf("decrement").slice(0, 3)).toEqual(["1000.00", "999.59", "1009.45"]);
});

it("shortdax earns twice the rate less the cost, and gains what its underlying loses", () => {
  // 1 + (0.072 − 0.006) × 3/360, then 1 + 0.02 + 0.066/360.
  expect(levelsOf("shortdax").slice(0, 3)).toEqual(["10000.00", "10005.50", "10207.44"]);
});

it("risk-control cuts its exposure two days after a fall", () => {
  // 150% of −5% and of +1%. Then 0.1 / √(252 × (0.94 × ln² 1.002 + 0.06 × ln² 0.95)) = 49.55% of +1%.
  expect(levelsOf("risk-control")).toEqual(["100.00", "92.50", "93.88", "94.35"]);
});
