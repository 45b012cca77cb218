import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { importFiles } from "../../src/import.js";
import { describe, expect, it } from "vitest";
import { imported, lines, newFolder, oneDay, YAHOO, YFINANCE } from "./support.js";

const formatOf = ({ report }) => report.files[0].format;

it.each([
  ["Tiingo", "date,close,volume,divCash,splitFactor,adjClose,adjVolume"],
  ["Quandl WIKI", "Date,Close,Volume,Ex-Dividend,Split Ratio,Adj. Close,Adj. Volume"],
  ["Quandl EOD", "Date,Close,Volume,Dividend,Split,Adj_Close,Adj_Volume"],
  ["plain prices", "Date,Close,Volume,Dividend,Split,Adj Close,Open"],
])("takes the splits and dividends that a file of %s lists", async (format, header) => {
  const rows = ["2021-03-01,48,9,0,1,35,12", "2021-03-02,36,9,0,1.333333,35,9", "2021-03-03,35,9,1,1,35,9"];
  const result = await imported({ "ACME.csv": [header, ...rows] });
  expect([formatOf(result), result.prices[0], ...result.codes]).toEqual([format, "2021-03-01,ACME,48,9"]);
  expect(result.actions).toEqual([`ACME,2021-03-02,split,,${4 / 3},`, "ACME,2021-03-03,cash_dividend,1,,"]);
});

describe("a split column from an unknown vendor", () => {
  const file = (close, ratio) => ({
    "A.csv": ["Date,Close,Split", `2021-03-01,${close},1`, `2021-03-02,21,${ratio}`],
  });

  it.each([40, 20])("is held against the closes, which may follow it or not (%d)", async (close) => {
    expect((await imported(file(close, 2))).prices[0]).toBe("2021-03-01,A,40,");
  });

  it("needs a flag if the closes do not tell", async () => {
    await expect(imported(file(20, 1.05))).rejects.toThrow("--closes as-traded");
    expect((await imported(file(20, 1.05), { closes: "split-adjusted" })).prices[0]).toBe("2021-03-01,A,21,");
  });
});

describe("Sharadar", () => {
  // As traded: 120, 60 after a 2:1 split, 57 after a dividend of 3. A 3:1 split follows the last row.
  const rows = (column, [a, b, c]) => [
    `ticker,date,close,volume,${column},closeunadj,lastupdated`,
    `ACME,2021-03-01,20,600,${a},120,2022-01-03`,
    `ACME,2021-03-02,20,600,${b},60,2022-01-03`,
    `ACME,2021-03-03,19,600,${c},57,2022-01-03`,
  ];

  it.each([
    ["closeadj", [19, 19, 19]],
    ["dividends", [0, 0, 1]],
  ])("gives closes as traded, splits, and dividends from %s", async (column, cells) => {
    const { prices, actions, codes } = await imported({ "SEP.csv": rows(column, cells) });
    expect(prices).toEqual(["2021-03-01,ACME,120,100", "2021-03-02,ACME,60,200", "2021-03-03,ACME,57,200"]);
    expect([...actions, ...codes]).toEqual([
      "ACME,2021-03-02,split,,2,",
      "ACME,2021-03-03,cash_dividend,3,,",
    ]);
  });
});

it.each([0.5, 0.4])(
  "recovers the splits of Alpha Vantage's weekly file, beside a dividend of %d",
  async (paid) => {
    // 50 less 0.5 for each old share, or 0.4 for each new one, split 5:4, is 39.6.
    const header = "timestamp,close,adjusted close,volume,dividend amount";
    const rows = [header, `2021-03-12,39.6,39.6,1,${paid}`, "2021-03-05,50,39.6,1,0"];
    const { actions, codes } = await imported({ "weekly_adjusted_ACME.csv": rows });
    expect([...actions, ...codes]).toEqual([
      "ACME,2021-03-12,cash_dividend,0.5,,",
      "ACME,2021-03-12,split,,1.25,",
    ]);
  },
);

it("reads Nasdaq.com's dates month first, and asks for the ticker that its name lacks", async () => {
  const files = { "HistoricalData_1614.csv": ["Date,Close/Last,Volume", "03/02/2021,$7.50,40"] };
  await expect(imported(files)).rejects.toThrow("--id");
  expect((await imported(files, { id: "ACME" })).prices).toEqual(["2021-03-02,ACME,7.5,40"]);
});

