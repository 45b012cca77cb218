import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { succeed } from "../apps/runner/test/support/command.js";
import { folderWith, readRows } from "../apps/runner/test/support/files.js";
import { ROOT } from "./support/workspace.js";

const reference = process.env.INDEXWRIGHT_REFERENCE;

function runExample(name: string, ...flags: string[]) {
  const out = folderWith();
  succeed(["run", join(ROOT, "examples", name, "indexwright.yaml"), "--out", out, ...flags]);
  return out;
}

function compareWithCase(name: string, ...flags: string[]) {
  const cases = join(reference!, "cases");
  const out = runExample(name, "--data", join(cases, name, "data"));
  return spawnSync(join(cases, "compare"), [join(cases, name, "expected"), out, ...flags], {
    encoding: "utf8",
  });
}

it.each([
  // 50 × 53.30 / 54 + 25 × 52.44 / 52 + 25 × 49.79 / 50
  ["top-three", { series: "TOP3", date: "2020-01-02", level: "99.46" }],
  // 22679.99 × (204 + 61 + 41) / (200 + 60 + 40)
  ["dow-jones", { series: "DOW", date: "2020-04-07", level: "23133.59" }],
])("runs %s on the data that comes with it", (name, secondDay) => {
  expect(readRows(runExample(name), "levels.csv")[1]).toMatchObject(secondDay);
});

describe.skipIf(!reference)("against published levels", () => {
  it("top-three matches all 262", () => {
    const { status, stdout } = compareWithCase("top-three");
    expect(stdout).toContain("TOP3 levels: 0 of 262 differ");
    expect(status).toBe(0);
  });

  it("dow-jones matches 98% of 263, as the vendor's closes are off on a few days", () => {
    const { status, stdout } = compareWithCase("dow-jones", "--share", "0.98");
    expect(stdout).toContain("of 263 differ");
    expect(status, stdout).toBe(0);
  });
});
