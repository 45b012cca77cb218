import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { indexwright, refusal, succeed } from "../support/command.js";
import { read } from "../support/files.js";
import { basketProject, configOf, fixture, levelsIn, smallProject } from "../support/project.js";

function everythingOf(cwd: string, jobs: string) {
  const printed = succeed(["run", "--jobs", jobs], { cwd });
  return { ...printed, files: readdirSync(join(cwd, "out")).map((name) => [name, read(cwd, "out", name)]) };
}

test("one thread and two give the same files and messages", () => {
  const config = configOf(
    { plugin: "./overlay.mjs", start: "2021-02-01", grid: { of: ["TWO", "TWO-TR"] } },
    { plugin: "./basket.mjs", id: "OTHER", grid: { minimum: [5, 10], months: [[1, 2], [1]] } },
    { plugin: "./basket.mjs" },
    { plugin: "./sum.mjs", start: "2021-02-01", params: { remark: "Invented." } },
  );
  const plugins = { "overlay.mjs": fixture("overlay.js"), "sum.mjs": fixture("sum.js") };
  const cwd = basketProject({}, { "indexwright.yaml": config, ...plugins });
  const alone = everythingOf(cwd, "1");
  expect(alone.files).toHaveLength(5);
  expect(everythingOf(cwd, "2")).toEqual(alone);
  // Twice (11 × 49 + 9 × 42 × 1.3) / 10.
  expect(levelsIn(cwd)["DOUBLE[of=TWO]"][2]).toBe("206.08");
});

test("the failure that is reported is the first in order, however late it comes", () => {
  const failing = `if (factor === 2) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
    if (factor > 1) throw new Error("No level");
    const level =`;
  const config = configOf({ plugin: "./sum.mjs", grid: { factor: [1, 2, 3] } });
  const cwd = smallProject(config, { "sum.mjs": fixture("sum.js").replace("const level =", failing) });
  const alone = indexwright(["run", "--jobs", "1"], { cwd });
  expect(alone.status).toBe(1);
  expect(alone.stderr).toMatch(/^error: SUM\[factor=2\] \(SUM, calculator\), 2021-01-04: .*No level/);
  expect(indexwright(["run", "--jobs", "3"], { cwd })).toEqual(alone);
  expect(existsSync(join(cwd, "out"))).toBe(false);
});

test("a thread that ends is an error that names its index", () => {
  const source = fixture("sum.js").replace("const level =", "if (factor > 1) process.exit(9); const level =");
  const cwd = smallProject(configOf({ plugin: "./sum.mjs", grid: { factor: [1, 2] } }), {
    "sum.mjs": source,
  });
  expect(refusal(1, ["run", "--jobs", "2"], { cwd })).toContain("SUM[factor=2]: Its thread stopped");
});

test("--jobs takes a whole number", () => {
  expect(refusal(2, ["run", "--jobs", "0"], { cwd: smallProject() })).toContain("from 1 to 256");
});
