import { parseDay } from "@indexwright/core";
import { describe, expect, it } from "vitest";
import { onEachDatabase } from "../../packages/ledger/test/support/databases.js";
import { calm, closing, evening, FRIDAY, MONDAY, securities, TEN, TUESDAY } from "./evening.js";
import { ALPHA, AUTHORITY, levelsIn, load, TWICE } from "../../packages/ledger/test/support/world.js";

const GATES = { gates: true };
const accepting = (...ids) => ({ gates: true, accept: { ...AUTHORITY, ids } });
const monday = (others, close = 101, ids = TEN) => closing(calm(ids), MONDAY, ids, close, others);
const holdsOf = async (data, options = GATES) => (await (await evening(data)).publish(options)).holds ?? [];
const idsHeld = async (data, options) => (await holdsOf(data, options)).map(({ id }) => id);

describe("the gate on closes", () => {
  it("gives the values, the cause, the effect and the command", async () => {
    const { publish } = await evening(monday({ J: 1010 }));
    const { holds, message, through } = await publish(GATES);
    // One share of each: 9 × 101 + 1010, of which J's rise is 910.
    const effect = { series: "ALPHA", points: 910, level: "1919.00" };
    expect(holds).toMatchObject([{ date: MONDAY, id: "J", gate: "move", before: 100, after: 1010, effect }]);
    expect(message).toMatch(/\+910\.00 points[^]*decimal point[^]*publish --accept J --reason/);
    expect(through).toBe(FRIDAY);
  });

  it.each([
    ["a fall of the whole market", () => monday({ A: 58 }, 60), []],
    ["a move of exactly the limit", () => monday({ A: 75, B: 125, C: 101 }, 100), []],
    ["a close that misses a crash", () => monday({ A: 100 }, 70), ["A"]],
    ["two missed splits", () => monday({ A: 68, B: 50 }), ["A", "B"]],
    ["a recorded split", () => monday({ A: 68 }).action("A", MONDAY, "split", { ratio: 1.5 }), []],
    [
      "a split that the close does not follow",
      () => monday({}).action("A", MONDAY, "split", { ratio: 2 }),
      ["A"],
    ],
    [
      "a large dividend",
      () => monday({ A: 61 }).action("A", MONDAY, "special_dividend", { amount: 40, withholding: 0 }),
      [],
    ],
    ["a security that is not held", () => closing(securities(monday({}), ["K"]), MONDAY, ["K"], 1010), []],
    ["a takeover's last close", () => monday({ A: 150 }).action("A", MONDAY, "takeover", { price: 150 }), []],
    [
      "a close that the committee replaces",
      () => monday({ A: 1010 }).decision("ALPHA", MONDAY, "set_price", { id: "A", price: 101 }),
      [],
    ],
    ["a file in cents", () => monday({}, 10_100), TEN],
    ["one member", () => monday({ A: 60 }, 101, ["A"]), ["A"]],
    ["one of two members", () => monday({ A: 160 }, 101, ["A", "B"]), ["A"]],
    ["two members that fall together", () => monday({}, 65, ["A", "B"]), []],
    ["one of three members", () => monday({ A: 1010 }, 101, ["A", "B", "C"]), ["A"]],
  ])("judges %s", async (_, data, ids) => expect(await idsHeld(data())).toEqual(ids));

  it("holds an exit at a multiple of the last close, and neither a premium nor a failure", async () => {
    const leaving = (type, price) => monday({ J: null }).action("J", MONDAY, type, { price });
    // 1010 buys the nine others at 100, which then rise by 1%: 1910 × 1.01, against 1000 × 1.01.
    expect(await holdsOf(leaving("takeover", 1010))).toMatchObject([
      {
        id: "J",
        row: expect.any(Number),
        before: 100,
        after: 1010,
        effect: { points: 919.1, level: "1929.10" },
      },
    ]);
    expect(await idsHeld(leaving("takeover", 10.1))).toEqual(["J"]);
    expect(await idsHeld(leaving("takeover", 1010), accepting("J"))).toEqual([]);
    expect(await idsHeld(leaving("takeover", 160))).toEqual([]);
    expect(await idsHeld(leaving("delisting", 1))).toEqual([]);
  });

  it("follows a rename with its ratio", async () => {
    const renamed = (close) =>
      monday({ A: null })
        .security("Z", { close: null })
        .action("A", MONDAY, "rename", { other_id: "Z", ratio: 2 })
        .closes("Z", { [MONDAY]: close });
    expect(await idsHeld(renamed(51))).toEqual([]);
    expect(await holdsOf(renamed(101))).toMatchObject([{ id: "Z", before: 50, after: 101 }]);
  });

  it("holds a close after a suspension against the last one, through the actions since", async () => {
    const data = (close) =>
      closing(monday({ A: null }).action("A", MONDAY, "split", { ratio: 2 }), TUESDAY, TEN, 102, {
        A: close,
      });
    expect(await idsHeld(data(52))).toEqual([]);
    expect(await holdsOf(data(30), { gates: { findings: false } })).toMatchObject([
      { date: TUESDAY, before: 50, after: 30 },
    ]);
  });

  it("goes on from a price that the committee set, and not from the close that it replaced", async () => {
    const data = monday({ A: 140 }).decision("ALPHA", MONDAY, "set_price", { id: "A", price: 101 });
    expect(await idsHeld(closing(data, TUESDAY, TEN, 102))).toEqual([]);
  });

  it("looks at an entrant on the days that it is selected and bought, and not between", async () => {
    const entering = (date) => {
      const data = securities(calm(["A", "B", "C"]), ["K"]).members("pool", ["K"], { from: MONDAY });
      for (const id of "ABCK") data.flat(id, 101, { from: MONDAY, to: "2021-03-19" });
      return data.flat("K", 140, { from: date, to: "2021-03-19" });
    };
    const limits = { gates: { findings: false } };
    expect(await holdsOf(entering("2021-03-12"), limits)).toMatchObject([{ id: "K", date: "2021-03-12" }]);
    expect(await holdsOf(entering("2021-03-16"), limits)).toEqual([]);
    expect(await holdsOf(entering("2021-03-19"), limits)).toMatchObject([{ id: "K", date: "2021-03-19" }]);
  });

  it("is not stopped by an entrant's action that the index has no need to price", async () => {
    const data = securities(calm(["A", "B", "C"]), ["K"]).members("pool", ["K"], { from: MONDAY });
    for (const id of "ABCK") data.flat(id, 101, { from: MONDAY, to: "2021-03-12" });
    data.action("K", "2021-03-12", "special_dividend", { amount: 1, currency: "CHF" });
    expect(await (await evening(data)).publish()).toMatchObject({ through: "2021-03-12" });
  });

  it("takes its limits from the options", async () => {
    expect(await idsHeld(monday({ A: 115 }), { gates: { move: 0.1 } })).toEqual(["A"]);
    expect(await idsHeld(monday({ A: 140 }), { gates: { move: 0.5 } })).toEqual([]);
  });

  it("holds on a finding about a holding's action", async () => {
    const data = () => monday({}).action("A", MONDAY, "cash_dividend", { amount: 9, withholding: 0 });
    expect(await holdsOf(data())).toMatchObject([
      { id: "A", gate: "finding", cause: expect.stringContaining("dividend-without-fall") },
    ]);
    expect(await idsHeld(data(), { gates: { findings: false } })).toEqual([]);
  });
});

