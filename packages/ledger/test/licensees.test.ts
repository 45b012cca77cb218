import { parseDay } from "@indexwright/core";
import { expect, it } from "vitest";
import { licenseeRows } from "../src/licensees.js";
import { onEachDatabase } from "./support/databases.js";
import { ALPHA, load, market, publishTo, TWICE } from "./support/world.js";

const levelOf = (rows, name: string) =>
  rows
    .filter(({ series }) => series === name)
    .reduce((level, { price, fx, shares, divisor }) => level + (price * fx * shares) / divisor, 0);

const pick = (rows, ...columns: string[]) => rows.map((row) => columns.map((name) => row[name]).join(" "));

onEachDatabase("the licensees' rows", (newStore) => {
  async function rowsOn(date: string, data, { to = date, sources = [ALPHA], index = "ALPHA" } = {}) {
    const { ledger } = await newStore();
    await publishTo(ledger, to, data, sources);
    return licenseeRows(await ledger.read(load), index, parseDay(date));
  }

  it("give the day's level by one formula, also for a converted series and an earlier day", async () => {
    const data = market()
      .closes("A", { "2021-03-04": 110 })
      .fx("EUR", "USD", 1.6, { from: "2021-03-04", to: "2021-03-04" });
    const { close } = await rowsOn("2021-03-04", data, { to: "2021-03-31" });
    // 5 × 110 + 10 × 40 × 1.6, and that × 1.25 / 1.6.
    expect(levelOf(close, "ALPHA")).toBeCloseTo(1190, 6);
    expect(levelOf(close, "ALPHA-EUR")).toBeCloseTo(929.6875, 6);
  });

  it("have the next open after its actions", async () => {
    const { close, open } = await rowsOn(
      "2021-03-05",
      market().action("A", "2021-03-08", "split", { ratio: 2 }),
    );
    expect(pick(open.slice(0, 2), "date", "id", "price")).toEqual(["2021-03-08 A 50", "2021-03-08 C 40"]);
    expect(open[0].shares / close[0].shares).toBe(2);
    expect(levelOf(open, "ALPHA")).toBeCloseTo(1000, 6);
  });

  it("have a selection from its selection day until it is in force", async () => {
    const data = market().members("next", ["B", "C"]);
    const sources = [{ ...ALPHA, changes: [{ from: "2021-03-10", params: { list: "next" } }] }];
    const { proforma, notices } = await rowsOn("2021-03-12", data, { sources });
    expect(pick(proforma.slice(0, 2), "id", "weight")).toEqual(["B 0.5", "C 0.5"]);
    expect(pick(notices, "type", "id", "effective_date", "announce_by")).toEqual([
      "deletion A 2021-03-19 2021-03-16",
      "addition B 2021-03-19 2021-03-16",
      "reweighting C 2021-03-19 2021-03-16",
    ]);

    const adjusted = await rowsOn("2021-03-19", data, { sources });
    expect([adjusted.proforma, adjusted.notices]).toEqual([[], []]);
    expect([adjusted.close[0].id, adjusted.open[0].id]).toEqual(["A", "B"]);
  });

  it("give notice of what is known to be coming for the holdings", async () => {
    const data = market()
      .action("A", "2021-03-27", "cash_dividend", { amount: 1.5 })
      .action("A", "2021-03-30", "split", { ratio: 2, announced_on: "2021-03-26" })
      .action("A", "2021-06-01", "split", { ratio: 3, announced_on: "2021-03-01" })
      .action("B", "2021-03-29", "split", { ratio: 2 })
      .action("C", "2021-03-26", "delisting")
      .decision("ALPHA", "2021-04-06", "adjust_shares", { id: "A", ratio: 1.1 });
    const { notices } = await rowsOn("2021-03-25", data);
    expect(pick(notices, "type", "id", "effective_date", "announce_by", "details")).toEqual([
      "delisting C 2021-03-26 2021-03-24 ex_date 2021-03-26",
      "cash_dividend A 2021-03-29 2021-03-26 ex_date 2021-03-27, amount 1.5, currency USD",
      "adjust_shares A 2021-04-06 2021-04-02 ratio 1.1, reason A test, approved_by Index Committee",
      "split A 2021-06-01 2021-05-31 ex_date 2021-06-01, ratio 3",
    ]);
  });

  it("count in the days of the security's exchange where the guideline does", async () => {
    const sources = [{ ...ALPHA, params: { inExchangeDays: true } }];
    const { notices } = await rowsOn("2021-03-25", market().action("C", "2021-04-06", "delisting"), {
      sources,
    });
    // Xetra is closed on Good Friday, 2 April, and on Easter Monday.
    expect(pick(notices, "announce_by")).toEqual(["2021-03-31"]);
  });

  it("take an action that is announced after the day was published", async () => {
    const { ledger } = await newStore();
    await publishTo(ledger, "2021-03-05");
    await publishTo(ledger, "2021-03-05", market().action("A", "2021-03-08", "split", { ratio: 2 }));
    const { open } = await licenseeRows(await ledger.read(load), "ALPHA", parseDay("2021-03-05"));
    expect(open[0].price).toBe("50");
  });

  it("have no close on a holiday, no basket for an overlay, and nothing for a day that is not published", async () => {
    const saturday = await rowsOn("2021-03-06", market());
    expect([saturday.close.length, saturday.open.length]).toEqual([0, 4]);
    expect(await rowsOn("2021-03-05", market(), { sources: [ALPHA, TWICE], index: "TWICE" })).toEqual({
      close: [],
      open: [],
      proforma: [],
      notices: [],
    });
    expect(await rowsOn("2021-03-08", market(), { to: "2021-03-05" })).toBeUndefined();
    expect(await rowsOn("2021-02-26", market(), { to: "2021-03-05" })).toBeUndefined();
  });
});