it("reads Investing.com's volumes, and asks for the order of its dates", async () => {
  const rows = ["Date,Price,Open,High,Low,Vol.,Change %", '03/02/2021,"1,207.50",1,1,1,2.01M,0.5%'];
  const files = { "ACME Historical Data.csv": rows };
  await expect(imported(files)).rejects.toThrow("--dates");
  expect((await imported(files, { dates: "day-first" })).prices).toEqual(["2021-02-03,ACME,1207.5,2010000"]);
});

describe("yfinance's downloads", () => {
  it.each([
    ["merged cells", ["Price,Close,,Volume,", "Ticker,AA,BB,AA,BB", "Date,,,,", "2021-03-01,5,6,7,8"]],
    ["merged tickers", ["Ticker,AA,,BB,", "Price,Close,Volume,Close,Volume", "2021-03-01,5,7,6,8"]],
    ["unnamed levels", [",Close,Close,Volume,Volume", ",AA,BB,AA,BB", "Date,,,,", "2021-03-01,5,6,7,8"]],
    ["a row index", ["Price,Date,Close,Close,Volume,Volume", "Ticker,,AA,BB,AA,BB", "0,2021-03-01,5,6,7,8"]],
    ["no index", ["Date,Close,Close,Volume,Volume", ",AA,BB,AA,BB", "2021-03-01,5,6,7,8"]],
    [
      "tuples",
      [
        `"('Close', 'AA')","('Close', 'BB')","('Volume', 'AA')","('Volume', 'BB')",Date`,
        "5,6,7,8,2021-03-01",
      ],
    ],
  ])("may have %s", async (_, rows) => {
    expect((await imported({ "all.csv": rows })).prices).toEqual(["2021-03-01,AA,5,7", "2021-03-01,BB,6,8"]);
  });

  it("are known by the order of their columns, unless a flag knows better", async () => {
    const files = { "A.csv": ["Date,Close,High,Low,Open,Volume", "2021-03-01,5,5,5,5,1"] };
    expect((await imported(files)).codes).toEqual(["adjusted-closes"]);
    expect((await imported(files, { closes: "as-traded" })).codes).toEqual([]);
  });

  it("keep a dividend's own currency, until another amount replaces it", async () => {
    const file = (paid) => ({
      "A.L.csv": [YFINANCE, "2021-03-01,90,88,1,0,0", `2021-03-02,88,88,1,${paid},0`],
    });
    const { actions, codes, into } = await imported(file("0.03 EUR"));
    expect([...actions, ...codes]).toEqual(["A.L,2021-03-02,cash_dividend,0.03,,,EUR"]);
    const again = await imported(file(2), { into, onConflict: "replace" });
    expect(again.actions).toEqual(["A.L,2021-03-02,cash_dividend,2,,,"]);
  });
});

it.each([
  ["1.T", "2021-02-28 15:00:00+00:00", {}],
  ["1", "2021-02-28T15:00:00Z", { exchange: "XTKS" }],
  ["A", "2021-03-01T00:00:00.000Z", {}],
  ["A", "2021-03-02 06:00:00+09:00", {}],
  ["A.AX", "2021-03-01 16:00:00", {}],
])("dates the row of %s at %s on the exchange's day", async (id, stamp, flags) => {
  const { prices } = await imported({ [`${id}.csv`]: ["Date,Close", `${stamp},5`] }, flags);
  expect(prices).toEqual([`2021-03-01,${id},5,`]);
});

it("dates a Parquet file's instants in UTC on the exchange's day", async () => {
  const [file, into] = [join(newFolder(), "1.T.parquet"), newFolder()];
  const connection = await (await DuckDBInstance.create()).connect();
  await connection.run(`COPY (SELECT 5 AS Close, TIMESTAMPTZ '2021-02-28 15:00:00+00' AS Date) TO '${file}'`);
  await importFiles([file], { into });
  expect(lines(into, "prices.csv")[1]).toBe("2021-03-01,1.T,5,");
});

describe("exchange rates", () => {
  it("come from Yahoo's currency files", async () => {
    const file = (close) => [YAHOO, `2021-06-30 23:00:00+00:00,${Math.fround(close)},1,0`];
    const { fx, securities } = await imported({ "GBPCHF=X.csv": file(1.27), "SEK=X.csv": file(8.55) });
    expect([...fx, ...securities]).toEqual(["2021-07-01,GBP,CHF,1.27", "2021-07-01,USD,SEK,8.55"]);
  });

  it("need a base unless they are the ECB's", async () => {
    const rows = ["Date,USD", "2021-03-01,1.1"];
    await expect(imported({ "rates.csv": rows })).rejects.toThrow("--base");
    const { fx } = await imported({ "rates.csv": rows, "eurofxref.csv": rows }, { base: "chf" });
    expect(fx).toEqual(["2021-03-01,CHF,USD,1.1", "2021-03-01,EUR,USD,1.1"]);
    await expect(imported({ "rates.csv": rows }, { base: "USD" })).rejects.toThrow("not for one USD");
  });
});

