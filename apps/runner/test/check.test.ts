import { describe, expect, it } from "vitest";
import { indexwright, succeed } from "./support/command.js";
import { folderWith } from "./support/files.js";
import { fixture, SMALL_DATA, smallProject } from "./support/project.js";

const PRICES = SMALL_DATA["data/prices.csv"];

function findings(args: string[], cwd: string) {
  const { status, stdout } = indexwright(["check", "--json", ...args], { cwd });
  return { status, found: JSON.parse(stdout) };
}

describe("check without a config", () => {
  it("passes clean data, and says what it read", () => {
    expect(succeed(["check", "data"], { cwd: folderWith(SMALL_DATA) }).stdout).toBe(
      "Rows checked: securities (3), prices (9), actions (0).\nFound no fault.\n",
    );
  });

  it("lists the reader's findings and goes on past them, errors first", () => {
    const cwd = folderWith({
      ...SMALL_DATA,
      "data/prices.csv": `${PRICES}2021-01-06,B,45\n2021-01-06,C,19\n2021-01-07,A,33\n`,
      "data/actions.csv": [
        "id,ex_date,type,amount",
        "C,2021-01-05,cash_dividend,30",
        "B,2021-01-05,cash_dividend,0.092",
        "B,2021-01-05,cash_dividend,0.0916667",
        "Z,2021-01-05,cash_dividend,1",
      ].join("\n"),
    });
    const { status, found } = findings(["--data", "data"], cwd);
    expect(status).toBe(1);
    expect(
      found.map(({ severity, code, table, id, date }) => [severity, code, table, id, date].join(" ")),
    ).toEqual([
      "error dividend-exceeds-price actions C 2021-01-05",
      "error duplicate-row actions B 2021-01-05",
      "error unknown-id actions Z 2021-01-05",
      "error duplicate-row prices B 2021-01-06",
      "warning missing-split prices A 2021-01-07",
    ]);
    expect(found[0]).toMatchObject({
      file: "actions.csv",
      row: 2,
      remedy: expect.stringContaining("amount"),
    });
  });

  it("shows a thousand warnings as one, and succeeds", () => {
    const strays = Array.from({ length: 1000 }, (_, at) => `2021-01-04,X${at},5\n`).join("");
    const cwd = folderWith({ ...SMALL_DATA, "data/prices.csv": PRICES + strays });
    const { stdout } = succeed(["check", "--data", "data"], { cwd });
    expect(stdout).toContain("warning unknown-id in prices: 1000 findings, for 1000 securities");
    expect(stdout.split("\n").length).toBeLessThan(15);
    expect(succeed(["check", "--data", "data", "--all"], { cwd }).stdout).toContain("X999");
  });

  it.each([[[]], [["--data", "nowhere"]]])("refuses a call that names no dataset: %j", (args) => {
    const { status, stderr } = indexwright(["check", ...args], { cwd: folderWith() });
    expect([status, stderr]).toEqual([2, expect.stringContaining("--data")]);
  });
});

describe("check with a config", () => {
  const needing = (needs: string, files = {}, edit = (source: string) => source) =>
    smallProject(undefined, {
      "sum.mjs": edit(fixture("sum.js").replace('tables: ["securities", "prices"]', needs)),
      ...files,
    });

  it("warns of a screened field that appears nowhere, with the nearest that does", () => {
    const cwd = needing('screenedFields: ["tobacco_revenue"]', {
      "data/facts.csv": "date,id,field,value\n2021-01-04,A,tobaco_revenue,0.1\n2021-01-04,A,cash,5\n",
    });
    expect(findings([], cwd)).toMatchObject({
      status: 0,
      found: [
        {
          severity: "warning",
          code: "absent-field",
          index: "SUM",
          message: expect.stringContaining("tobaco_revenue"),
        },
      ],
    });
  });

  it("fails on a table or a series that an index needs", () => {
    const { status, found } = findings([], needing('tables: ["fx"], underlyings: [{ series: "BASE" }]'));
    expect([status, ...found.map(({ code }) => code)]).toEqual([1, "missing-table", "missing-series"]);
  });

  it("warns of a start, an exchange rate and a tax rate that the data lacks", () => {
    const files = {
      "data/actions.csv": "id,ex_date,type,amount\nA,2021-01-05,cash_dividend,0.1\n",
      "data/withholding.csv": "country,from,rate\nDE,2020-01-01,0.25\n",
    };
    const cwd = needing("", files, (source) =>
      source.replace('"USD", returns: "price"', '"EUR", returns: "net"').replace("2021-01-04", "2020-01-06"),
    );
    expect(findings([], cwd).found.map(({ code }) => code)).toEqual([
      "missing-rate",
      "start-outside-data",
      "missing-withholding",
    ]);
  });
});

it("only warns of a file named rates that the config's indices do not read", () => {
  const cwd = smallProject(undefined, { "data/rates.csv": "date,base,quote,spot\n2021-01-04,EUR,USD,0.1\n" });
  const { status, found } = findings([], cwd);
  expect([status, found[0]]).toMatchObject([0, { severity: "warning", table: "rates" }]);
  expect(findings(["data"], cwd).status).toBe(1);
});
