import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { indexwright, succeed } from "./support/command.js";
import { folderWith, readRows, write } from "./support/files.js";
import { fixture } from "./support/project.js";

const HEADER = "Date,Close,Adj Close,Volume,Dividends,Stock Splits\n";
const DOWNLOADS = {
  // As traded, A closes at 60, at 63, and at 33 after its split.
  "downloads/A.csv": `${HEADER}2021-01-04,30,30,10,0,0\n2021-01-05,31.5,31.5,10,0,0\n2021-01-06,33,33,10,0,2\n`,
  "downloads/B.csv": `${HEADER}2021-01-04,40,40,10,0,0\n2021-01-05,41,41,10,0,0\n2021-01-06,44,44,10,0,0\n`,
};

it("leads from downloads to levels in two commands", () => {
  const cwd = folderWith({
    ...DOWNLOADS,
    "sum.mjs": fixture("sum.js"),
    "indexwright.yaml": "indices:\n  - plugin: ./sum.mjs\n",
  });
  const { stdout, stderr } = succeed(["import", "downloads", "--into", "my data"], { cwd });
  expect(stdout).toMatch(/A, B: Listed on XNYS in USD/);
  expect(stderr).toContain("indexwright run CONFIG --data 'my data'");
  succeed(["run", "--data", "my data"], { cwd });
  expect(readRows(cwd, "out/levels.csv").map(({ level }) => level)).toEqual(["100.00", "104.00", "77.00"]);
});

it("stops at a conflict, and settles it as told", () => {
  const cwd = folderWith(DOWNLOADS);
  const call = ["import", "downloads/B.csv", "--into", "data", "--exchange", "XNAS"];
  succeed(call, { cwd });
  write(cwd, { "downloads/B.csv": `${HEADER}2021-01-06,45,45,10,0,0\n` });
  expect(indexwright(call, { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("conflict"),
  });

  const report = JSON.parse(succeed([...call, "--on-conflict", "replace", "--json"], { cwd }).stdout);
  expect(report.warnings).toMatchObject([{ code: "conflict", id: "B", date: "2021-01-06" }]);
  expect(readRows(cwd, "data/prices.csv").map(({ close }) => close)).toEqual(["40", "41", "45"]);
  expect(readRows(cwd, "data/securities.csv")).toMatchObject([{ exchange: "XNAS" }]);
});

it.each([
  [2, ["downloads", "--currency", "dollars"]],
  [2, ["nowhere.csv"]],
  [1, ["downloads", "notes.csv"]],
])("ends with %d for %j, and writes nothing", (status, args) => {
  const cwd = folderWith({ ...DOWNLOADS, "notes.csv": "name,remark\nA,none\n" });
  expect(indexwright(["import", ...args, "--into", "data"], { cwd }).status).toBe(status);
  expect(existsSync(join(cwd, "data"))).toBe(false);
});
