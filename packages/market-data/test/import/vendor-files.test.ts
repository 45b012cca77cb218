import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { formatDay, groupBy } from "@indexwright/core";
import { readCells, readDataset } from "../../src/index.js";
import { auditDataset } from "../../src/check.js";
import { importFiles } from "../../src/import.js";
import { describe, expect, it } from "vitest";
import { lines, newFolder } from "./support.js";

const reference = process.env.INDEXWRIGHT_REFERENCE;
const vendorFile = (path) => join(reference, "data/vendor-files", path);

async function check(folder) {
  const { dataset, findings } = await readDataset(folder);
  return [...findings, ...auditDataset(dataset)];
}

async function importAndCheck(path, options = {}) {
  const into = newFolder();
  const { warnings } = await importFiles([vendorFile(path)], { into, ...options });
  const rows = (table) =>
    lines(into, `${table}.csv`)
      .slice(1)
      .map((line) => line.split(","));
  return { warnings, findings: await check(into), rows };
}

const datesOf = (findings, code) =>
  findings.filter((each) => code.test(each.code)).map(({ day }) => formatDay(day));
const errors = (findings) => findings.filter(({ severity }) => severity === "error");

describe.skipIf(!reference)("vendors' files", () => {
  it("give Apple's split, and the returns of its adjusted close on every day", async () => {
    const file = "alpha-vantage/DA-AAPL-T-2021-04-21.csv.gz";
    const { rows } = await importAndCheck(file);
    expect(rows("actions")).toContainEqual(["AAPL", "2020-08-31", "split", "", "4", ""]);

    const [header, ...given] = await readCells(vendorFile(file));
    const adjusted = new Map(given.map((row) => [row[0], Number(row[header.indexOf("adjusted_close")])]));
    const actions = groupBy(rows("actions"), ([, date]) => date);
    const prices = rows("prices");
    const misses = prices.slice(1).map(([date, , close], at) => {
      const [before, , closeBefore] = prices[at];
      const term = (column) => actions.get(date)?.find((row) => row[column])?.[column];
      const ours = ((Number(close) + Number(term(3) ?? 0)) * Number(term(4) ?? 1)) / Number(closeBefore);
      return Math.abs(ours - adjusted.get(date) / adjusted.get(before));
    });
    expect(prices).toHaveLength(5402);
    expect(Math.max(...misses)).toBeLessThan(1e-4);
  });

  it("give Toyota's dividends", async () => {
    const { rows } = await importAndCheck("yahoo-three-line-header/7203.T.csv.gz");
    const paid = rows("actions").filter(([, date]) => date >= "2021-09-29");
    expect(paid.slice(0, 4).map(([, , , amount]) => amount)).toEqual(["24", "28", "25", "35"]);
  });

  it("show BAE's flip into pounds, and lose it on request", async () => {
    const file = "yahoo-adj-close/BA.L.csv.gz";
    expect(datesOf(errors((await importAndCheck(file)).findings), /unit-change/)[0]).toBe("2022-06-14");
    expect(errors((await importAndCheck(file, { repairUnits: true })).findings)).toEqual([]);
  });

  it("show the splits that J-Quants does not record", async () => {
    const { findings } = await importAndCheck("j-quants");
    expect(datesOf(findings, /missing-split/)).toEqual(["2026-02-26", "2026-07-27"]);
  });

  it.each(["alpha-vantage", "yahoo-three-line-header", "yahoo-adj-close/MUV2.DE.csv.gz", "ecb"])(
    "in %s have no error",
    async (path) => {
      const { findings, rows } = await importAndCheck(path);
      expect(rows(path === "ecb" ? "fx" : "prices").length).toBeGreaterThan(5000);
      expect(errors(findings)).toEqual([]);
    },
  );
});

describe.skipIf(!reference)("yfinance's test files", () => {
  const folder = "yfinance-history";
  // These are in pounds and shekels.
  const history = (name) =>
    importAndCheck(`${folder}/${name}.csv.gz`, { currency: { L: "GBP", TA: "ILS" }[name.split("-")[1]] });

  it.each(["EWG", "IBE-MC", "KMR-L"])("give no finding for the clean %s", async (ticker) => {
    const { findings, warnings } = await history(`${ticker}-1d-no-bad-divs`);
    expect([...warnings, ...findings]).toEqual([]);
  });

  it.each([
    ["ALPHA-PA", "2023-05-08"],
    ["DEX-AX", "2023-05-22"],
  ])("show the bad split of %s on %s, and not in its repair", async (ticker, date) => {
    const [bad, fixed] = await Promise.all(
      ["", "-fixed"].map((end) => history(`${ticker}-1d-bad-stock-split${end}`)),
    );
    expect(datesOf(bad.findings, /partly-adjusted|price-spike/)).toContain(date);
    expect(datesOf(fixed.findings, /./)).not.toContain(date);
  });

  it.each(["4063-T", "KEN-TA", "LSC-L", "NVT-L", "REL-L", "SAND", "TEM-L", "TEP-PA"])(
    "show every dividend of %s that its repair changes",
    async (ticker) => {
      const [bad, fixed] = await Promise.all(
        ["", "-fixed"].map((end) => history(`${ticker}-1d-bad-div${end}`)),
      );
      const terms = (row) => row.slice(0, 4).join();
      const repaired = new Set(fixed.rows("actions").map(terms));
      const wrong = bad.rows("actions").filter((row) => !repaired.has(terms(row)));
      const flagged = bad.findings.filter(({ code }) => code.includes("dividend"));
      expect(flagged).toHaveLength(wrong.length);
      for (const [, date] of wrong) {
        expect(flagged.some(({ day, message }) => formatDay(day) === date || message.includes(date))).toBe(
          true,
        );
      }
    },
  );

  it.each([
    "1398-HK-1d-bad-div",
    "8TRA-DE-1d-missing-div-adjust",
    "ADIG-L-1d-bad-div",
    "CLC-L-1d-bad-div",
    "SERE-L-1d-bad-div",
    "SSNLF-1d-bad-div",
  ])("show on import that the adjusted close of %s is wrong", async (name) => {
    expect(datesOf((await history(name)).warnings, /adjusted-close-mismatch/)).not.toEqual([]);
  });
});

describe.skipIf(!reference)("the reference datasets", () => {
  it("have no error", { timeout: 120_000 }, async () => {
    const cases = readdirSync(join(reference, "cases"))
      .map((name) => join(reference, "cases", name, "data"))
      .filter((folder) => existsSync(folder));
    expect(cases.length).toBeGreaterThan(0);
    for (const folder of cases) expect(errors(await check(folder))).toEqual([]);
  });
});
