import { describe, expect, test } from "vitest";
import { refusal, succeed } from "./support/command.js";
import { folderWith } from "./support/files.js";
import { basketProject, configOf, smallProject } from "./support/project.js";

describe("plugins", () => {
  test("shows the bundled indices where there is no config", () => {
    const listed = JSON.parse(succeed(["plugins", "--json"], { cwd: folderWith() }).stdout);
    expect(listed.map(({ id }) => id).sort()).toEqual([
      "BUYJP",
      "BUYJPUH",
      "DECREMENT",
      "HEDGED",
      "LEVERAGE",
      "RISK-CONTROL",
      "RULES",
      "SOLFRE",
      "SOLQIS",
      "SOLSDG",
    ]);
    expect(listed.find(({ id }) => id === "BUYJP")).toMatchObject({
      name: "@indexwright/index-buyjp",
      series: [{ name: "BUYJP" }, { name: "BUYJP-USD" }],
      needs: { tables: expect.arrayContaining(["buybacks"]) },
    });
  });

  test("shows a config's indices with their parameters and needs", () => {
    const changes = [{ from: "2021-01-05", params: { factor: 2 } }];
    const cwd = smallProject(configOf({ plugin: "./sum.mjs", id: "MINE", params: { count: 3 }, changes }));
    expect(succeed(["plugins"], { cwd }).stdout.replace(/0\.0\.0\+\w+/, "VERSION")).toBe(`MINE: Sum of prices
  package  sum.mjs VERSION, for core ^1.0.0
  base     100 on 2021-01-04
  series   MINE: price return in USD
  tables   securities, prices
  parameters
    count: 3 (set in the config)  # How many securities are members.
    factor: 1 (from 2021-01-05: 2)
    remark: none
`);
  });
});

describe("schedule", () => {
  const days = (cwd: string, index: string, from: string, to: string) =>
    JSON.parse(succeed(["schedule", index, "--from", from, "--to", to, "--json"], { cwd }).stdout).map(
      (row) => `${row.selection_date} ${row.adjustment_date}`,
    );

  test("knows a bundled index by its id and by its package", () => {
    // Tokyo's outage of 2020-10-01 is no trading day.
    for (const index of ["BUYJP", "@indexwright/index-buyjp"]) {
      expect(days(folderWith(), index, "2020-09-01", "2020-10-31")).toEqual(["2020-09-30 2020-10-08"]);
    }
  });

  test("follows the dataset's calendars", () => {
    const cwd = smallProject(undefined, {
      "data/calendars.csv": "exchange,date,status\nXTKS,2020-10-02,closed\n",
    });
    expect(days(cwd, "BUYJP", "2020-09-01", "2020-10-31")).toEqual(["2020-09-30 2020-10-09"]);
  });

  test("follows a config's changes, and lists a review that has either day in the period", () => {
    const cwd = basketProject({ id: "MINE", changes: [{ from: "2021-03-01", params: { months: [4, 5] } }] });
    expect(succeed(["schedule", "MINE", "--from", "2021-02-03", "--to", "2021-04-06"], { cwd }).stdout).toBe(
      "index  selection day  adjustment day\nMINE   2021-02-02     2021-02-04\nMINE   2021-04-06     2021-04-08\n",
    );
  });

  test.each([
    [2, ["SOLQSI", "--from", "2020-01-01", "--to", "2020-12-31"], /no index SOLQSI. Did you mean SOLQIS\?/],
    [2, ["SOLQIS", "--from", "2021-01-01", "--to", "2020-12-31"], /--to is before --from/],
    [1, ["SOLQIS", "--from", "1950-01-01", "--to", "2020-12-31"], /SOLQIS \(schedule\).*calendar starts in/],
  ])("ends with %i for %j", (status, args, message) => {
    expect(refusal(status, ["schedule", ...args], { cwd: folderWith() })).toMatch(message);
  });
});
