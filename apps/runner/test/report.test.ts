import { existsSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { refusal, succeed } from "./support/command.js";
import { folderWith, read, write } from "./support/files.js";
import { basketProject, configOf, fixture, smallProject } from "./support/project.js";

/** The words on a report's page, without its script and data. */
function textOf(...path: string[]) {
  const page = read(...path, "report.html");
  const body = page.slice(page.indexOf("<body>"), page.indexOf("<script"));
  return body.replace(/<[^>]*>/g, " ").replace(/\s+/g, " ");
}

test("writes one file and prints its path, with the same bytes in any folder, time zone and locale", () => {
  const [cwd, other] = [basketProject(), basketProject()];
  const { stdout } = succeed(["report"], { cwd, env: { TZ: "America/New_York", LC_ALL: "en_US.UTF-8" } });
  expect(stdout).toBe(`${join(cwd, "out/report.html")}\n`);
  expect(existsSync(join(cwd, "out/levels.csv"))).toBe(false);
  succeed(["report", other, "--out", join(other, "mail")], {
    env: { TZ: "Asia/Tokyo", LC_ALL: "de_DE.UTF-8" },
  });
  expect(read(other, "mail/report.html") === read(cwd, "out/report.html")).toBe(true);
  expect(textOf(cwd, "out")).toMatch(/as calculated from the input files.*prices\.csv prices [0-9a-f]{64}/);
  expect(textOf(cwd, "out")).not.toMatch(/invented/i);
});

test("plugins with calculators of their own get a factsheet, and their disclosures stand at the top", () => {
  const config = configOf(
    { plugin: "./sum.mjs", params: { remark: "The ranks are a stand-in." } },
    { plugin: "./overlay.mjs" },
  );
  const cwd = smallProject(config, { "overlay.mjs": fixture("overlay.js") });
  succeed(["report", "--to", "2021-01-05"], { cwd });
  const text = textOf(cwd, "out");
  expect(text).toMatch(/as of 2021-01-05.*SUM: The ranks are a stand-in\. .*Overview/);
  expect(text).toContain("SUM USD 2021-01-04 2021-01-05 104.00 +4.00%");
  expect(text).toContain("Against its underlying DOUBLE beside SUM");
});

test("a ledger's report needs no data folder, and has the factsheet that a calculation gives", () => {
  const cwd = basketProject();
  succeed(["report", "--to", "2021-02-05", "--out", "calculated"], { cwd });
  succeed(["publish", "--allow-incomplete", "--reason", "Sparse rates", "--by", "Index Committee"], { cwd });
  rmSync(join(cwd, "data"), { recursive: true });
  succeed(["report", "--ledger", "ledger.sqlite", "--to", "2021-02-05"], { cwd });
  const factsheet = (folder: string) =>
    /All series, rebased.*Target weights.*? Events/.exec(textOf(cwd, folder))![0];
  expect(factsheet("out")).toBe(factsheet("calculated"));
  expect(textOf(cwd, "out")).toMatch(
    /as published, from the ledger up to entry \d+.*Published with data missing Sparse rates/,
  );
  expect(refusal(1, ["report", "--ledger", "--to", "2020-01-01"], { cwd })).toContain(
    "no published day up to 2020-01-01",
  );
});

test("a benchmark of the levels table is no part of the method, so a published index can be given one", () => {
  const cwd = basketProject(
    {},
    { "data/levels.csv": "date,series,level\n2021-02-01,WORLD,200\n2021-02-02,WORLD,250\n" },
  );
  const publish = ["publish", "--allow-incomplete", "--reason", "Sparse rates", "--by", "Index Committee"];
  succeed(publish, { cwd });
  write(cwd, { "indexwright.yaml": configOf({ plugin: "./basket.mjs", benchmark: "WORLD" }) });
  expect(succeed(publish, { cwd }).stdout).not.toMatch(/method/i);
  succeed(["report", "--ledger"], { cwd });
  // The basket's prices stand still on the 2nd, and 100 ÷ 125 − 1 is −20%.
  expect(textOf(cwd, "out")).toContain("against WORLD 2021-02-01 2021-02-02 0.00% +25.00% −20.00%");
});

test.each([
  [["--months", "0"], "Give a whole number"],
  [["--ledger", "--data", "data"], "Leave out --data or --ledger."],
  [["--ledger", "missing.sqlite"], "missing.sqlite"],
])("refuses %j and writes nothing", (flags, message) => {
  const cwd = smallProject();
  expect(refusal(2, ["report", ...flags], { cwd })).toContain(message);
  expect(existsSync(join(cwd, "out"))).toBe(false);
});

const reference = process.env.INDEXWRIGHT_REFERENCE;

describe.skipIf(!reference)("on real data", () => {
  test("the report of five indices on 877 companies is under 5 MB, and explains every move", () => {
    const out = folderWith();
    succeed(["report", join(reference!, "cases/real/indexwright.json"), "--out", out]);
    expect(statSync(join(out, "report.html")).size).toBeLessThan(5_000_000);
    expect(textOf(out).match(/Largest contributors/g)).toHaveLength(4);
    expect(textOf(out)).not.toMatch(/Not explained|NaN|undefined/);
  });
});
