import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readCells } from "../../src/index.js";
import { describe, expect, it } from "vitest";
import { parquetOf } from "./binary-files.js";
import { read } from "./support.js";

const pathOf = (name) => join(import.meta.dirname, "pandas", name);
const readSaved = (name) => read({ [`prices/${name}`]: readFileSync(pathOf(name)) });
const shown = ({ rows, found }) => [...rows.map((row) => Object.values(row).join(" ")), ...found];

describe("a file from pandas or pyarrow", () => {
  it.each([
    "days.parquet",
    "business-days.parquet",
    "hours.parquet",
    "reset-index.parquet",
    "named-index.parquet",
    "arrow-zone.parquet",
    "arrow-zone-int96.parquet",
    "merged.xlsx",
  ])("gives the frame's prices: %s", async (name) => {
    const expected = ["2024-03-01 A 101.1", "2024-03-04 A 0.07", "2024-03-01 B 12345.678"];
    expect(shown(await readSaved(name))).toEqual(expected);
  });

  it("has no dates in monthly periods", async () => {
    expect(await readSaved("months.parquet")).toMatchObject({
      rows: [],
      findings: [{ severity: "error", message: expect.stringContaining("period[M]") }],
    });
  });

  it("keeps ids apart that differ only in case", async () => {
    expect((await readSaved("cases.parquet")).column("id")).toEqual(["A", "A", "a"]);
  });

  it("gives decimals of over 38 digits exactly", async () => {
    expect((await readCells(pathOf("decimals.parquet"))).map((cells) => cells.slice(1))).toEqual([
      ["date", "A", "B", "C"],
      ["2024-03-01", "101.1", "12345.678", "-1.5"],
      ["2024-03-04", "0.07", "", ""],
    ]);
  });
});

describe("a folder's key", () => {
  it.each([
    ["id=0005", "DATE '2024-03-01' AS date, 2 AS close", "0005"],
    ["date=2024-03-01/batch/ticker=B%2FC", "2 AS close", "B/C"],
    ["year=2024/exchange=XNYS", "DATE '2024-03-01' AS date, 2 AS A", "A"],
    ["date=2024-12-31", "DATE '2024-03-01' AS trade_date, 'A' AS id, 2 AS close", "A"],
  ])("is a column only where the file lacks one: %s", async (folder, columns, id) => {
    const files = { [`prices/${folder}/part-0.parquet`]: await parquetOf(`SELECT ${columns}`) };
    expect(shown(await read(files))).toEqual([`2024-03-01 ${id} 2`]);
  });

  it("is blank for the rows that had none", async () => {
    const file = "prices/id=__HIVE_DEFAULT_PARTITION__/part-0.parquet";
    const { found } = await read({ [file]: await parquetOf("SELECT DATE '2024-03-01' AS date, 2 AS close") });
    expect(found).toEqual([`missing-value ${file} 1`]);
  });
});

it("takes INDEX for a security, and a column of row numbers for none", async () => {
  const file = await parquetOf(`SELECT 1 AS row_nr, DATE '2024-03-01' AS date, 2 AS "INDEX"`);
  expect(shown(await read({ "prices.parquet": file }))).toEqual(["2024-03-01 INDEX 2"]);
});
