import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { readCells, readDataset } from "../../src/index.js";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { parquetOf, xlsxOf } from "./binary-files.js";
import { folderOf, lines, read, readPrices } from "./support.js";

const PRICES = lines("date,id,close", "2020-01-31,A,1");
const SHEET = [
  ["date", "id", "close"],
  ["2020-01-31", "A", 1],
];

describe("a dataset's folder", () => {
  it("has tables under names in any case, beside files that are ignored", async () => {
    const others = [
      "~$prices.xlsx",
      ".DS_Store",
      "._prices.csv",
      "prices.csv.bak",
      "prices-old.csv",
      "prices.py",
    ];
    const { inputs, found } = await read({
      "Prices.CSV": PRICES,
      ...Object.fromEntries(others.map((name) => [name, "x"])),
    });
    // From sha256sum.
    const sha256 = "5fb715fbb413cbf8762f18f0af6a674b1f907fc02f72eb4286fc47e67d86f630";
    expect([inputs, found]).toEqual([[{ table: "prices", file: "Prices.CSV", sha256 }], []]);
  });

  it("gives only the tables that are asked for", async () => {
    const { dataset, findings } = await readDataset(folderOf({ "prices.csv": PRICES, "fx.csv": "" }), {
      tables: ["prices"],
    });
    expect([Object.keys(dataset), findings]).toEqual([["prices"], []]);
  });

  it.each([
    [{ "prices.csv": PRICES, "prices.csv.gz": gzipSync(PRICES) }, "duplicate-table prices.csv"],
    [{ "prices.csv": PRICES, "prices/a.csv": PRICES }, "duplicate-table prices"],
    [{ "actions.xls": "x" }, "unsupported-file actions.xls"],
    [{ "actions.csv.zip": "x" }, "unsupported-file actions.csv.zip"],
    [{ "prices/a.csv": PRICES, "prices/b.xls": "x", "prices/_SUCCESS": "" }, "unsupported-file prices/b.xls"],
    [{ "prices/.keep": "" }, "empty-file prices"],
    [{ "prices.csv.gz": gzipSync(PRICES).subarray(0, -5) }, "damaged-file prices.csv.gz"],
    [{ "prices.parquet": PRICES }, "damaged-file prices.parquet"],
    [{ "prices.xlsx": PRICES }, "damaged-file prices.xlsx"],
  ])("never loses a file unseen (%#)", async (files, finding) => {
    expect(await read(files)).toMatchObject({ found: [finding], findings: [{ severity: "error" }] });
  });

  it("names both files of a conflict, and lets a file lack an optional column", async () => {
    const { findings, rows } = await read({
      "prices/a.csv": PRICES,
      "prices/b.csv": lines("id,date,close,volume", "B,2020-01-31,2,5", "A,2020-01-31,3,"),
    });
    expect(findings).toMatchObject([
      { file: "prices/b.csv", row: 3, message: expect.stringContaining("prices/a.csv row 2") },
    ]);
    expect(rows.map(({ volume }) => volume)).toEqual([undefined, 5]);
  });

  it("reports a broken link, a missing folder and a setting for no table", async () => {
    const folder = folderOf();
    symlinkSync("gone.csv", join(folder, "prices.csv"));
    expect((await readDataset(folder)).findings).toMatchObject([
      { code: "unreadable-file", file: "prices.csv" },
    ]);
    await expect(readDataset(join(folder, "none"))).rejects.toThrow("it does not exist");
    await expect(readDataset(folder, { formats: { price: {} } })).rejects.toThrow("Did you mean prices?");
  });
});

describe("encodings", () => {
  const securities = (name) => lines("id,exchange,currency,country,name", `A,XNYS,USD,US,${name}`);
  const nameIn = (name, encoding, format) =>
    read({ "securities.csv": iconv.encode(securities(name), encoding) }, { formats: { securities: format } });

  it.each([
    ["Éléments d’été €", "windows-1252"],
    ["McDonald’s", "windows-1252"],
    ["Müller", "windows-1252"],
    ["ソニー", "shift_jis"],
    ["能美防災", "shift_jis"],
  ])("tells %s in %s", async (name, encoding) => {
    expect((await nameIn(name, encoding)).column("name")).toEqual([name]);
  });

  it.each([
    ["Газпром", "windows-1251"],
    ["中国银行", "gbk"],
    ["삼성전자", "cp949"],
  ])("asks about %s in %s", async (name, encoding) => {
    const { findings } = await nameIn(name, encoding);
    expect(findings).toMatchObject([
      { code: "unknown-encoding", row: 2, remedy: expect.stringContaining("formats.securities.encoding") },
    ]);
    expect((await nameIn(name, encoding, { encoding })).column("name")).toEqual([name]);
  });

  it("refuses a stray byte in UTF-8", async () => {
    const file = Buffer.concat([
      Buffer.from(securities("Nestlé")),
      Buffer.from("B,XPAR,EUR,FR,Herm\xe8s\n", "latin1"),
    ]);
    expect((await read({ "securities.csv": file })).found).toEqual(["unknown-encoding securities.csv 3"]);
  });

  it("is decided by bytes that come late in a large file", async () => {
    const rows = Array.from({ length: 70_000 }, (_, at) => `2020-01-31,S${at},1`);
    const { column } = await readPrices(
      Buffer.from(lines("date,id,close", rows.join("\n"), "2020-01-31,É,1"), "latin1"),
    );
    expect(column("id").slice(69_999)).toEqual(["S9999", "É"]);
  });
});

