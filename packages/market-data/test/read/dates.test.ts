import { describe, expect, it } from "vitest";
import { lines, read, readPrices } from "./support.js";

const withDates = (dates, format) =>
  readPrices(lines("date;id;close", ...dates.map((date, at) => `${date};S${at};1`)), format);

describe("dates", () => {
  it.each([
    "2020-01-31",
    "2020/1/31",
    "2020.01.31",
    "20200131",
    "2020年1月31日",
    "２０２０/０１/３１",
    "31/01/2020",
    "31.1.2020",
    "31-01-20",
    "1/31/2020",
    "1/31/20 4:00 PM",
    "31 Jan 2020",
    "31-JAN-20",
    "31JAN2020",
    "Jan 31, 2020",
    "Friday, January 31st, 2020",
    "2020-Jan-31",
    "31. Januar 2020",
    "43861",
    "43861.75",
    "2020-01-31 00:00:00+09:00",
    "2020-01-31T23:59:59.999-0500",
    "2020-01-31T15:00:00Z",
    "2020-01-31 16:00:00 EST",
  ])("reads %s", async (date) => {
    expect((await withDates([date])).column("date")).toEqual(["2020-01-31"]);
  });

  it.each([
    "2021-02-29",
    "2020-13-01",
    "2020-01",
    "31/31/2020",
    "2020",
    "1580428800",
    "0020-01-31",
    "31 Ju 2020",
  ])("refuses %s", async (date) => {
    expect((await withDates([date, "2020-01-31"])).found).toEqual(["invalid-date prices.csv 2"]);
  });

  it("takes the order from any one date of the column", async () => {
    expect((await withDates(["01/02/2020", "13/02/2020"])).column("date")).toEqual([
      "2020-02-01",
      "2020-02-13",
    ]);
    expect((await withDates(["01/02/2020", "02/13/2020"])).column("date")).toEqual([
      "2020-01-02",
      "2020-02-13",
    ]);
  });

  it("takes it from another column of the file", async () => {
    const { rows } = await read({ "members.csv": lines("list,id,from,to", "L,A,01/02/2020,31/12/2020") });
    expect(rows).toEqual([{ list: "L", id: "A", from: "2020-02-01", to: "2020-12-31" }]);
  });

  it("takes it from another file only if that has the same header", async () => {
    const proof = lines("date,id,close", "13/02/2020,A,1");
    const same = await read({
      "prices/a.csv": lines("date,id,close", "01/02/2020,A,1"),
      "prices/b.csv": proof,
    });
    expect(same.column("date")).toEqual(["2020-02-01", "2020-02-13"]);
    const other = await read({
      "prices/a.csv": lines("Date,Symbol,Last", "01/02/2020,A,1"),
      "prices/b.csv": proof,
    });
    expect(other.found).toEqual(["ambiguous-dates prices/a.csv 2"]);
  });

  it("names the setting where nothing shows the order, and follows it", async () => {
    const { findings, rows } = await withDates(["01/01/2020", "01/02/2020"]);
    expect(rows).toEqual([]);
    expect(findings).toMatchObject([
      { code: "ambiguous-dates", row: 3, message: expect.stringContaining('"01/02/2020"') },
    ]);
    expect(findings[0].remedy).toContain("formats.prices.dates in the config, to day-first or month-first");
    expect((await withDates(["01/02/2020"], { dates: "month-first" })).column("date")).toEqual([
      "2020-01-02",
    ]);
  });

  it("puts the day first in dotted dates, unless a setting or a cell decides", async () => {
    expect((await withDates(["03.04.2020", "5.6.20"])).column("date")).toEqual(["2020-04-03", "2020-06-05"]);
    expect((await withDates(["03.04.2020"], { dates: "month-first" })).column("date")).toEqual([
      "2020-03-04",
    ]);
    const decided = await withDates(["03.04.2020", "03.25.2020"]);
    expect(decided.column("date")).toEqual(["2020-03-04", "2020-03-25"]);
    expect(decided.found).toEqual(["assumed-month-first prices.csv 2"]);
    expect((await withDates(["03.04.2020", "05/06/2020"])).found).toEqual(["ambiguous-dates prices.csv 3"]);
  });

  it("refuses both orders in one column, and a date against the setting", async () => {
    expect((await withDates(["13/01/2020", "01/14/2020"])).found).toEqual(["mixed-dates prices.csv 3"]);
    expect((await withDates(["13/01/2020"], { dates: "month-first" })).found).toEqual([
      "mixed-dates prices.csv 2",
    ]);
  });

  it("does not take two-digit years at the front for days", async () => {
    const dates = ["20/01/30", "20/01/31"];
    expect((await withDates(dates)).found).toEqual(["ambiguous-dates prices.csv 2"]);
    expect((await withDates(dates, { dates: "year-first" })).column("date")).toEqual([
      "2020-01-30",
      "2020-01-31",
    ]);
    expect((await withDates(["30/01/20", "31/01/20"])).column("date")).toEqual(["2020-01-30", "2020-01-31"]);
  });
});
