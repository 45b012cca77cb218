import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { codeBlocks, ROOT, run } from "./support/workspace.js";

const [project, bundled, own] = codeBlocks("docs/library.md", "js");

function output(folder: string, program: string) {
  return run(join(ROOT, folder), process.execPath, "--input-type=module", "--eval", program);
}

it("runs, publishes and verifies a project as documented", () => {
  const folder = mkdtempSync(join(tmpdir(), "indexwright-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = {
    "indexwright.yaml": JSON.stringify({ indices: [{ plugin: join(ROOT, "examples/top-three") }] }),
    "data/securities.csv": "id,exchange,currency,country\nA,XNYS,USD,US\nB,XNYS,USD,US\nC,XNYS,USD,US\n",
    "data/prices.csv": "date,A,B,C\n2019-12-31,50,40,30\n2020-01-01,50,40,30\n2020-01-02,55,42,30\n",
  };
  mkdirSync(join(folder, "data"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

  const program = `process.chdir(${JSON.stringify(folder)});\n${project}
    console.log(summaries.length, publications[0].last.levels[0].level, hash.length);`;
  // 100 × (1 + 50% × 10% + 25% × 5%). The library itself prints nothing.
  expect(output("apps/runner", program)).toBe("1 106.25 64\n");
  expect(readFileSync(join(folder, "out/levels.csv"), "utf8")).toContain("2020-01-02,106.25");
});

it("calculates a bundled index as documented", () => {
  expect(output("apps/runner", bundled)).toMatch(
    /^2020-01-06 SOLSDG 100\.00\n2020-01-07 SOLSDG \d+\.\d\d\n2020-01-08 SOLSDG \d+\.\d\d\n$/,
  );
});

it("calculates an index from rows in memory as documented", () => {
  // 100 × (1 + 50% × 10% + 25% × 5%)
  const levels = "2020-01-01 100.00\n2020-01-02 106.25\n";
  expect(output("examples/top-three", own)).toBe(levels);
  expect(codeBlocks("docs/library.md", "text")).toEqual([levels]);
});
