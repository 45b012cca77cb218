import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { imported, oneDay, YAHOO, YFINANCE } from "./support.js";

describe("yfinance history", () => {
  // As traded: 120, a dividend of 3, 117, a 2:1 split with a dividend of 1.2 for each old share, 60, a 3:1 split, 21.
  const history = [
    YFINANCE,
    "2021-03-04 00:00:00+09:00,21.0,21.0,900,0.0,3.0",
    "2021-03-03 00:00:00+09:00,20.0,20.0,900,0.2,2.0",
    "2021-03-02 00:00:00+09:00,19.5,19.3,1200,0.5,0.0",
    "2021-03-01 00:00:00+09:00,20.0,19.3,600,0.0,0.0",
  ];

  it("has the split adjustment of closes, volumes and dividends undone, on local dates", async () => {
    const { prices, actions, securities, codes } = await imported({ "1111.T.csv": history });
    expect(prices).toEqual([
      "2021-03-01,1111.T,120,100",
      "2021-03-02,1111.T,117,200",
      "2021-03-03,1111.T,60,300",
      "2021-03-04,1111.T,21,900",
    ]);
    expect(actions).toEqual([
      "1111.T,2021-03-02,cash_dividend,3,,",
      "1111.T,2021-03-03,cash_dividend,1.2,,",
      "1111.T,2021-03-03,split,,2,",
      "1111.T,2021-03-04,split,,3,",
    ]);
    expect(securities).toEqual(["1111.T,XTKS,JPY,JP"]);
    expect(codes).toEqual([]);
  });

  it("without Adj Close gets no dividends, as its closes have them already", async () => {
    const adjusted = [
      "Date,Close,Volume,Dividends,Stock Splits",
      "2021-03-01,49,10,0,0",
      "2021-03-02,49,10,1,2",
    ];
    const { prices, actions, codes } = await imported({ "ACME.csv": adjusted });
    expect(prices).toEqual(["2021-03-01,ACME,98,5", "2021-03-02,ACME,49,10"]);
    expect(actions).toEqual(["ACME,2021-03-02,split,,2,"]);
    expect(codes).toEqual(["adjusted-closes"]);
  });

  it("loses the noise of 32-bit floats", async () => {
    const { prices } = await imported({
      "ACME.csv": [YFINANCE, `2021-03-01,${Math.fround(43.21)},40,1,0,0`],
    });
    expect(prices).toEqual(["2021-03-01,ACME,43.21,1"]);
  });

  it("keeps a dividend from a row with no close, and joins two rows of one day", async () => {
    const rows = [
      "2021-03-01,50,48,1,0,0",
      "2021-03-02,,,,1,0",
      "2021-03-03,49,48,1,0,0",
      "2021-03-04,48,48,1,0,0",
    ];
    const { prices, actions, codes } = await imported({
      "ACME.csv": [YFINANCE, ...rows, "2021-03-04,,,,1,0"],
    });
    expect(prices).toHaveLength(3);
    expect(actions).toEqual(["ACME,2021-03-02,cash_dividend,1,,", "ACME,2021-03-04,cash_dividend,1,,"]);
    expect(codes).toEqual(["no-close"]);
  });

  it("warns where the adjusted close disagrees with a dividend", async () => {
    const { report, actions } = await imported({
      "ACME.csv": [YFINANCE, "2021-03-01,50,49.5,1,0,0", "2021-03-02,49.5,49.5,1,5,0"],
    });
    expect(actions).toEqual(["ACME,2021-03-02,cash_dividend,5,,"]);
    expect(report.warnings).toMatchObject([{ code: "adjusted-close-mismatch", id: "ACME", row: 3 }]);
    expect(report.warnings[0].message).toContain("implies one of 0.5");
  });
});

