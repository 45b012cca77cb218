import { MAINTAINER, parseDay, z } from "@indexwright/core";
import { describe, expect, it } from "vitest";
import { addRecord, emptyResults } from "../src/files/index-results.js";
import { licenseeRowsOn } from "../src/licensees/files.js";
import { closedOn, market } from "./support.js";

const levelOf = (rows, name: string) =>
  rows
    .filter(({ series }) => series === name)
    .reduce((level, { price, fx, shares, divisor }) => level + (price * fx * shares) / divisor, 0);

const pick = (rows, ...columns: string[]) => rows.map((row) => columns.map((name) => row[name]).join(" "));

const rowsOn = (date: string, data, config = {}) =>
  licenseeRowsOn(parseDay(date), closedOn(date, data, config));

describe("the licensees' rows", () => {
  it("give the day's level by one formula, also for a converted series", () => {
    const data = market()
      .closes("A", { "2021-03-04": 110 })
      .fx("EUR", "USD", 1.6, { from: "2021-03-04", to: "2021-03-04" });
    const { close } = rowsOn("2021-03-04", data);
    // 5 × 110 + 10 × 40 × 1.6, and that × 1.25 / 1.6.
    expect(levelOf(close, "ALPHA")).toBeCloseTo(1190, 6);
    expect(levelOf(close, "ALPHA-EUR")).toBeCloseTo(929.6875, 6);
  });

  it("have the next open after its actions", () => {
    const { close, open } = rowsOn("2021-03-05", market().action("A", "2021-03-08", "split", { ratio: 2 }));
    expect(pick(open.slice(0, 2), "date", "id", "price")).toEqual(["2021-03-08 A 50", "2021-03-08 C 40"]);
    expect(open[0].shares / close[0].shares).toBe(2);
    expect(levelOf(open, "ALPHA")).toBeCloseTo(1000, 6);
  });

  it("have a selection from its selection day until it is in force", () => {
    const data = market().members("next", ["B", "C"]);
    const config = { changes: [{ from: parseDay("2021-03-10"), params: { list: "next" } }] };
    const { proforma, notices } = rowsOn("2021-03-12", data, config);
    expect(pick(proforma.slice(0, 2), "id", "weight")).toEqual(["B 0.5", "C 0.5"]);
    expect(pick(notices, "type", "id", "effective_date", "announce_by")).toEqual([
      "deletion A 2021-03-19 2021-03-16",
      "addition B 2021-03-19 2021-03-16",
      "reweighting C 2021-03-19 2021-03-16",
    ]);

    const adjusted = rowsOn("2021-03-19", data, config);
    expect([adjusted.proforma, adjusted.notices]).toEqual([[], []]);
    expect([adjusted.close[0].id, adjusted.open[0].id]).toEqual(["A", "B"]);
  });

  it("give notice of what is known to be coming for the holdings", () => {
    const data = market()
      .action("A", "2021-03-27", "cash_dividend", { amount: 1.5 })
      .action("A", "2021-03-30", "split", { ratio: 2, announced_on: "2021-03-26" })
      .action("A", "2021-06-01", "split", { ratio: 3, announced_on: "2021-03-01" })
      .action("B", "2021-03-29", "split", { ratio: 2 })
      .action("C", "2021-03-26", "delisting")
      .decision("ALPHA", "2021-04-06", "adjust_shares", { id: "A", ratio: 1.1 });
    const { notices } = rowsOn("2021-03-25", data);
    expect(pick(notices, "type", "id", "effective_date", "announce_by", "details")).toEqual([
      "delisting C 2021-03-26 2021-03-24 ex_date 2021-03-26",
      "cash_dividend A 2021-03-29 2021-03-26 ex_date 2021-03-27, amount 1.5, currency USD",
      "adjust_shares A 2021-04-06 2021-04-02 ratio 1.1, reason A test, approved_by Index Committee",
      "split A 2021-06-01 2021-05-31 ex_date 2021-06-01, ratio 3",
    ]);
  });

  it("count in the days of the security's exchange where the guideline does", () => {
    const config = { params: { inExchangeDays: true } };
    const { notices } = rowsOn("2021-03-25", market().action("C", "2021-04-06", "delisting"), config);
    // Xetra is closed on Good Friday, 2 April, and on Easter Monday.
    expect(pick(notices, "announce_by")).toEqual(["2021-03-31"]);
  });

  it("have no close on a holiday, and nothing for a day that the index has not reached", () => {
    const saturday = rowsOn("2021-03-06", market());
    expect([saturday.close.length, saturday.open.length]).toEqual([0, 4]);
    expect(licenseeRowsOn(parseDay("2021-03-08"), closedOn("2021-03-05"))).toBeUndefined();
  });
});

describe("a change between reviews", () => {
  const plugin = (token, useValue) => ({
    plugin: {
      id: "OTHER",
      params: z.object({}),
      needs: () => ({}),
      register: (to) => to.register(token, { useValue }),
    },
  });
  const config = { maintainer: plugin(MAINTAINER, { replace: () => "B" }) };
  const changes = (date: string, data) =>
    pick(
      rowsOn(date, data, config).notices.filter(({ kind }) => kind === "change"),
      "type",
      "id",
      "effective_date",
      "effective_time",
      "details",
    );

  it("is announced at the close before an exit, whose next open has the entrant", () => {
    const data = market().action("A", "2021-03-08", "delisting");
    expect(changes("2021-03-05", data)).toEqual([
      "addition B 2021-03-08 open weight 0.5, reason B replaces A (delisting), by the ranking of 2021-02-12.",
    ]);
    expect(pick(rowsOn("2021-03-05", data, config).open.slice(0, 2), "id", "weight")).toEqual([
      "B 0.5",
      "C 0.5",
    ]);
  });

  it("reaches a pending review's notices and its rows in the result files", () => {
    const data = market().decision("ALPHA", "2021-03-16", "remove", { id: "A" });
    expect(changes("2021-03-16", data)).toMatchObject(
      [/^addition B/, /^revision B/].map((each) => expect.stringMatching(each)),
    );
    const results = emptyResults("ALPHA");
    const { engine } = closedOn("2021-03-01", data, config);
    for (const { record } of engine.run(parseDay("2021-03-22"))) addRecord(results, record);
    expect(results.selections.map(({ id }) => id)).toEqual(["A", "C", "C", "B"]);
  });
});
