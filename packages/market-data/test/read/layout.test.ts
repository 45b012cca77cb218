import { describe, expect, it } from "vitest";
import { lines, read, readPrices } from "./support.js";

const HEADER = "date,id,close,volume";
const ROW = "2020-01-30,A,10.5,100";
const LATER = "2020-01-31,A,11.5,200";

describe("headers", () => {
  it("prefers a column's own name to a synonym, and never takes an adjusted close", async () => {
    const { rows } = await readPrices(
      lines("Trade Date,ISIN,Symbol,Adj Close,Price,CLOSE", "2020-01-31,X1,A,1,2,3"),
    );
    expect(rows).toEqual([{ date: "2020-01-31", id: "A", close: 3 }]);
    for (const header of ["date,id,Adj Close", "date,id,close (adj.)", "date,open,adjusted_close"]) {
      const { findings } = await readPrices(lines(header, "2020-01-31,1,2"));
      expect(findings).toMatchObject([
        { code: "missing-column", remedy: expect.stringContaining("adjusted close") },
      ]);
    }
  });

  it("asks which of two synonyms is meant, and follows the setting", async () => {
    const file = lines("date,Ticker,Symbol,Kurs EUR", "2020-01-31,A,B,1");
    expect((await readPrices(file)).findings[0].remedy).toContain("formats.prices.columns");
    expect((await readPrices(file, { columns: { close: "Kurs EUR" } })).found).toEqual([
      "ambiguous-column prices.csv 1",
    ]);
    expect((await readPrices(file, { columns: { close: "Kurs EUR", id: "Symbol" } })).column("id")).toEqual([
      "B",
    ]);
  });

  it("refuses a setting for a column that the table does not have", async () => {
    const { findings } = await readPrices(lines(HEADER, ROW), { columns: { clsoe: "volume" } });
    expect(findings).toMatchObject([{ code: "unknown-column", remedy: expect.stringContaining("close") }]);
  });

  it("warns of a slip in an optional column's header", async () => {
    const { found } = await read({
      "actions.csv": lines("id,ex_date,type,amount,curency", "A,2020-01-31,dividend,1,KRW"),
    });
    expect(found).toEqual(["ignored-column actions.csv 1"]);
  });

  it("tells an empty file from a table with no rows", async () => {
    expect((await readPrices("")).found).toEqual(["empty-file prices.csv"]);
    expect(await readPrices(lines(HEADER))).toMatchObject({ rows: [], found: [] });
  });
});

describe("rows that are not data", () => {
  it("are skipped above the header, and counted", async () => {
    const file = lines(
      "sep=,",
      "Prices; daily",
      "Date:,2020-02-01",
      "",
      HEADER,
      ROW,
      "   ",
      ",#N/A,,-",
      "# checked",
      HEADER,
      "2020-01-31,A,x,1",
    );
    const { column, found } = await readPrices(file);
    expect([column("close"), found]).toEqual([[10.5], ["invalid-number prices.csv 11"]]);
  });

  it.each([
    "Total,,22,300",
    "Source: invented",
    '"Prices are indicative, and may change."',
    "Prices are indicative, and may change",
    "2 rows selected",
    "Confidential",
    "Page 1 of 1",
    "本資料の無断転載を禁じます。",
  ])("are skipped as a footer, with a warning: %s", async (footer) => {
    const { column, findings } = await readPrices(lines(HEADER, ROW, footer));
    expect(column("close")).toEqual([10.5]);
    expect(findings).toMatchObject([{ severity: "warning", code: "footer-skipped", row: 3 }]);
  });

  it.each([
    ["2020-01-31,A,1", "ragged-row"],
    ["2020-01-31", "ragged-row"],
    ["2020-01-3", "ragged-row"],
    ["20", "ragged-row"],
    ["31 Jan 20x", "ragged-row"],
    ["\0\0\0\0", "ragged-row"],
    ["2020-01-31,A,1,234.5,100", "ragged-row"],
    ["2020-01-31,A,1,234.5,", "ragged-row"],
    ["yesterday,A,11,100", "invalid-date"],
    ["not known,A,11,100", "invalid-date"],
    [",A,11,100", "missing-value"],
    ['2020-01-31,"A,11,100', "unclosed-quote"],
  ])("do not include a last row %j", async (row, code) => {
    expect((await readPrices(lines(HEADER, ROW, row))).found).toEqual([`${code} prices.csv 3`]);
  });

  it("do not include a security whose id reads like a label", async () => {
    const securities = (row) =>
      read({ "securities.csv": lines("id,exchange,currency,country", "A,XPAR,EUR,FR", row) });
    expect((await securities("TOTAL,XPAR,EUR,FR")).column("id")).toEqual(["A", "TOTAL"]);
    expect((await securities("TOTAL,XPAR,EU")).found).toEqual(["ragged-row securities.csv 3"]);
    expect((await securities("VOD LN Equity")).found).toEqual(["ragged-row securities.csv 3"]);
    const actions = await read({
      "actions.csv": lines("id,ex_date,type,amount", "SUM,2020-01-3x,dividend,1"),
    });
    expect(actions.found).toEqual(["invalid-date actions.csv 2"]);
  });

  it("are refused among the data, as is data above the header", async () => {
    expect((await readPrices(lines(HEADER, ROW, "Total,,10.5,100", LATER))).found).toEqual([
      "stray-row prices.csv 3",
    ]);
    expect((await readPrices(lines(HEADER, ",,pence,thousands", ROW))).found).toEqual([
      "stray-row prices.csv 2",
    ]);
    expect((await readPrices(lines(ROW, HEADER, LATER))).found).toEqual(["stray-row prices.csv 1"]);
  });
});

