import { join } from "node:path";
import { expect, it } from "vitest";
import { codeBlocks, ROOT, run } from "./support/workspace.js";

const [bundled, own] = codeBlocks("docs/library.md", "js");

function output(folder: string, program: string) {
  return run(join(ROOT, folder), process.execPath, "--input-type=module", "--eval", program);
}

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