describe("a listing", () => {
  const at = (offset) => ["Date,Close", `2021-03-01 00:00:00${offset},5`];
  const priced = (...codes) => [
    "Date,Close,Currency",
    ...codes.map((code, n) => `2021-03-0${n + 1},5,${code}`),
  ];
  const repaired = [`${YAHOO},Repaired?`, "2021-03-01,5,5,1,False"];

  it.each([
    ["AB-V.csv", at("-05:00"), "AB-V,XNYS,USD,US"],
    ["AB-V.csv", priced("CAD"), "AB.V,XTSX,CAD,CA"],
    ["AB-PA.csv", oneDay, "AB-PA,XNYS,USD,US"],
    ["AB-PA.csv", at("+01:00"), "AB.PA,XPAR,EUR,FR"],
    ["AB.L.csv", priced("USD"), "AB.L,XLON,USD,GB"],
    ["AB.JO.csv", oneDay, "AB.JO,XJSE,ZAC,ZA"],
    ["AB.TA.csv", oneDay, "AB.TA,XTAE,ILA,IL"],
  ])("is read from %s and its cells (%#)", async (name, rows, row) => {
    expect((await imported({ [name]: rows })).securities).toEqual([row]);
  });

  it.each([
    ["AB.csv", at("+09:00"), {}, "--exchange"],
    ["AB.csv", priced("EUR"), {}, "--exchange"],
    ["AB.csv", priced("USD"), { currency: "EUR" }, "without --currency"],
    ["AB.L.csv", priced("USD", "EUR"), {}, "changes from USD to EUR"],
    ["AB.L.csv", repaired, {}, "--currency GBP or --currency GBp"],
  ])("is not guessed for %s (%#)", async (name, rows, flags, message) => {
    await expect(imported({ [name]: rows }, flags)).rejects.toThrow(message);
  });

  it("takes the unit of a repaired file from the flag, which leaves the others alone", async () => {
    const { securities } = await imported({ "A.L.csv": repaired, "B.L.csv": oneDay }, { currency: "GBP" });
    expect(securities).toEqual(["A.L,XLON,GBP,GB", "B.L,XLON,GBp,GB"]);
  });
});

it("reports a filled-in column that it does not use", async () => {
  const { report } = await imported({ "A.csv": ["Date,Open,Close,Payout,Empty", "2021-03-01,5,5,1,"] });
  expect(report.warnings).toMatchObject([
    { code: "unused-column", message: expect.stringContaining("Payout") },
  ]);
});

it("does not take a company's name on Investing.com's file for an American ticker", async () => {
  const rows = ["Date,Price,Open,High,Low,Vol.,Change %", "03/15/2021,130,1,1,1,2M,0.5%"];
  const files = { "Bolzen Stock Price History.csv": rows };
  await expect(imported(files)).rejects.toThrow("Give --exchange");
  expect((await imported(files, { exchange: "XETR" })).securities).toEqual(["Bolzen,XETR,EUR,DE"]);
});

it("refuses a split that is listed upside down, and recovers no dividend from it", async () => {
  const file = (split) => ({
    "ACME.csv": ["Date,Close,Adj Close,Split Factor", "2021-03-01,100,50,1", `2021-03-02,50,50,${split}`],
  });
  await expect(imported(file(0.5))).rejects.toThrow(/row 3.*split of 0.5 .* shows one of 2\./);
  expect((await imported(file(2))).actions).toEqual(["ACME,2021-03-02,split,,2,"]);
});

it("keeps a rate in pence apart from one in pounds", async () => {
  const table = { "rates.csv": ["Date,GBp,ZAc,JPY", "2021-03-01,80,1500,150"] };
  expect((await imported(table, { base: "USD" })).fx).toEqual([
    "2021-03-01,USD,GBp,80",
    "2021-03-01,USD,JPY,150",
    "2021-03-01,USD,ZAC,1500",
  ]);
  const pair = { "GBpUSD=X.csv": ["Date,Close", "2021-03-01,0.0125"] };
  expect((await imported(pair)).fx).toEqual(["2021-03-01,GBp,USD,0.0125"]);
});