describe("quotes", () => {
  const names = (...rows) => read({ "securities.csv": lines("id,name,exchange,currency,country", ...rows) });

  it("may hold separators, quotes and line breaks, and stand inside text", async () => {
    const { column, found } = await names(
      'A,"A, ""B""\r\nC",XNYS,USD,US',
      'B,"Big" 5" Corp,XNYS,USD,US',
      "C,C,XNYS,dollar,US",
    );
    expect(column("name")).toEqual(['A, "B"\nC', '"Big" 5" Corp']);
    expect(found).toEqual(["invalid-value securities.csv 5"]);
  });

  it("never swallow the rows up to the next quote", async () => {
    const { found, rows } = await names('A,"Open,XNYS,USD,US', 'B,"B, Inc",XNYS,USD,US');
    expect([found, rows]).toEqual([["unclosed-quote securities.csv 2"], []]);
  });
});

describe("the wide layout", () => {
  const closes = async (...rows) =>
    (await readPrices(lines(...rows))).rows.map(({ id, close }) => `${id} ${close}`);

  it("has a column of closes for each id", async () => {
    expect(
      await closes("Date,2020-02-01", "Date,0005,LOW,NA,", "2020-01-30,1,2,,", "2020-01-31,,N/A,3,"),
    ).toEqual(["0005 1", "LOW 2", "NA 3"]);
    expect(await closes(",A,B", "2020-01-31,1,2")).toEqual(["A 1", "B 2"]);
  });

  it("names the row and the security of a bad cell", async () => {
    const { findings } = await readPrices(lines("date,A,B", "2020-01-31,1,x"));
    expect(findings).toMatchObject([{ code: "invalid-number", row: 2, id: "B" }]);
  });

  it("is not assumed of one security's prices, or of a long table that lacks a column", async () => {
    for (const header of ["date,open,high,low", "date,close,a,b", "date,id,cloze,b"]) {
      expect((await readPrices(lines(header, "2020-01-31,1,2,3"))).found).toEqual([
        "missing-column prices.csv 1",
      ]);
    }
    expect(
      (await readPrices(lines("date,ID,LAST", "2020-01-31,1,2"), { layout: "wide" })).column("id"),
    ).toEqual(["ID", "LAST"]);
  });

  it("holds for a large universe with tickers that are also headers", async () => {
    const ids = ["CODE", "OPEN", "LOW", ...Array.from({ length: 30 }, (_, at) => `S${at}`)];
    expect(await closes(`date,${ids}`, `2020-01-31${",1".repeat(33)}`)).toHaveLength(33);
  });

  it("serves any table with one column of values", async () => {
    const { rows } = await read({ "fx.csv": lines("date,base,USD", "2020-01-31,EUR,1.1") });
    expect(rows).toEqual([{ date: "2020-01-31", base: "EUR", quote: "USD", spot: 1.1 }]);
  });
});