describe("the gate on rates", () => {
  /** Half in A, and half in L, which is quoted in pence and crossed through the euro. */
  const withPence = (rate) =>
    closing(securities(calm(["A"]), ["L"], { exchange: "XLON", currency: "GBp" }), MONDAY, ["A", "L"], 100)
      .members("pool", ["L"])
      .fx("EUR", "GBP", 1)
      .fx("EUR", "GBP", rate, { from: MONDAY });

  it("blames the leg of a cross, and takes either name", async () => {
    // The pound goes from $1.25 to $1, so L loses a fifth of its 500 points.
    const effect = { series: "ALPHA", points: -100, level: "900.00" };
    expect(await holdsOf(withPence(1.25))).toMatchObject([
      { id: "EUR/GBP", gate: "rate", before: 1, after: 1.25, effect },
    ]);
    for (const name of ["EUR/GBP", "GBP/USD"])
      expect(await idsHeld(withPence(1.25), accepting(name))).toEqual([]);
  });

  it("measures in the direction of the table, and leaves alone a rate that is not in use", async () => {
    expect(await idsHeld(withPence(1.105))).toEqual(["EUR/GBP"]);
    expect(await idsHeld(withPence(0.905))).toEqual([]);
    expect(await idsHeld(monday({}).fx("EUR", "CHF", 1).fx("EUR", "CHF", 2, { from: MONDAY }))).toEqual([]);
  });

  it("holds an overlay on its forward", async () => {
    const data = monday({})
      .fx("EUR", "USD", 1.25, { forward: 1.26 })
      .fx("EUR", "USD", 1.25, { from: MONDAY, forward: 12.6 });
    const { publishAll } = await evening(data, {
      sources: [ALPHA, { ...TWICE, params: { readsForward: true } }],
    });
    expect(await publishAll(GATES)).toMatchObject([
      { days: 1 },
      { days: 0, holds: [{ id: "EUR/USD", after: 12.6 }] },
    ]);
  });
});

