import { createHash } from "node:crypto";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { indexwright, refusal, start, succeed } from "./support/command.js";
import { read, readRows, write } from "./support/files.js";
import { basketProject, configOf, levelsIn, SMALL_DATA, smallProject } from "./support/project.js";

const PRICES = SMALL_DATA["data/prices.csv"];

test("writes the result files and ends with a table", () => {
  const cwd = smallProject();
  const { stdout, stderr } = succeed(["run"], { cwd });
  expect(stdout).toBe(
    "series  period                    last level   return\n" +
      "SUM     2021-01-04 to 2021-01-06      110.00  +10.00%\n",
  );
  expect(stderr).toBe("Wrote the results to out\n");
  expect(read(cwd, "out/levels.csv")).toBe(`series,date,level,status,divisor,phase
SUM,2021-01-04,100.00,ok,,backtest
SUM,2021-01-05,104.00,ok,,backtest
SUM,2021-01-06,110.00,ok,,backtest
`);
  expect(read(cwd, "out/selections.csv")).toBe(`index,selection_date,adjustment_date,id,weight
SUM,2021-01-04,2021-01-04,A,0.5
SUM,2021-01-04,2021-01-04,B,0.5
`);
});

test("the manifest has versions, resolved parameters and input hashes, and no path or time", () => {
  const cwd = smallProject();
  const { stdout } = succeed(["run", "--json", "--to", "2021-01-05"], { cwd });
  expect(JSON.parse(stdout)).toMatchObject([
    { series: "SUM", from: "2021-01-04", to: "2021-01-05", level: "104.00" },
  ]);
  const version = expect.stringMatching(/^\d+\.\d+\.\d+/);
  expect(JSON.parse(read(cwd, "out/manifest.json"))).toEqual({
    format: 1,
    runner: version,
    core: version,
    to: "2021-01-05",
    indices: [
      {
        id: "SUM",
        series: ["SUM"],
        plugin: "SUM",
        name: "sum.mjs",
        version,
        params: { count: 2, factor: 1 },
        disclosures: [],
      },
    ],
    inputs: ["actions", "prices", "securities"].map((table) => ({
      table,
      file: `${table}.csv`,
      sha256: createHash("sha256").update(SMALL_DATA[`data/${table}.csv`]).digest("hex"),
    })),
  });
});

test("adjustments.csv has every change to shares and to the divisor", () => {
  const cwd = basketProject();
  succeed(["run", "--to", "2021-02-03"], { cwd });
  const rows = readRows(cwd, "out/adjustments.csv").filter(({ series }) => series === "TWO-TR");
  const changes = rows.map(({ date, id, type, before, after }) => [
    date,
    id,
    type,
    Number(before),
    Number(after),
  ]);
  expect(changes).toContainEqual(["2021-02-01", "A", "start", 0, 11]);
  expect(changes).toContainEqual(["2021-02-03", "A", "cash_dividend", 11, 11]);
  // 11 shares pay 2 each, out of a value of 1000.
  expect(changes).toContainEqual(["2021-02-03", "", expect.any(String), 10, 9.78]);
});

test("a disclosure is in every output", () => {
  const remark = "The ranks are a substitute.";
  const cwd = smallProject(
    configOf({ plugin: "./sum.mjs", params: { remark } }, { plugin: "./sum.mjs", id: "PLAIN" }),
  );
  for (const args of [["run"], ["plugins"], ["explain", "--index", "SUM", "--date", "2021-01-05"]]) {
    expect(succeed(args, { cwd }).stdout).toContain(remark);
  }
  expect(read(cwd, "out/manifest.json")).toContain(remark);
  expect(readRows(cwd, "out/levels.csv").map(({ disclosure }) => disclosure)).toEqual([
    remark,
    remark,
    remark,
    "",
    "",
    "",
  ]);
  expect(readRows(cwd, "out/selections.csv")[0].disclosure).toBe(remark);
});

test("a last day beyond the data is clamped, with a warning", () => {
  const cwd = smallProject();
  expect(succeed(["run", "--to", "2021-03-01"], { cwd }).stderr).toContain("The data ends on 2021-01-06");
  expect(levelsIn(cwd).SUM).toHaveLength(3);
});