describe("an adjusted close with no dividend column", () => {
  it("gives the dividends, and takes rounding for none", async () => {
    // A dividend of 2 on a close of 80 multiplies the earlier closes by 0.975.
    const rows = [
      "2021-03-01,81.13,79.10,1",
      "2021-03-02,80,78,1",
      "2021-03-03,null,null,null",
      "2021-03-04,78.5,78.5,1",
    ];
    const { actions, assumed } = await imported({ "ACME.csv": [YAHOO, ...rows] });
    expect(actions).toEqual(["ACME,2021-03-04,cash_dividend,2,,"]);
    expect(assumed).toContain("recovered from the adjusted close");
  });

  it("takes rounding to significant digits for no dividend", async () => {
    const rows = [1.5, 12.3, 98.7, 1234.5, 1301.1, 1288.8].map(
      (close, at) => `2021-03-0${at + 1},${close},${(close * 0.9123457).toPrecision(6)},1`,
    );
    expect(await imported({ "ACME.csv": [YAHOO, ...rows] })).toMatchObject({ actions: [] });
  });

  it("gives the splits, if the closes are as traded", async () => {
    const { prices, actions } = await imported({
      "ACME.csv": [YAHOO, "2021-03-01,90,30,7", "2021-03-02,31,31,9"],
    });
    expect(prices).toEqual(["2021-03-01,ACME,90,7", "2021-03-02,ACME,31,9"]);
    expect(actions).toEqual(["ACME,2021-03-02,split,,3,"]);
  });

  it("gives nothing where it is not above zero", async () => {
    const rows = ["2021-03-01,30,-inf,1", "2021-03-02,30,-12,1", "2021-03-03,30,29,1", "2021-03-04,29,29,1"];
    const { prices, actions, codes } = await imported({ "ACME.csv": [YAHOO, ...rows] });
    expect(prices).toHaveLength(4);
    expect(actions).toEqual(["ACME,2021-03-04,cash_dividend,1,,"]);
    expect(codes).toEqual(["unusable-adjusted-close"]);
  });
});

describe("yfinance's header of several lines", () => {
  const rows = ["Date,,,,", "2021-03-01,39,40,7,7", "2021-03-02,39,39,8,8"];

  it("gives the ids, whatever the file's name", async () => {
    const header = ["Price,Adj Close,Close,Adj Close,Close", "Ticker,AA.PA,AA.PA,BB.L,BB.L"];
    const { securities, actions, prices } = await imported({ "download.csv": [...header, ...rows] });
    expect(securities).toEqual(["AA.PA,XPAR,EUR,FR", "BB.L,XLON,GBp,GB"]);
    expect(actions).toEqual(["AA.PA,2021-03-02,cash_dividend,1,,"]);
    expect(prices).toContain("2021-03-02,BB.L,8,");
  });

  it("may have the tickers first, and no Adj Close", async () => {
    const header = ["Ticker,AA.PA,AA.PA,BB.L,BB.L", "Price,Open,Close,Open,Close"];
    const { prices, codes } = await imported({ "download.csv": [...header, ...rows] });
    expect(prices[0]).toBe("2021-03-01,AA.PA,40,");
    expect(codes).toEqual(["adjusted-closes", "adjusted-closes"]);
  });
});

describe("Alpha Vantage", () => {
  const header = "timestamp,close,adjusted_close,volume,dividend_amount,split_coefficient";

  it("stays as traded, with a dividend on a split's day restated for the old shares", async () => {
    const rows = [header, "2021-03-02,10,10,70,0.1,7.00000700001", "2021-03-01,70,9.9,10,0,1"];
    const { prices, actions } = await imported({ "daily_adjusted_ACME.csv.gz": gzipSync(rows.join("\r\n")) });
    expect(prices).toEqual(["2021-03-01,ACME,70,10", "2021-03-02,ACME,10,70"]);
    expect(actions).toEqual(["ACME,2021-03-02,cash_dividend,0.7,,", "ACME,2021-03-02,split,,7,"]);
  });

  it("has its hidden spin-offs pointed out", async () => {
    const rows = [header, "2021-03-01,70,1,1,0,1", "2021-03-02,30,1,1,40,1", "2021-03-03,28,1,1,0,1.063"];
    const { actions, codes } = await imported({ "ACME.csv": rows });
    expect(actions).toEqual(["ACME,2021-03-02,special_dividend,40,,0", "ACME,2021-03-03,split,,1.063,"]);
    expect(codes).toEqual(["large-dividend", "odd-split"]);
  });

  it("may have numbered headers", async () => {
    const rows = ["date,4. close,6. volume,7. dividend amount,8. split coefficient", "2021-03-01,70,5,0.5,1"];
    expect((await imported({ "ACME.csv": rows })).actions).toEqual(["ACME,2021-03-01,cash_dividend,0.5,,"]);
  });
});

