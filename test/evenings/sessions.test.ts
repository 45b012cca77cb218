import { parseDay } from "@indexwright/core";
import { afterEach, describe, expect, it, vi } from "vitest";
import { sqliteStore } from "../../packages/ledger/test/support/databases.js";
import { calm, closing, evening, FRIDAY, MONDAY, securities, TEN, TUESDAY } from "./evening.js";
import { AUTHORITY, levelsIn, production, TWICE } from "../../packages/ledger/test/support/world.js";

const WEEK = [MONDAY, TUESDAY, "2021-03-10", "2021-03-11", "2021-03-12"];
const SIX = TEN.slice(0, 6);
const publish = async (data, options) => (await evening(data)).publish(options);

afterEach(() => void vi.useRealTimers());

describe("a day with too few closes", () => {
  it("is refused from three of ten, by name", async () => {
    expect(await publish(closing(calm(), MONDAY, TEN.slice(2), 101))).toMatchObject({ through: MONDAY });
    const { through, message } = await publish(closing(calm(), MONDAY, TEN.slice(3), 101));
    expect(through).toBe(FRIDAY);
    expect(message).toContain(
      "no close on XNYS for 3 of the 10 securities that had one on 2021-03-05 (A, B, C)",
    );
  });

  it("passes at exactly a fifth, and counts securities that are not held", async () => {
    const data = () => closing(securities(calm(), [..."KLMNO"]), MONDAY, TEN, 101);
    expect((await publish(closing(data(), MONDAY, ["K", "L"], 101))).through).toBe(MONDAY);
    expect((await publish(closing(data(), MONDAY, ["K"], 101))).through).toBe(FRIDAY);
  });

  it("sets aside exits, and follows renames", async () => {
    const data = closing(calm(), MONDAY, TEN.slice(6), 101);
    for (const id of "ABC") data.action(id, MONDAY, "delisting");
    for (const id of "DEF")
      data
        .security(`${id}2`, { close: null })
        .action(id, MONDAY, "rename", { other_id: `${id}2` })
        .closes(`${id}2`, { [MONDAY]: 101 });
    expect(await publish(data, { gates: true })).toMatchObject({ through: MONDAY, message: undefined });
  });

  it("is judged by exchange, and only where something is held", async () => {
    const data = () =>
      closing(securities(calm(), [..."VWXYZ"], { exchange: "XLON" }), MONDAY, [...TEN, "V"], 101);
    expect((await publish(data())).through).toBe(MONDAY);
    expect((await publish(data().members("pool", ["V"]))).message).toContain("XLON for 4 of the 5");
    const holiday = [{ exchange: "XLON", date: MONDAY, status: "closed" }];
    expect((await publish(data().members("pool", ["V"]).rows("calendars", holiday))).through).toBe(MONDAY);
  });

  it("is real once a complete day follows, or it has lasted five days", async () => {
    expect((await publish(closing(closing(calm(), MONDAY, SIX, 101), TUESDAY, TEN, 102))).through).toBe(
      TUESDAY,
    );
    const data = calm();
    const { publish: again } = await evening(data);
    for (const [at, date] of WEEK.entries()) {
      closing(data, date, SIX, 101 + at);
      expect((await again()).through).toBe(at < 4 ? FRIDAY : date);
    }
    closing(data, "2021-03-15", SIX, 100);
    expect((await again()).through).toBe("2021-03-15");
  });

  it("sets the new baseline once it is allowed", async () => {
    const data = closing(calm(), MONDAY, SIX, 101);
    const { publish: again } = await evening(data);
    expect((await again({ allowIncomplete: AUTHORITY })).through).toBe(MONDAY);
    closing(data, TUESDAY, SIX, 102);
    expect((await again()).through).toBe(TUESDAY);
  });
});

