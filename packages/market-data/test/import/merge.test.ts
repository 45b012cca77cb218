import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { importFiles } from "../../src/import.js";
import { describe, expect, it } from "vitest";
import { imported, lines, newFolder, oneDay, write, YAHOO, YFINANCE } from "./support.js";

const snapshot = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]);
const first = { "ACME.csv": [YFINANCE, "2021-03-01,101,100,10,0,0", "2021-03-02,100,100,10,1,0"] };

describe("importing again", () => {
  it("changes nothing", async () => {
    const { into } = await imported(first);
    const before = snapshot(into);
    const { report } = await imported(first, { into });
    expect(snapshot(into)).toEqual(before);
    expect(report.tables).toContainEqual({ table: "prices", added: 0, changed: 0, known: 2 });
  });

  it("adds only the new days, even if a split has since changed every figure in the file", async () => {
    const { into } = await imported(first);
    const third = Math.fround(100 / 3);
    const later = [YFINANCE, `2021-03-02,${third},${third},30,0.333333,0`, "2021-03-03,34,34,40,0,3"];
    const { prices, actions } = await imported({ "ACME.csv": later }, { into });
    expect(prices).toEqual(["2021-03-01,ACME,101,10", "2021-03-02,ACME,100,10", "2021-03-03,ACME,34,40"]);
    expect(actions).toEqual(["ACME,2021-03-02,cash_dividend,1,,", "ACME,2021-03-03,split,,3,"]);
  });

  it("leaves a listing as it is, unless a flag disputes it", async () => {
    const { into } = await imported(first, { exchange: "XNAS", country: "IE" });
    expect((await imported(first, { into })).securities).toEqual(["ACME,XNAS,USD,IE"]);
    await expect(imported(first, { into, country: "US" })).rejects.toThrow(
      /country IE, and this has country US/,
    );
  });
});

describe("a conflict", () => {
  const revised = { "ACME.csv": [YAHOO, "2021-03-02,99,99,10", "2021-03-03,98,98,10"] };

  it("stops the import, which writes nothing", async () => {
    const { into } = await imported(first);
    const before = snapshot(into);
    await expect(imported({ ...revised, "NEW.csv": oneDay }, { into })).rejects.toThrow(
      /row 2, ACME, 2021-03-02: There is a conflict: prices.csv row 3 has close 100, and this has close 99/,
    );
    expect(snapshot(into)).toEqual(before);
  });

  it.each([
    ["keep", 100],
    ["replace", 99],
  ])("is still reported under the rule %s", async (onConflict, close) => {
    const { into } = await imported(first);
    const { prices, codes } = await imported(revised, { into, onConflict });
    expect(prices.slice(1)).toEqual([`2021-03-02,ACME,${close},10`, "2021-03-03,ACME,98,10"]);
    expect(codes).toEqual(["conflict"]);
  });

  it("is found between two files of one import", async () => {
    const into = join(newFolder(), "data");
    await expect(imported({ ...first, "ACME (1).csv": revised["ACME.csv"] }, { into })).rejects.toThrow(
      "conflict",
    );
    expect(existsSync(into)).toBe(false);
  });
});

describe("tables that are already there", () => {
  it("keep their other rows and columns", async () => {
    const into = write(newFolder(), {
      "securities.csv": ["id,name,exchange,currency,country", '0005,"Old, Ltd",XHKG,HKD,HK'],
      "prices.csv": ["id,date,close,note", "ACME,2021-03-01,101.00,'=checked", "0005,2021-03-01,7,"],
      "actions.csv": ["id,ex_date,type,amount", "ACME,2021-03-02,special_dividend,1"],
    });
    const { securities, actions } = await imported(first, { into });
    expect(securities).toEqual(['0005,"Old, Ltd",XHKG,HKD,HK', "ACME,,XNYS,USD,US"]);
    expect(actions).toEqual(["ACME,2021-03-02,special_dividend,1"]);
    expect(lines(into, "prices.csv")).toEqual([
      "id,date,close,note,volume",
      "0005,2021-03-01,7,,",
      "ACME,2021-03-01,101,'=checked,10",
      "ACME,2021-03-02,100,,10",
    ]);
  });

  it("stay compressed", async () => {
    const into = write(newFolder(), {
      "prices.csv.gz": gzipSync("date,id,close,volume\n2021-03-01,OLD,7,1\n"),
    });
    await imported({ "ACME.csv": oneDay }, { into });
    expect(String(gunzipSync(readFileSync(join(into, "prices.csv.gz"))))).toBe(
      "date,id,close,volume\n2021-03-01,ACME,10,500\n2021-03-01,OLD,7,1\n",
    );
  });

  const wide = ["Date;ACME;OLD", "26.02.2021;99,5;7", "01.03.2021;101;7"];

  it("are not rewritten if they have a form of their own", async () => {
    const into = write(newFolder(), { "prices.csv": wide });
    await expect(imported(first, { into })).rejects.toThrow("Move it into a folder prices/");
    expect(readdirSync(into)).toEqual(["prices.csv"]);
  });

  it("get the new rows in a file beside them if they are a folder", async () => {
    const into = write(newFolder(), { "prices/own.csv": wide });
    await imported(first, { into });
    await imported({ "NEW.csv": oneDay }, { into });
    expect(lines(into, "prices/own.csv")).toEqual(wide);
    expect(lines(into, "prices/imported.csv").slice(1)).toEqual([
      "2021-03-02,ACME,100,10",
      "2021-03-01,NEW,10,500",
    ]);
    await expect(imported({ "ACME.csv": oneDay }, { into, onConflict: "replace" })).rejects.toThrow(
      "a file that an import does not write",
    );
  });
});