describe("workbooks", () => {
  it("keep ids as text, and typed numbers out of any dialect", async () => {
    const day = new Date("2020-01-31T16:00Z");
    const rows = [
      ["Closes"],
      [],
      ["Date", "Code", "Close"],
      [day, 7203, 1.234],
      [43861, "0005", "2,5"],
      [20200131, true, 3],
      [day, "X", "#VALUE!"],
      [day, "Y", -1],
    ];
    const result = await read({ "prices.xlsx": xlsxOf({ Notes: [["Invented"]], Data: rows }) });
    expect(result.rows.map((row) => Object.values(row).join(" "))).toEqual([
      "2020-01-31 0005 2.5",
      "2020-01-31 7203 1.234",
      "2020-01-31 TRUE 3",
    ]);
    expect(result.found).toEqual(["failed-formula prices.xlsx 7", "invalid-value prices.xlsx 8"]);
  });

  it("need to be told which of two fitting sheets holds the table", async () => {
    const files = { "prices.xlsx": xlsxOf({ Old: SHEET, New: [SHEET[0], ["2020-01-31", "A", 2]] }) };
    expect((await read(files)).findings[0].remedy).toContain("formats.prices.sheet");
    expect((await read(files, { formats: { prices: { sheet: "New" } } })).column("close")).toEqual([2]);
    expect((await read(files, { formats: { prices: { sheet: "Newer" } } })).found).toEqual([
      "missing-sheet prices.xlsx",
    ]);
    expect((await read({ "prices.xlsx": xlsxOf({ Old: SHEET, Prices: SHEET }) })).found).toEqual([]);
  });
});

describe("Parquet", () => {
  it("gives the values that its types stand for, under any path", async () => {
    const query =
      "SELECT TIMESTAMP '2020-01-31 23:00' AS Date, 9007199254740993 AS Ticker, 101.1::FLOAT AS Close, 12.50::DECIMAL(9,2) AS Volume, [1] AS tags";
    const { rows } = await read({ "prices/id=B/part[1]*.parquet": await parquetOf(query) });
    expect(rows).toEqual([{ date: "2020-01-31", id: "9007199254740993", close: 101.1, volume: 12.5 }]);
  });

  it.each(["Asia/Tokyo", "+09:00"])(
    "dates an instant in the zone that pandas noted: %s",
    async (timezone) => {
      const pandas = JSON.stringify({
        columns: [{ field_name: "__index_level_0__", metadata: { timezone } }],
      });
      const file = await parquetOf(
        `SELECT 1.5 AS "7203", TIMESTAMPTZ '2020-01-30 15:00:00+00' AS __index_level_0__`,
        `, KV_METADATA {pandas: '${pandas}'}`,
      );
      expect((await read({ "prices.parquet": file })).rows).toEqual([
        { date: "2020-01-31", id: "7203", close: 1.5 },
      ]);
    },
  );
});

describe("limits", () => {
  const MIB = 1024 * 1024;
  const farCorner = Object.assign([...SHEET], { 99_999: Object.assign([], { 999: "stray" }) });

  it.each([
    ["16 MiB", () => ({ "prices.csv": PRICES + "x".repeat(17 * MIB) })],
    ["16 MiB", () => ({ "prices.csv": `${PRICES}"${"x\n".repeat(9 * MIB)}` })],
    ["100,000 columns", () => ({ "prices.csv": "date,".repeat(100_001) })],
    [
      "300 times its size",
      () => ({
        "prices.csv.gz": Buffer.concat([
          gzipSync(PRICES),
          ...Array(200).fill(gzipSync(`${" ".repeat(MIB)}\n`)),
        ]),
      }),
    ],
    ["100,000,000 rows", () => ({ "prices.csv": PRICES + "\n".repeat(100_001_000) })],
    ["500 MiB", () => ({ "prices.xlsx": xlsxOf({ Sheet1: SHEET }, { "xl/styles.xml": 600 * MIB }) })],
    ["50,000,000 cells", () => ({ "prices.xlsx": xlsxOf({ Sheet1: farCorner }) })],
  ])("refuses a file past %s", async (limit, files) => {
    expect(await read(files())).toMatchObject({
      rows: [],
      findings: [{ code: "limit-exceeded", message: expect.stringContaining(limit) }],
    });
  });
});

it("keeps count of the rows past any number of blank ones", async () => {
  const blanks = ["\n", ",,\r\n", ' ,"",\t\r', "\u00a0\n"].join("").repeat(100_000);
  const { found, column } = await readPrices(`${PRICES}${blanks}2020-02-03,A,2\n\n2020-02-04,B,x\n`);
  expect([column("close"), found[0]]).toEqual([[1, 2], "invalid-number prices.csv 400005"]);
});

describe("readCells", () => {
  it("gives every row of any format as text", async () => {
    const folder = folderOf({
      "a.txt": gzipSync("Title\n\na; b\n1,5;'=x\n"),
      "b.xlsx": xlsxOf({ Empty: [], Data: [[new Date(0), 1.5, true]] }),
      "c.csv": 'a\n"b',
    });
    expect(await readCells(join(folder, "a.txt"))).toEqual([["Title"], [""], ["a", "b"], ["1,5", "=x"]]);
    expect(await readCells(join(folder, "b.xlsx"))).toEqual([["1970-01-01", "1.5", "TRUE"]]);
    await expect(readCells(join(folder, "c.csv"))).rejects.toThrow(/c\.csv row 2: A quote opens/);
  });
});