it("does not gate the first publish, and without gates tells what they would have held", async () => {
  const first = await evening(monday({ J: 40 }), { from: "2021-02-26" });
  expect(await first.publish(GATES)).toMatchObject({ through: MONDAY, notes: [] });
  const told = await (await evening(monday({ J: 40 }))).publish();
  expect(told).toMatchObject({ through: MONDAY, ungated: [{ id: "J" }], notes: [{ code: "ungated" }] });
  expect(await (await evening(monday({ J: 40 }))).publish({ gates: false })).toMatchObject({ notes: [] });
});

it("does not gate the rest of a first publish that was cut short, and gates what has come since", async () => {
  const data = calm();
  for (const id of TEN) data.flat(id, 100, { from: MONDAY, to: "2021-03-17" });
  // The backtest's block ends on 12 March.
  data.closes("J", { "2021-03-16": 40, "2021-03-17": 40 });
  const { publishAll } = await evening(data, { from: "2021-02-26" });
  closing(data, MONDAY, TEN, 101, { A: 100 });
  const onCommit = () => {
    throw new Error("Killed");
  };
  await expect(publishAll({ ...GATES, onCommit })).rejects.toThrow("Killed");
  closing(data, "2021-03-18", TEN, 101);
  expect(await publishAll(GATES)).toMatchObject([{ days: 3, holds: [{ date: "2021-03-18", id: "J" }] }]);
});

