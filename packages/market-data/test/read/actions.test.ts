import { describe, expect, it } from "vitest";
import { readDataset } from "../../src/index.js";
import { folderOf, lines, read } from "./support.js";

/** Rows of one security and day, from the type on. */
const actions = (header, ...rows) => ({
  "actions.csv": lines(`id,ex_date,type,${header}`, ...rows.map((row) => `K,2021-05-04,${row}`)),
});

describe("a dividend's qualifier", () => {
  it.each([
    [
      ["Interim Dividend,3,", "Final Dividend,3,"],
      ["final", "interim"],
    ],
    [
      ["Dividend,3,Interim", "cash_dividend,3.01,FINAL"],
      ["interim", "final"],
    ],
    [
      ["1st Interim Dividend,3,", "Dividend (second interim),3,"],
      ["first-interim", "second-interim"],
    ],
    [
      ["Interim,3,2020", "Final,3,2020"],
      ["2020 final", "2020 interim"],
    ],
    [
      ["Interim Dividend,3,", "Div,3,final", "Final Dividend,3,"],
      ["final", "interim"],
    ],
    [
      ["Special Dividend,3,", "Return of Capital,3,"],
      ["dividend", "return of capital"],
    ],
  ])("makes two of %j, in any order", async (rows, qualifiers) => {
    for (const ordered of [rows, rows.toReversed()]) {
      const { column, found } = await read(actions("amount,qualifier", ...ordered));
      expect([column("qualifier"), found]).toEqual([qualifiers, []]);
    }
  });

  it.each([
    [["Dividend,3,", "CASH DIVIDEND,3,"]],
    [["Final Dividend,3,", "Dividend,3,FINAL div."]],
    [["Ordinary Dividend,3,", "Div,3,Regular"]],
  ])("makes one of %j", async (rows) => {
    const { column, found } = await read(actions("amount,qualifier", ...rows));
    expect([column("amount"), found]).toEqual([[3], []]);
  });

  it.each([
    [["Final Dividend,3,", "Dividend,3,"]],
    [["Interim Dividend,3,", "Quarterly Dividend,3,"]],
    [["Monthly Dividend,3,", "Dividend,3,annual"]],
  ])("makes one of %j, and says so", async (rows) => {
    const { column, found } = await read(actions("amount,qualifier", ...rows));
    expect([column("amount"), found]).toEqual([[3], ["assumed-one-dividend actions.csv 3"]]);
  });

  it("is reported where it contradicts the type", async () => {
    const { found } = await read(
      actions("amount,Dividend Type", "Dividend,3,Special", "Special Dividend,5,Special"),
    );
    expect(found).toEqual(["unused-cell actions.csv 2"]);
  });

  it("does not excuse one dividend in two roundings", async () => {
    const { found } = await read(actions("amount", "Final Dividend,3.125", "Dividend,3.13"));
    expect(found).toEqual(["duplicate-row actions.csv 3"]);
  });

  it("leaves no trace where it changes nothing, so that a ledger sees the same table", async () => {
    const tableOf = async (files) => (await readDataset(folderOf(files))).dataset.actions;
    expect(await tableOf(actions("amount,qualifier", "Interim Dividend,3,", "Dividend,5,final"))).toEqual(
      await tableOf(actions("amount", "cash_dividend,3", "cash_dividend,5")),
    );
  });
});

describe("a ratio in words", () => {
  it.each([
    ["split,5-for-4", 1.25],
    ["split,5 FOR 4", 1.25],
    ["split,5for4", 1.25],
    ["split,two-for-one", 2],
    ["split,2.5 new shares for every 2 held", 1.25],
    ["Reverse Split,1-for-8", 0.125],
    ["Bonus Issue,1-for-4", 0.25],
    // It counts old shares per new share.
    ["capital_reduction,1-for-49", 49],
  ])("reads %s", async (row, ratio) => {
    expect((await read(actions("ratio", row))).column("ratio")).toEqual([ratio]);
  });

  it.each(["1:4", "4 : 1", "4/1", "1-4", "4 to 1", "01:04:00"])("asks which of %s is new", async (ratio) => {
    const { findings } = await read(actions("ratio", `split,${ratio}`));
    expect(findings).toMatchObject([{ row: 2, remedy: expect.stringContaining("new shares per old share") }]);
  });

  it.each([
    "Reverse Split,8-for-1",
    "stock_dividend,5-for-4",
    "capital_reduction,4-for-1",
    "split,50%",
    "split,4-for-0",
    "split,1-for-1.000",
    "split,-4-for-1",
  ])("refuses %s", async (row) => {
    expect((await read(actions("ratio", row))).findings).toMatchObject([{ severity: "error", row: 2 }]);
  });
});