describe("J-Quants", () => {
  it("is from Tokyo, and may have spreadsheet errors", async () => {
    const rows = ["Date,Close,Volume,TradingValue,UpLimit", "2021-03-01,900,10,,", "2021-03-02,#VALUE!,0,,"];
    const { prices, securities, codes } = await imported({ "0123.csv": rows });
    expect([...prices, ...securities]).toEqual(["2021-03-01,0123,900,10", "0123,XTKS,JPY,JP"]);
    expect(codes).toEqual(["no-close"]);
  });

  it("may have several codes, and splits as factors", async () => {
    const rows = ["20210301,11110,900,1,1", "20210301,22220,50,1,1", "20210302,11110,300,3,0.333333"];
    const { prices, actions } = await imported({
      "q.csv": ["Date,Code,Close,Volume,AdjustmentFactor", ...rows],
    });
    expect(prices).toEqual(["2021-03-01,11110,900,1", "2021-03-02,11110,300,3", "2021-03-01,22220,50,1"]);
    expect(actions).toEqual(["11110,2021-03-02,split,,3,"]);
  });
});

it("points out closes in pounds among pence, and converts them on request", async () => {
  const rows = ["2021-03-01,6.1,6.039,1", "2021-03-02,600,594,1", "2021-03-03,595,595,1"];
  const files = { "AB.L.csv": [YAHOO, ...rows] };
  const asGiven = await imported(files);
  expect([asGiven.prices[0], ...asGiven.codes]).toEqual(["2021-03-01,AB.L,6.1,1", "unit-change"]);
  const { prices, actions, codes } = await imported(files, { repairUnits: true });
  expect([prices[0], ...codes]).toEqual(["2021-03-01,AB.L,610,1", "unit-repaired"]);
  expect(actions).toEqual(["AB.L,2021-03-03,cash_dividend,6,,"]);
});

it("converts dinars among fils, and no such jump in another currency", async () => {
  const rows = [YAHOO, "2021-03-01,0.61,0.61,1", "2021-03-02,600,600,1", "2021-03-03,595,595,1"];
  const { prices, codes } = await imported({ "AB.KW.csv": rows, "CD.L.csv": rows }, { repairUnits: true });
  expect(prices).toEqual(expect.arrayContaining(["2021-03-01,AB.KW,610,1", "2021-03-01,CD.L,0.61,1"]));
  expect(codes).toEqual(["unit-repaired"]);
});

it("places a Kuwaiti ticker, and its timestamps, without a flag", async () => {
  const { securities, prices } = await imported({
    "AB.KW.csv": [YAHOO, "2021-02-28 21:00:00+00:00,600,600,1"],
  });
  expect([...securities, ...prices]).toEqual(["AB.KW,XKUW,KWF,KW", "2021-03-01,AB.KW,600,1"]);
});

it("reads the ECB's rates as units for one euro", async () => {
  const rows = ["Date, USD, CYP, JPY, ", "2021-03-02, 1.25, N/A, 130, ", "2021-03-01, 1.5, N/A, N/A, "];
  const { fx, prices } = await imported({ "rates.csv": rows });
  expect(fx).toEqual(["2021-03-02,EUR,JPY,130", "2021-03-01,EUR,USD,1.5", "2021-03-02,EUR,USD,1.25"]);
  expect(prices).toEqual([]);
});

it("reads a download that a spreadsheet saved in its own dialect", async () => {
  const rows = [
    "Prices",
    "",
    "Date;Close;Adj Close;Volume",
    "31.03.2021;1.234,5;1.234,5;500",
    "",
    "Source: invented",
  ];
  expect((await imported({ "AA.DE.csv": rows })).prices).toEqual(["2021-03-31,AA.DE,1234.5,500"]);
});

it.each([
  ["closes under tickers", ["Date,IBM,CAT", "2021-03-01,10,20"], /bad.csv: .* cannot be imported/],
  ["nothing", "", /bad.csv: /],
  ["only a header", [YAHOO], /bad.csv: /],
  ["a bad date", [...oneDay, "2021-02-30,10,10,1"], /bad.csv row 3.*2021-02-30/],
  ["a bad close", [...oneDay, "2021-03-02,ten,10,1"], /bad.csv row 3.*ten/],
  ["a negative volume", [...oneDay, "2021-03-02,10,10,-1"], /row 3, bad, 2021-03-02: The volume -1/],
  [
    "two closes for a day",
    [...oneDay, "2021-03-01,11,11,500"],
    /row 3, bad, 2021-03-01: .* duplicate of row 2/,
  ],
])("refuses a file with %s", async (_, content, message) => {
  await expect(imported({ "bad.csv": content })).rejects.toThrow(message);
});
