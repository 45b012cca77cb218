import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inventedMarket, runIndex } from "@indexwright/testkit";
import { expect, it } from "vitest";
import { parse } from "yaml";
import plugin from "@indexwright/index-rules";
import { refusal, succeed } from "./support/command.js";
import { folderWith, read, readRows } from "./support/files.js";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

function exampleIn(page: string) {
  return read(ROOT, page).match(/(?<=```yaml\n)indices:\n.*index-rules[^`]*/)[0];
}

it("shows an index in ten lines in the README", () => {
  expect(exampleIn("README.md").trim().split("\n")).toHaveLength(10);
});

it.each(["README.md", "docs/rules.md"])("calculates the index in %s", (page) => {
  const [{ start, params }] = parse(exampleIn(page)).indices;
  const weights = Object.values(
    runIndex({ plugin, start, params }, inventedMarket({ to: "2021-03-31" })).weights(),
  );
  expect(weights).toHaveLength(30);
  expect(Math.max(...weights)).toBeLessThanOrEqual(0.1);
});

it("scaffolds an index that is published in steps with the levels of a run, and whose slips are found by line", () => {
  const cwd = folderWith();
  succeed(["new", "--rules", "."], { cwd });
  const config = read(cwd, "indexwright.yaml");
  const change = (from, to) => writeFileSync(join(cwd, "indexwright.yaml"), config.replace(from, to));

  change("{ by: free_float_cap, cap", "{ by: minimum_variance, months: 3, turnover: 0.4, cap");
  succeed(["run"], { cwd });
  succeed(["publish", "--to", "2021-03-16"], { cwd });
  succeed(["publish"], { cwd });
  succeed(["verify"], { cwd });
  succeed(["export", "--out", "published"], { cwd });
  const levels = (folder) =>
    readRows(cwd, `${folder}/levels.csv`)
      .map(({ series, date, level }) => series + date + level)
      .sort();
  expect(levels("out")).toHaveLength(3 * 128);
  expect(levels("published")).toEqual(levels("out"));

  change("by: adv, months: 3, atLeast", "by: volatilty, months: 3, atLest");
  const message = refusal(2, ["run"], { cwd });
  expect(message).toContain(
    'line 18, indices[0].params.select[0].by: Unknown measure. Did you mean "volatility"?',
  );
  expect(message).toContain(
    'line 18, indices[0].params.select[0].atLest: Unknown key. Did you mean "atLeast"?',
  );
});