describe("a stray row", () => {
  it.each([[TEN], [["A", "B"]], [["A"]]])("shows nothing among %j", async (ids) => {
    const { through, message } = await publish(
      closing(calm(ids), MONDAY, ids, 101).closes("A", { "2021-03-29": 101 }),
    );
    expect(through).toBe(MONDAY);
    expect(message).toContain("(the last is of 2021-03-08, apart from a stray row of A on 2021-03-29)");
  });

  it("does not make half a file old, even as a week of rows", async () => {
    const data = closing(calm(), MONDAY, SIX, 101).flat("A", 101, { from: "2021-03-22" });
    expect((await publish(data)).through).toBe(FRIDAY);
  });

  it("is not borne out by a second on a small exchange, but by a week of them", async () => {
    const data = calm(["A", "B", "C"]).closes("A", { "2021-03-22": 101 }).closes("B", { "2021-03-23": 101 });
    expect((await publish(data)).through).toBe(FRIDAY);
    const week = calm(["A", "B", "C"]).flat("A", 101, { from: TUESDAY, to: "2021-03-15" });
    expect((await publish(week)).through).toBe("2021-03-15");
  });

  it("can be a whole file with the wrong month", async () => {
    expect(await publish(closing(calm(), "2021-03-29", TEN, 101))).toMatchObject({
      through: FRIDAY,
      message: expect.stringContaining("on 2021-03-29"),
    });
    expect((await publish(closing(calm(), "2021-03-11", TEN, 101))).through).toBe("2021-03-11");
  });

  it.each([[undefined], [false]])("of a rate shows nothing, with gates %s", async (gates) => {
    const data = closing(
      securities(calm(), ["L"], { exchange: "XLON", currency: "GBP" }),
      MONDAY,
      [...TEN, "L"],
      101,
    )
      .members("pool", ["L"])
      .fx("EUR", "GBP", 1, { to: FRIDAY })
      .fx("EUR", "GBP", 1.01, { from: "2021-03-18", to: "2021-03-18" });
    const { publish: again } = await evening(data);
    expect((await again({ gates })).message).toContain("spot rate (the last is of 2021-03-05)");
    data.fx("EUR", "GBP", 1.01, { from: "2021-03-19", to: "2021-03-19" });
    expect((await again({ gates })).through).toBe(MONDAY);
  });

  it("does not carry an override with it", async () => {
    const data = calm().closes("A", { "2021-09-08": 101 });
    expect((await publish(data, { allowIncomplete: AUTHORITY })).through).toBe("2021-03-19");
  });
});

describe("closes that repeat", () => {
  it("are refused if there are five and they had moved", async () => {
    const [five, four] = [TEN.slice(0, 5), TEN.slice(0, 4)];
    expect((await publish(closing(calm(five), MONDAY, five, 100))).message).toContain(
      "all repeat those of 2021-03-05",
    );
    expect((await publish(closing(calm(four), MONDAY, four, 100))).through).toBe(MONDAY);
    expect((await publish(closing(calm(), MONDAY, TEN, 100, { A: 101 }))).through).toBe(MONDAY);
    const still = closing(closing(calm(), MONDAY, TEN, 100, { A: 101 }), TUESDAY, TEN, 100, { A: 101 });
    expect((await publish(still)).through).toBe(TUESDAY);
  });

  it("are looked for in the last five days only", async () => {
    const data = calm();
    for (const [at, date] of WEEK.entries()) closing(data, date, TEN, 100 + at);
    expect((await publish(data)).through).toBe(FRIDAY);
    expect((await publish(closing(data, "2021-03-15", TEN, 99))).through).toBe("2021-03-15");
  });
});

it("never publishes a day after today in UTC+14", async () => {
  const { publish: again } = await evening(closing(closing(calm(), MONDAY, TEN, 101), TUESDAY, TEN, 102));
  vi.useFakeTimers({ toFake: ["Date"], now: Date.parse("2021-03-08T09:59Z") });
  const { through, message } = await again({ allowIncomplete: AUTHORITY });
  expect([through, message]).toEqual([MONDAY, expect.stringContaining("2021-03-09 is in the future")]);
  vi.setSystemTime(Date.parse("2021-03-08T10:00Z"));
  expect((await again()).through).toBe(TUESDAY);
});

it("has an overlay wait for a level in the levels table, unless it is told to go on", async () => {
  const { ledger } = await sqliteStore();
  const levels = ["2021-03-01", "2021-03-02", "2021-03-23"].map((date) => ({
    series: "ALPHA",
    date,
    level: 1000,
  }));
  const [now, to] = [production(calm().rows("levels", levels), [TWICE]), parseDay("2021-03-03")];
  const [waiting] = await ledger.publish(now, { to });
  expect(waiting).toMatchObject({ days: 2, waitsFor: "ALPHA" });
  expect(waiting.failure).toBeUndefined();
  await ledger.publish(now, { to, allowIncomplete: AUTHORITY });
  expect((await levelsIn(ledger, "TWICE"))["2021-03-03"]).toBe("2000.00");
});
