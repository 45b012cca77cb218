import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { parquetOf, partsOf, zipOf } from "../read/binary-files.js";
import { imported } from "./support.js";

it.each(["download.parquet", "download.xlsx", "download-stacked.xlsx"])(
  "imports a download of two tickers as pandas saves it: %s",
  async (name) => {
    const { prices } = await imported({
      [name]: readFileSync(join(import.meta.dirname, "../read/pandas", name)),
    });
    expect(prices).toEqual([
      "2024-03-01,ACME,1,",
      "2024-03-04,ACME,1.1,",
      "2024-03-01,BETA,2,",
      "2024-03-04,BETA,2.1,",
    ]);
  },
);

it("takes the ticker from a folder's key", async () => {
  const file = await parquetOf("SELECT DATE '2024-03-01' AS Date, 5 AS Close");
  const { prices } = await imported({ "Ticker=ACME/date=2024-12-31/part-0.parquet": file });
  expect(prices).toEqual(["2024-03-01,ACME,5,"]);
});

it("dates an instant in another zone on the exchange's day", async () => {
  const pandas = JSON.stringify({ columns: [{ field_name: "Date", metadata: { timezone: "Asia/Tokyo" } }] });
  const query = "SELECT TIMESTAMPTZ '2024-03-01 21:00:00+00' AS Date, 5 AS Close";
  const { prices } = await imported({
    "ACME.parquet": await parquetOf(query, `, KV_METADATA {pandas: '${pandas}'}`),
  });
  expect(prices).toEqual(["2024-03-01,ACME,5,"]);
});

it("counts a workbook's serial dates from 1904 if it does", async () => {
  const parts = partsOf({
    Data: [
      ["Date", "Close"],
      [43893, 43893],
    ],
  });
  parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(
    "<sheets>",
    '<workbookPr date1904="1"/><sheets>',
  );
  expect((await imported({ "ACME.xlsx": zipOf(parts) })).prices).toEqual(["2024-03-04,ACME,43893,"]);
});

it("takes no spreadsheet error for a ticker", async () => {
  const parts = partsOf({
    Data: [
      ["Date", "Ticker", "Close"],
      ["2024-03-04", "#VALUE!", 5],
    ],
  });
  await expect(imported({ "all.xlsx": zipOf(parts) })).rejects.toThrow("The ticker is blank");
});
