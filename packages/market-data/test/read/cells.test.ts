import { column, defineTable, z } from "@indexwright/core";
import { describe, expect, it } from "vitest";
import { lines, read, readPrices } from "./support.js";

function withCloses(closes, separator, format) {
  const rows = closes.map((close, at) => ["2020-01-31", `S${at}`, `"${close}"`]);
  return readPrices(
    lines(...[["date", "id", "close"], ...rows].map((cells) => cells.join(separator))),
    format,
  );
}

describe("numbers", () => {
  it.each([
    "1234.5",
    "1234,5",
    "1,234.5",
    "1.234,5",
    "1 234,5",
    "1\u202f234,5",
    "1'234.50",
    "+1234.5",
    "1.2345E+03",
    "1,2345e3",
    "$1,234.50",
    "1.234,50 €",
    "123450%",
    "１２３４．５",
  ])("reads %s", async (close) => {
    expect((await withCloses([close], ";")).column("close")).toEqual([1234.5]);
  });

  it.each([
    "12 USD",
    "about 12",
    "1,23,4",
    "1.2.3",
    "12 34",
    "0x10",
    "Infinity",
    "1e999",
    "£12",
    "1.5M",
    "--1",
    "12-",
  ])("refuses %s", async (close) => {
    const { findings } = await withCloses([close], ";");
    expect(findings).toMatchObject([
      { code: "invalid-number", file: "prices.csv", row: 2, id: "S0", day: 18292 },
    ]);
  });

  it("takes a missing close for no row", async () => {
    const { column, found } = await withCloses(
      ["N/A", "null", "#VALUE!", "NaN", "NA", "-", "#N/A N/A", "5"],
      ",",
    );
    expect([column("id"), found]).toEqual([["S7"], ["failed-formula prices.csv 4"]]);
  });

  it("takes the decimal mark from any one number of the column, before or after", async () => {
    expect((await withCloses(["1,234", "1.500", "2.5", "3,000"], ";")).column("close")).toEqual([
      1234, 1.5, 2.5, 3000,
    ]);
    expect((await withCloses(["1,234", "1.500", "2,5", "3.000"], ";")).column("close")).toEqual([
      1.234, 1500, 2.5, 3000,
    ]);
    expect((await withCloses(["1,234", "12,34,567"], ",")).column("close")).toEqual([1234, 1234567]);
  });

  it("takes it from another column of the file", async () => {
    expect(
      (await readPrices(lines("date;id;close;volume", "2020-01-31;A;12,5;1.200"))).column("volume"),
    ).toEqual([1200]);
  });

  it("names the setting where nothing shows the mark, and follows it", async () => {
    for (const [closes, separator] of [
      [["1,234"], ","],
      [["1.234"], ";"],
      [["1.500", "1,234"], "\t"],
    ]) {
      const { findings } = await withCloses(closes, separator);
      expect(findings).toMatchObject([
        { code: "ambiguous-numbers", remedy: expect.stringContaining("formats.prices.decimal") },
      ]);
    }
    expect((await withCloses(["1,234"], ",", { decimal: "point" })).column("close")).toEqual([1234]);
    expect((await withCloses(["1,234"], ",", { decimal: "comma" })).column("close")).toEqual([1.234]);
  });

  it("reads 1.234 in a clean file as it stands", async () => {
    expect((await withCloses(["1.234"], ",")).column("close")).toEqual([1.234]);
  });

  it("refuses both marks in one column", async () => {
    expect((await withCloses(["12.5", "12,5"], ";")).found).toEqual(["mixed-numbers prices.csv 3"]);
  });
});