onEachDatabase("a day that is held", (newStore) => {
  const sources = [ALPHA, TWICE, { ...ALPHA, id: "BETA", params: { list: "few" } }];
  const data = () => closing(monday({}), TUESDAY, TEN, 102, { J: 40 }).members("few", ["A"]);
  const count = async (sql) => (await sql.query("select entry from entries")).length;

  it("leaves earlier days and other indices to be published, and its dependents wait", async () => {
    const { publishAll, ledger, sql } = await evening(data(), { sources, newStore });
    expect(await publishAll(GATES)).toMatchObject([
      { days: 1, holds: [{ id: "J" }] },
      { days: 1, waitsFor: "ALPHA" },
      { days: 2 },
    ]);
    expect(await ledger.stoppages()).toMatchObject([
      { index: "ALPHA", status: "held", through: MONDAY, holds: [{ date: TUESDAY, id: "J" }] },
      { index: "TWICE", status: "waiting" },
    ]);
    const entries = await count(sql);
    await publishAll(GATES);
    expect(await count(sql)).toBe(entries);
    await publishAll(accepting("J"));
    expect(await ledger.stoppages()).toEqual([]);
    await ledger.verify({ load });
  });

  it("changes nothing that is verified or read, and its stoppage ends with its cause", async () => {
    const market = monday({ J: 40 });
    const { publish, ledger } = await evening(market, { newStore });
    const seen = async () => [
      await ledger.head(),
      await ledger.verify({ load }),
      (await ledger.read(load, "2999-01-01")).entry,
    ];
    const before = await seen();
    await publish(GATES);
    expect(await seen()).toEqual(before);
    market.closes("A", { "2021-03-03": 90 });
    await publish(GATES);
    expect(await ledger.stoppages()).toMatchObject([
      { status: "refused", message: expect.stringContaining("is now 90") },
    ]);
    market.closes("A", { "2021-03-03": 100 });
    await publish({ ...GATES, to: parseDay(FRIDAY) });
    expect(await ledger.stoppages()).toEqual([]);
  });

  it("is released for that security on that day only, on the record", async () => {
    const { publish, ledger } = await evening(
      closing(monday({ I: 50, J: 40 }), TUESDAY, TEN, 102, { I: 51 }),
      { newStore },
    );
    const partly = await publish(accepting("J"));
    expect(partly).toMatchObject({ through: FRIDAY, holds: [{ id: "I" }] });
    expect(partly.message).toContain("publish --accept I --reason");
    const next = await publish(accepting("I", "J"));
    expect(next).toMatchObject({ through: MONDAY, holds: [{ date: TUESDAY, id: "J" }] });
    expect(next.message).toContain("the close before was wrong");
    expect(await (await ledger.read(load)).overrides("ALPHA")).toMatchObject([
      { day: parseDay(MONDAY), ...AUTHORITY, missing: [], accepted: [{ id: "I" }, { id: "J" }] },
    ]);
    expect((await levelsIn(ledger))[MONDAY]).toBe("898.00");
  });

  it("is released by one acceptance after another, each under its own name", async () => {
    const market = monday({ H: 60, I: 50, J: 40 });
    const { publish, ledger } = await evening(market, { newStore });
    await publish({ gates: true, accept: { reason: "A failed trial", author: "Chair", ids: ["J"] } });
    await publish(accepting("I"));
    expect(await publish(GATES)).toMatchObject({ holds: [{ id: "H" }], pending: [{ id: "I" }, { id: "J" }] });
    // What was accepted is a close of 50.
    market.closes("I", { [MONDAY]: 5 });
    expect(await publish(accepting("H"))).toMatchObject({ holds: [{ id: "I" }] });
    market.closes("I", { [MONDAY]: 101 });
    expect(await publish(GATES)).toMatchObject({ through: MONDAY });
    expect(await (await ledger.read(load)).overrides("ALPHA")).toMatchObject([
      { ...AUTHORITY, accepted: [{ id: "H" }] },
      { author: "Chair", accepted: [{ id: "J" }] },
    ]);
    await ledger.verify({ load });
    await ledger.withdraw({ ...AUTHORITY, from: parseDay(MONDAY), load });
    expect(await publish(GATES)).toMatchObject({ holds: [{ id: "H" }, { id: "J" }] });
  });

  it("shows in a dry run, which records nothing and lets dependents see the new levels", async () => {
    const { publishAll, sql } = await evening(data(), { sources, newStore });
    const entries = await count(sql);
    const [alpha, twice] = await publishAll({ ...GATES, dryRun: true });
    expect([alpha.holds[0].id, twice.last.levels[0].level]).toEqual(["J", "2020.00"]);
    expect(await count(sql)).toBe(entries);
  });
});
