import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { refusal, succeed } from "./support/command.js";
import { folderWith, read, readRows } from "./support/files.js";
import { basketProject, configOf, levelsIn, SMALL_DATA, smallProject } from "./support/project.js";

test("all errors come at once, each with its line and path", () => {
  const cwd = smallProject(`dta: data
to: 2021-02-30
formats:
  prices: { date: day-first }
indices:
  - plugin: ./sum.mjs
    strat: 2021-01-04
    params: { cuont: 2, factor: two }
    changes:
      - from: 2021-01-05
        params: { count: 0 }
  - id: X
  - plugin: ./sum.mjs
    weighter: { plugin: ./sum.mjs, params: { remark: 7 }, parms: {} }
  - plugin: ./absent.mjs
`);
  expect(refusal(2, ["run"], { cwd })).toBe(`error: indexwright.yaml has 11 errors:
  line 1, dta: Unknown key. Did you mean "data"?
  line 2, to: Expected a date of the form YYYY-MM-DD.
  line 4, formats.prices.date: Unknown key. Did you mean "dates"?
  line 7, indices[0].strat: Unknown key. Did you mean "start"?
  line 8, indices[0].params.cuont: Unknown key. Did you mean "count"?
  line 8, indices[0].params.factor: Expected a number, not the text "two".
  line 11, indices[0].changes[0].params.count: Too small: expected number to be >=1.
  line 12, indices[1].plugin: This key is needed.
  line 14, indices[2].weighter.parms: Unknown key. Did you mean "params"?
  line 14, indices[2].weighter.params.remark: Expected text, not 7. Put it in quotes.
  line 15, indices[3].plugin: The plugin ./absent.mjs is not found: there is no ${cwd}/absent.mjs. A path is relative to the config.
`);
});

test.each([
  [{}, /There is no indexwright.yaml or indexwright.json in the working folder/],
  [{ "indexwright.yaml": "" }, /indexwright.yaml has no index/],
  [{ "indexwright.yaml": "", "indexwright.json": "{}" }, /more than one config/],
])("a folder with %j has no config to run", (files, message) => {
  expect(refusal(2, ["run"], { cwd: folderWith(files) })).toMatch(message);
});

test("the config's paths are relative to it, and flags to the working folder", () => {
  const project = smallProject("out: results\nindices:\n  - plugin: ./sum.mjs\n    params:\n");
  const cwd = folderWith({
    ...SMALL_DATA,
    "data/prices.csv": "date,id,close\n2021-01-04,A,1\n2021-01-04,B,2\n",
  });
  succeed(["run", project], { cwd });
  expect(readRows(project, "results/levels.csv")).toHaveLength(3);
  succeed(["run", join(project, "indexwright.yaml"), "--data", "data", "--out", "out"], { cwd });
  expect(levelsIn(cwd)).toEqual({ SUM: ["3.00"] });
  expect(existsSync(join(project, "out"))).toBe(false);
});

test("changes add up in date order, and leave earlier days as they were", () => {
  const changes = [
    { from: "2021-01-06", params: { remark: "Changed." } },
    { from: "2021-01-05", params: { factor: 2 } },
  ];
  const cwd = smallProject(configOf({ plugin: "./sum.mjs", params: { count: 1 }, changes }));
  succeed(["run"], { cwd });
  expect(levelsIn(cwd)).toEqual({ SUM: ["60.00", "126.00", "132.00"] });
  expect(JSON.parse(read(cwd, "out/manifest.json")).indices[0]).toMatchObject({
    params: { count: 1, factor: 1 },
    changes: [
      { from: "2021-01-05", params: { count: 1, factor: 2 } },
      { from: "2021-01-06", params: { count: 1, factor: 2, remark: "Changed." } },
    ],
  });
});

test("a review belongs to the method of its selection day", () => {
  const selectionDays = (from: string) => {
    const cwd = basketProject({ changes: [{ from, params: { months: [3] } }] });
    succeed(["run"], { cwd });
    return [...new Set(readRows(cwd, "out/selections.csv").map((row) => row.selection_date))];
  };
  expect(selectionDays("2021-02-02")).toEqual(["2021-01-05"]);
  expect(selectionDays("2021-02-03")).toEqual(["2021-01-05", "2021-02-02"]);
});

test("two changes from one day are refused", () => {
  const change = { from: "2021-01-05", params: {} };
  const cwd = smallProject(configOf({ plugin: "./sum.mjs", changes: [change, change] }));
  expect(refusal(2, ["run"], { cwd })).toContain("Two changes are from 2021-01-05.");
});