it("takes the data files in a folder and below it, but not those of the dataset", async () => {
  const folder = write(newFolder(), {
    "us/AB.csv": oneDay,
    "CD.L.csv": oneDay,
    "README.md": "Notes",
    ".x.csv": "",
  });
  const options = { into: join(folder, "data") };
  await importFiles([folder], options);
  const { files } = await importFiles([folder], options);
  expect(files.flatMap(({ ids }) => ids)).toEqual(["CD.L", "AB"]);
  await expect(importFiles([join(folder, "nowhere.csv")], options)).rejects.toThrow("it does not exist");
});

it("compares a rate in the unit of the row that is there, and keeps that unit", async () => {
  const into = write(newFolder(), { "fx.csv": ["date,base,quote,spot,unit", "2021-03-01,JPY,CHF,0.85,100"] });
  const file = (spot) => ({ "JPYCHF=X.csv": ["Date,Close", `2021-03-01,${spot}`, "2021-03-02,0.0086"] });
  const later = "2021-03-02,JPY,CHF,0.0086,";
  expect((await imported(file(0.0085), { into })).fx).toEqual(["2021-03-01,JPY,CHF,0.85,100", later]);
  const { fx } = await imported(file(0.0084), { into, onConflict: "replace" });
  expect(fx).toEqual(["2021-03-01,JPY,CHF,0.84,100", later]);
});

it("takes a vendor's dividend for the sum of a day's two, and replaces neither", async () => {
  const rows = ["ACME,2021-03-02,cash_dividend,0.6,final", "ACME,2021-03-02,cash_dividend,0.4,interim"];
  const into = write(newFolder(), { "actions.csv": ["id,ex_date,type,amount,qualifier", ...rows] });
  expect(await imported(first, { into })).toMatchObject({ actions: rows, codes: [] });
  const other = { "ACME.csv": ["Date,Close,Dividend", "2021-03-02,100,3"] };
  await expect(imported(other, { into, onConflict: "replace" })).rejects.toThrow("2 dividends on this day");
});

it("adds to a table whose types tell two equal dividends apart", async () => {
  const rows = ["ACME,2021-03-02,Final Dividend,0.5,,", "ACME,2021-03-02,Interim Dividend,0.5,,"];
  const into = write(newFolder(), { "actions.csv": ["id,ex_date,type,amount,ratio,withholding", ...rows] });
  const file = { "ACME.csv": ["Date,Close,Dividend", "2021-03-02,100,1", "2021-03-03,98,2"] };
  expect((await imported(file, { into })).actions).toEqual([...rows, "ACME,2021-03-03,cash_dividend,2,,"]);
});

describe("a vendor's split or large dividend on the day of another action", () => {
  const dataset = (rows) =>
    write(newFolder(), { "actions.csv": ["id,ex_date,type,ratio,price,other_id", ...rows] });
  const file = (dividend, split) => ({
    "ACME.csv": [YFINANCE, "2021-03-01,100,100,10,0,0", `2021-03-02,100,100,10,${dividend},${split}`],
  });

  it.each([
    [1.1, ["stock_dividend,0.1"]],
    [0.1, ["capital_reduction,10"]],
    // 2 × (1 + 0.1 + 0.2)
    [2.6, ["split,2", "stock_dividend,0.1", "stock_dividend,0.2"]],
    [2, ["split,2", "stock_dividend,0.1"]],
  ])("is known, as %s, from %s", async (split, terms) => {
    const rows = terms.map((each) => `ACME,2021-03-02,${each},,`);
    const { actions, report } = await imported(file(0, split), { into: dataset(rows) });
    expect(actions).toEqual(rows);
    expect(report.tables).toContainEqual({ table: "actions", added: 0, changed: 0, known: 1 });
  });

  it.each([
    ["stock_dividend,0.1,,", 0, 1.2],
    ["rights,0.5,80,", 0, 1.071],
    ["spin_off,1,,KID", 0, 1.054],
    ["spin_off,1,,KID", 40, 0],
  ])("is a conflict with %s", async (terms, dividend, split) => {
    const rows = [`ACME,2021-03-02,${terms}`];
    const into = dataset(rows);
    for (const onConflict of ["stop", "replace"]) {
      await expect(imported(file(dividend, split), { into, onConflict })).rejects.toThrow(
        /actions.csv row 2 has a \w+ on this day, and this .* may be the same event/,
      );
    }
    expect((await imported(file(dividend, split), { into, onConflict: "keep" })).actions).toEqual(rows);
  });
});