describe("text", () => {
  it("keeps ids as they are", async () => {
    const ids = ["0005", "1E5", "7203", "NA", "NAN", "None", "TRUE", "abc"];
    const { column } = await readPrices(
      lines("date,id,close", ...ids.map((id) => `2020-01-31,${id},1`), '2020-01-31,="0700",1'),
    );
    expect(column("id")).toEqual([...ids, "0700"].sort());
  });

  it("puts codes in capitals, but not pence", async () => {
    const rows = ["A,xnys,usd,us,yes", "B,XLON,GBp,GB,N", "C,XLON,GBX,GB,", "D,XLON,gbp,NA,1"];
    const { column, found } = await read({
      "securities.csv": lines("id,exchange,currency,country,primary", ...rows),
    });
    expect(column("currency")).toEqual(["USD", "GBp", "GBp", "GBP"]);
    expect(column("country")).toEqual(["US", "GB", "GB", "NA"]);
    expect(column("primary")).toEqual([true, false, undefined, true]);
    expect(found).toEqual(["assumed-pounds securities.csv 5"]);
  });

  it("reads the usual names of actions, and refuses others", async () => {
    const types = [
      "Dividend",
      "CASH-DIVIDEND",
      "Special Dividend",
      "Stock Split",
      "Reverse split",
      "Bonus issue",
      "Gift",
    ];
    const rows = types.map((type, at) => `S${at},2020-01-31,${type},${at < 3 ? "1," : ",0.5"}`);
    const { column, found } = await read({
      "actions.csv": lines("Symbol,Ex-Date,Event,Amount,Ratio", ...rows),
    });
    expect(column("type")).toEqual([
      "cash_dividend",
      "cash_dividend",
      "special_dividend",
      "split",
      "split",
      "stock_dividend",
    ]);
    expect(found).toEqual(["invalid-value actions.csv 8"]);
  });

  it("refuses a reverse split that would multiply the shares", async () => {
    const { found } = await read({
      "actions.csv": lines("id,ex_date,type,ratio", "A,2020-01-31,Reverse Split,10"),
    });
    expect(found).toEqual(["invalid-row actions.csv 2"]);
  });

  it("keeps the signs of a plugin's choices apart", async () => {
    const grades = defineTable(
      "grades",
      z.object({ date: column.day, id: z.string(), grade: z.enum(["A", "A+", "none"]) }),
      { key: ["id", "date"] },
    );
    const rows = ["a", "a+", "None", "A-"].map((grade, at) => `2020-01-31,S${at},${grade}`);
    const result = await read({ "grades.csv": lines("date,id,grade", ...rows) }, { pluginTables: [grades] });
    expect([result.column("grade"), result.found]).toEqual([
      ["A", "A+", "none"],
      ["invalid-value grades.csv 5"],
    ]);
  });
});

describe("facts", () => {
  const valuesOf = async (...cells) => {
    const rows = cells.map((cell, at) => `2020-01-31;S${at};${cell}`);
    return (await read({ "facts.csv": lines("date;id;field;value", ...rows) })).column("value");
  };

  it("stores numbers in one spelling, and leaves text alone", async () => {
    expect(
      await valuesOf("f;15%", "f;7,147 %", "f;1.234", "f;3310,0", "f;(2,5)", "f;A-", "f;0005", "f;31-33"),
    ).toEqual(["0.15", "0.07147", "1234", "3310", "-2.5", "A-", "0005", "31-33"]);
  });

  it("reads Y, NO, F and NA by what else their field holds", async () => {
    expect(await valuesOf("flag;Y", "flag;NO", "flag;TRUE", "flag;NA")).toEqual([
      "true",
      "false",
      "true",
      undefined,
    ]);
    expect(await valuesOf("a;NO", "a;SE", "a;NA", "b;F", "c;none")).toEqual(["NO", "SE", "NA", "F", "none"]);
  });

  it("warns of two spellings of one value in one field", async () => {
    const rows = ["A,economy,Finance", "B,sector,finance", "C,economy,FINANCE", "D,grade,A", "E,grade,A-"];
    const { found } = await read({
      "facts.csv": lines("id,field,value,date", ...rows.map((row) => `${row},2020-01-31`)),
    });
    expect(found).toEqual(["mixed-spellings facts.csv 4"]);
  });

  it("keeps a blank in the long layout, where it ends a fact, and not in the wide one", async () => {
    expect(await valuesOf("f;", "f;N/A")).toEqual([undefined, undefined]);
    const { rows } = await read({
      "facts.csv": lines(
        "Date,Ticker,Free Float,ROIC,esgRating",
        "2020-01-31,A,,N/A,B+",
        "2020-01-31,B,50%,0.1,",
      ),
    });
    expect(rows.map(({ id, field, value }) => `${id} ${field} ${value}`)).toEqual([
      "A esg_rating B+",
      "B free_float 0.5",
      "B roic 0.1",
    ]);
  });
});
