import { describe, expect, it, vi } from "vitest";
import { partsOf, zipOf } from "./binary-files.js";
import { read } from "./support.js";

const HEADER = ["date", "id", "close"];
const BOOK = "xl/workbook.xml";
const SHEET = "xl/worksheets/sheet1.xml";
const CLEAN = { rows: [{ date: "2024-03-04", id: "A", close: 2 }], found: [] };

/** Reads a workbook of one sheet, after some replacements in its parts. */
function readEdited(rows, ...edits) {
  const parts = partsOf({ Data: rows });
  for (const [part, from, to] of edits) {
    expect(parts[part]).toMatch(from);
    parts[part] = parts[part].replace(from, to);
  }
  return read({ "prices.xlsx": zipOf(parts) });
}

const withDate = (xml) => [HEADER, [{ xml }, "A", 2]];
const withClose = (xml) => [HEADER, ["2024-03-04", "A", { xml }]];

describe("dates", () => {
  // 2024-03-04 is day 45,355 from 1900, and 1,462 fewer from 1904.
  it.each([
    ["1", "yyyy-mm-dd", 43893],
    ["true", "yyyymmdd", 43893],
    ["true", "[$-411]yyyy&quot;年&quot;m&quot;月&quot;d&quot;日&quot;", 43893.75],
    ["1", "General", 43893],
    ["false", "yyyymmdd", 45355],
    ["0", "0", 45355],
  ])("with date1904=%s are read when shown as %s", async (flag, code, serial) => {
    const formats = `<numFmts><numFmt numFmtId="14" formatCode="${code}"/></numFmts>`;
    const result = await readEdited(
      withDate(`<c s="1"><v>${serial}</v></c>`),
      [BOOK, "<sheets>", `<workbookPr date1904="${flag}"/><sheets>`],
      ["xl/styles.xml", "<cellXfs>", `${formats}<cellXfs>`],
    );
    expect(result).toMatchObject(CLEAN);
  });

  it.each([
    ["2024-03-04T00:00:00", "Asia/Tokyo"],
    ["2024-03-04T23:30:00.000", "America/Los_Angeles"],
    ["2024-03-04T00:00:00+09:00", "UTC"],
    ["2024-03-04", "America/New_York"],
  ])("in an ISO cell are as written: %s, read in %s", async (text, zone) => {
    vi.stubEnv("TZ", zone);
    const result = await readEdited(withDate(`<c t="d"><v>${text}</v></c>`)).finally(vi.unstubAllEnvs);
    expect(result).toMatchObject(CLEAN);
  });
});

describe("a formula", () => {
  const recalculate = [BOOK, "</sheets>", '</sheets><calcPr fullCalcOnLoad="1"/>'];

  it.each(["", "<v/>", "<v>0</v>"])("that was never calculated is an error: %j", async (result) => {
    expect(await readEdited(withClose(`<c><f>1+1</f>${result}</c>`), recalculate)).toMatchObject({
      rows: [],
      findings: [{ code: "uncalculated-formula", row: 2, message: expect.stringContaining("cell C2") }],
    });
  });

  it("counts as its saved result, which may be 0", async () => {
    expect(await readEdited(withClose("<c><f>1+1</f><v>2</v></c>"), recalculate)).toMatchObject(CLEAN);
    const rows = [
      [...HEADER, "volume"],
      ["2024-03-04", "A", 2, { xml: "<c><f>1-1</f><v>0</v></c>" }],
    ];
    expect((await readEdited(rows)).column("volume")).toEqual([0]);
  });

  it.each(["#REF!", "#BUSY!"])("that failed with %s is a blank, and is reported", async (error) => {
    const failed = { xml: `<c t="e"><f>Z1</f><v>${error}</v></c>` };
    const { rows, found } = await readEdited([
      [...HEADER, "volume"],
      ["2024-03-04", "A", 2, failed],
    ]);
    expect([rows, found]).toEqual([CLEAN.rows, ["failed-formula prices.xlsx 2"]]);
  });

  it("needs no result in a column that is not read", async () => {
    const rows = [
      [...HEADER, "remark"],
      ["2024-03-04", "A", 2, { xml: "<c><f>C2</f></c>" }],
    ];
    expect(await readEdited(rows)).toMatchObject(CLEAN);
  });
});

describe("a workbook is read", () => {
  const rows = [HEADER, ["2024-03-04", "A", 2]];

  it("with a chart on a sheet of its own", async () => {
    const link = '<Relationship Id="c" Type="/chartsheet" Target="chartsheets/sheet1.xml"/>';
    const result = await readEdited(
      rows,
      [BOOK, "<sheets>", '<sheets><sheet name="Prices" r:id="c"/>'],
      ["xl/_rels/workbook.xml.rels", "<Relationships>", `<Relationships>${link}`],
    );
    expect(result).toMatchObject(CLEAN);
  });

  it.each([/ r="\w+"/g, / r="B\d"/g, / r="\d"/g])("without the addresses %s", async (addresses) => {
    expect(await readEdited(rows, [SHEET, addresses, ""])).toMatchObject(CLEAN);
  });

  it("with a merged title", async () => {
    const merges = '</sheetData><mergeCells><mergeCell ref="A1:C2"/></mergeCells>';
    expect(await readEdited([["Prices"], [], ...rows], [SHEET, "</sheetData>", merges])).toMatchObject(CLEAN);
  });
});