describe("the words for a type", () => {
  it.each([
    ["Scrip Dividend,,0.02,", "stock_dividend"],
    ["Final Scrip Dividend,,0.02,", "stock_dividend"],
    ["Return of Capital,4,,", "special_dividend"],
    ["Ticker Change,,,L", "rename"],
    ["change of name,,,L", "rename"],
  ])("reads %s", async (row, type) => {
    const { column, found } = await read(actions("amount,ratio,other_id", row));
    expect([column("type"), found]).toEqual([[type], []]);
  });

  it("does not guess how a scrip dividend without a ratio is paid", async () => {
    const { findings } = await read(actions("amount", "Scrip Dividend,4"));
    expect(findings).toMatchObject([
      { code: "invalid-row", remedy: expect.stringContaining("cash_dividend") },
    ]);
  });
});

describe("what looks as if it counted", () => {
  it("is reported where it is a currency sign that the row's currency does not bear out", async () => {
    const rows = ["Dividend,€1,", "Dividend,€2,", "Dividend,$3,HKD", "Dividend,€4,USD"];
    const { found } = await read(actions("amount,currency", ...rows));
    expect(found).toEqual(["unused-cell actions.csv 2", "unused-cell actions.csv 5"]);
  });

  it("is reported where it is a percentage in place of an amount", async () => {
    const { found, column } = await read(actions("amount,withholding", "Dividend,150%,", "Dividend,2,15%"));
    expect([found, column("withholding")]).toEqual([["amount-in-percent actions.csv 2"], [undefined, 0.15]]);
  });

  it.each(["#REF!,USD,", "7,#VALUE!,", "7,USD,#NAME?"])(
    "is reported where a formula failed: %s",
    async (cells) => {
      const { found } = await read(actions("price,currency,announced_on", `takeover,${cells}`));
      expect(found).toEqual(["failed-formula actions.csv 2"]);
    },
  );

  it.each([
    ["actions", "id,ex_date,type,amount,currency,Dividend Currency", "K,2021-05-04,Dividend,3,,USD"],
    ["decisions", "index,date,type,id,reason,approved_by,price,ccy", "X,2021-05-04,remove,K,Why,Who,5,GBP"],
    ["prices", "date,id,close,Currency", "2021-05-04,K,5,GBP"],
  ])("is reported where it is a column of %s", async (table, ...rows) => {
    const { found } = await read({ [`${table}.csv`]: lines(...rows) });
    expect(found).toEqual([`ignored-column ${table}.csv 1`]);
  });
});

describe("a cell that its row's type does not use", () => {
  const header = "amount,ratio,price,currency,withholding";

  it.each([
    ["split,4,2,,,", "The amount of this split is not used."],
    ["cash_dividend,4,2,7,USD,0.1", "The ratio and price of this cash_dividend are not used."],
    ["rights,,2,7,USD,0.1", "The withholding of this rights is not used."],
    ["takeover,4,,7,USD,", "The amount of this takeover is not used."],
  ])("is reported in %s, and the row stays", async (row, message) => {
    const { findings, rows } = await read(actions(header, row));
    expect(findings).toMatchObject([{ severity: "warning", code: "unused-cell", row: 2, id: "K", message }]);
    expect(rows).toHaveLength(1);
  });

  it("is reported in a decision", async () => {
    const rows = ["remove,K,5,", "remove,L,5,0.5", "terminate,K,,"].map(
      (row) => `X,2021-05-04,Why,Who,${row}`,
    );
    const { findings } = await read({
      "decisions.csv": lines("index,date,reason,approved_by,type,id,price,ratio", ...rows),
    });
    expect(findings.map(({ row, message }) => `${row} ${message}`)).toEqual([
      "3 The ratio of this remove is not used.",
      "4 The id of this terminate is not used.",
    ]);
  });
});