describe("faults in the data", () => {
  const conflicting = { "data/prices.csv": `${PRICES}2021-01-06,A,67\n` };

  test("stop the run, and leave earlier results untouched", () => {
    const cwd = smallProject();
    succeed(["run"], { cwd });
    const results = () => readdirSync(join(cwd, "out")).map((name) => [name, read(cwd, "out", name)]);
    const before = results();
    write(cwd, conflicting);
    expect(refusal(1, ["run"], { cwd })).toMatch(/prices.csv row \d+, A, 2021-01-06/);
    expect(results()).toEqual(before);
  });

  test("are warnings where they come after the last day, or in a table that no index reads", () => {
    const members = "list,id,from,to\nany,A,2021-01-05,2021-01-04\n";
    const cwd = smallProject(undefined, { ...conflicting, "data/members.csv": members });
    const { stderr } = succeed(["run", "--to", "2021-01-05"], { cwd });
    expect(stderr).toMatch(/warning: prices.csv row \d+, A, 2021-01-06/);
    expect(stderr).toMatch(/warning: members.csv row 2/);
  });

  test("are summed up where they are alike", () => {
    const sundays = [..."ABC"].map((id) => `2021-01-03,${id},50\n`).join("");
    const cwd = smallProject(undefined, { "data/prices.csv": PRICES + sundays.replace("C,50", "C,20") });
    const warnings = succeed(["run"], { cwd })
      .stderr.split("\n")
      .filter((line) => line.includes("2021-01-03"));
    expect(warnings).toEqual([expect.stringMatching(/^warning: .*2 more like it.*also for B, C/)]);
  });

  test("include a decision that names a series or a near miss in place of the index", () => {
    const rows = ["TWO-TR", "OTHER"].map(
      (index) => `${index},2021-02-03,terminate,Wound up,Index Committee\n`,
    );
    const cwd = basketProject(
      {},
      { "data/decisions.csv": `index,date,type,reason,approved_by\n${rows.join("")}` },
    );
    const { stderr } = succeed(["run"], { cwd });
    expect(stderr).toMatch(
      /decisions.csv row 2.*no index here has the id TWO-TR. If it is meant for TWO,.*column.\n/,
    );
    expect(stderr).not.toContain("OTHER");
  });

  test("include what an index needs and the dataset lacks", () => {
    const cwd = basketProject({}, { "data/members.csv": "list,id,from\nelegible,A,2021-01-01\n" });
    expect(refusal(1, ["run"], { cwd })).toMatch(/TWO: It needs the list eligible.*elegible/);
  });
});

describe("the command", () => {
  test.each([
    [["rnu"], /unknown command 'rnu'/],
    [["run", "--too", "x"], /unknown option '--too'/],
    [["run", "--to", "01/02/2021"], /--to "01\/02\/2021" is not a date/],
    [["run", "other.yaml"], /There is no config other.yaml/],
    [["run", "--data", "nowhere"], /There is no data folder .*nowhere/],
    [["run", "--out", "sum.mjs"], /sum.mjs.*cannot be written/],
  ])("ends with 2 for %j", (args, message) =>
    expect(refusal(2, args, { cwd: smallProject() })).toMatch(message),
  );

  test("shows a stack trace only on request", () => {
    expect(indexwright(["run", "other.yaml"], { env: { INDEXWRIGHT_DEBUG: "1" } }).stderr).toMatch(
      /^\s+at findConfig/m,
    );
  });

  test("spells out control characters", () => {
    const cwd = smallProject(configOf({ plugin: "./sum.mjs", params: { remark: "\u001b[2J\u009b" } }));
    expect(succeed(["run"], { cwd }).stdout).toContain("SUM: \\u001b[2J\\u009b");
    const { stdout } = succeed(["run", "--json"], { cwd });
    expect(stdout).not.toContain("\u009b");
    expect(JSON.parse(stdout)[0].disclosures).toEqual(["\u001b[2J\u009b"]);
    expect(refusal(2, ["\u001b[2J"])).not.toContain("\u001b");
  });

  test("finishes its work when nobody reads its output", async () => {
    const cwd = smallProject();
    const child = start(["run"], { cwd });
    child.stdout.destroy();
    child.stderr.destroy();
    expect(await once(child, "exit")).toEqual([0, null]);
    expect(levelsIn(cwd).SUM).toHaveLength(3);
  });

  test("loads nothing but commander for --help", () => {
    const { stdout, stderr } = succeed(["--help"], { env: { NODE_DEBUG: "esm" } });
    expect(stdout).toContain("Usage: indexwright");
    const loaded = [...stderr.matchAll(/Storing file:\S*?\/(?:node_modules\/(?!\.)|packages\/)([^/]+)/g)];
    expect(new Set(loaded.map(([, name]) => name))).toEqual(new Set(["@commander-js"]));
  });
});

test("names a faulty row of securities, and not the actions that then lack it", () => {
  const cwd = smallProject(undefined, {
    "data/securities.csv": "id,exchange,currency,country\nA,XNYS.,USD,US\nB,XNYS,USD,US\nC,XNYS,USD,US\n",
    "data/actions.csv": "id,ex_date,type,ratio\nA,2021-01-05,split,2\n",
  });
  expect(refusal(1, ["run"], { cwd })).toMatch(/securities.csv row 2, A: The exchange "XNYS\."/);
});
