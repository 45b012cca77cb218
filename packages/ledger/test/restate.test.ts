import { parseDay } from "@indexwright/core";
import { expect, it } from "vitest";
import { onEachDatabase } from "./support/databases.js";
import { basket } from "./support/plugins.js";
import {
  ALPHA,
  AUTHORITY,
  backtest,
  indexOf,
  levelsIn,
  load,
  market,
  production,
  publishTo,
  recordsIn,
  restate,
  TWICE,
} from "./support/world.js";

const BOTH = [ALPHA, TWICE];
const corrected = () => market().closes("A", { "2021-03-04": 110 });
/** A dividend of 20 on 5 of A's shares at 100, with no fall in price: the level goes from 1000 to 1000 / 0.9. */
const withDividend = (data, date: string) => data.action("A", date, "cash_dividend", { amount: 20 });

onEachDatabase("restate", (newStore) => {
  async function afterMarch(sources = BOTH) {
    const store = await newStore();
    for (const to of ["2021-03-02", "2021-03-24", "2021-03-31"])
      await publishTo(store.ledger, to, market(), sources);
    return store;
  }

  it("corrects an index and its dependents, and keeps the old values readable", async () => {
    const { ledger, sql } = await afterMarch();
    const before = await ledger.head();
    const [alpha, twice] = await restate(ledger, corrected(), BOTH);

    const day = parseDay("2021-03-04");
    expect(alpha.restatement).toMatchObject({
      ...AUTHORITY,
      from: day,
      previousEntry: before.entry,
      causes: ["prices A 2021-03-04: close was 100, is now 110"],
      levels: [
        { series: "ALPHA", day, before: "1000.00", after: "1050.00" },
        { series: "ALPHA-EUR", day, before: "1000.00", after: "1050.00" },
      ],
    });
    expect(twice.restatement.levels).toEqual([{ series: "TWICE", day, before: "2000.00", after: "2100.00" }]);
    expect(twice.restatement.causes).toContain("ALPHA is restated from 2021-03-04");
    expect(await (await ledger.read(load)).restatements("ALPHA")).toEqual([alpha.restatement]);

    expect((await levelsIn(ledger, "ALPHA", String(before.entry)))["2021-03-04"]).toBe("1000.00");
    // An entry within the restatement's transaction does not show half of it.
    expect((await levelsIn(ledger, "ALPHA", String(twice.restatement.entry)))["2021-03-04"]).toBe("1000.00");
    expect(
      await sql.query(
        "select level, superseded_by from levels where series = 'ALPHA' and date = '2021-03-04' order by entry",
      ),
    ).toEqual([
      { level: "1000.00", superseded_by: alpha.restatement.entry },
      { level: "1050.00", superseded_by: null },
    ]);

    await publishTo(ledger, "2021-04-30", corrected(), BOTH);
    const whole = backtest(production(corrected(), BOTH), "2021-04-30");
    expect(await recordsIn(ledger)).toEqual(whole);
    // 45 days, and the 20 from 4 March on once more.
    expect((await ledger.verify({ load })).indices).toMatchObject([{ days: 65 }, { days: 65 }]);
  });

  it("records nothing in a dry run, nor when nothing has changed, nor without a reason", async () => {
    const { ledger } = await afterMarch();
    const head = await ledger.head();
    const [alpha, twice] = await restate(ledger, corrected(), BOTH, { dryRun: true });
    expect([alpha.restatement.levels.length, twice.restatement.levels.length]).toEqual([2, 1]);
    expect(await restate(ledger, market())).toEqual([{ index: "ALPHA", changes: [] }]);
    await expect(restate(ledger, corrected(), BOTH, { reason: " " })).rejects.toThrow("reason");
    expect(await ledger.head()).toEqual(head);
  });

  it("records nothing of any index if one cannot be recalculated", async () => {
    const sources = [ALPHA, { ...ALPHA, id: "BETA" }];
    const { ledger } = await afterMarch(sources);
    const head = await ledger.head();
    const data = corrected().decision("BETA", "2021-03-09", "remove", { id: "B" });
    await expect(restate(ledger, data, sources)).rejects.toThrow(/BETA.*neither holds/);
    expect(await ledger.head()).toEqual(head);
  });

  it("stops a dependent that a restatement left out", async () => {
    const { ledger } = await afterMarch();
    await restate(ledger, corrected(), [ALPHA]);
    const [, twice] = await publishTo(ledger, "2021-04-30", corrected(), BOTH);
    expect(twice.failure.message).toContain("ALPHA is restated from 2021-03-04");
    await ledger.verify({ load });
  });

  it.each([
    ["a termination", () => market().decision("ALPHA", "2021-03-10", "terminate"), ALPHA],
    ["a disruption", () => market().decision("ALPHA", "2021-03-31", "disruption"), ALPHA],
    ["an earlier start", market, { ...ALPHA, start: "2021-02-22" }],
    ["a later start", market, { ...ALPHA, start: "2021-03-25" }],
  ])("gives the records of a backtest after %s, and again when that is undone", async (_, data, source) => {
    const { ledger } = await afterMarch([ALPHA]);
    await restate(ledger, data(), [source]);
    expect(await recordsIn(ledger)).toEqual(backtest(production(data(), [source]), "2021-03-31"));
    await restate(ledger, market());
    await publishTo(ledger, "2021-04-30");
    expect(await recordsIn(ledger)).toEqual(backtest(production(market()), "2021-04-30"));
    await ledger.verify({ load });
  });

  it("leaves a final backtest alone, and goes on from its last published state", async () => {
    const sources = [{ ...ALPHA, params: { final: true } }, TWICE];
    const { ledger } = await afterMarch(sources);
    const inBacktest = () => withDividend(market(), "2021-03-04");
    const [published] = await publishTo(ledger, "2021-04-01", inBacktest(), sources);
    expect(published).toMatchObject({ days: 1, revision: { finalThrough: "2021-03-12" } });

    const inBoth = () => inBacktest().closes("A", { "2021-03-09": 120, "2021-03-16": 110 });
    const [alpha] = await restate(ledger, inBoth(), sources);
    expect(alpha.finalThrough).toBe(parseDay("2021-03-12"));
    await publishTo(ledger, "2021-04-30", inBoth(), sources);
    const moved = Object.entries(await levelsIn(ledger, "TWICE")).filter(([, level]) => level !== "2000.00");
    expect(moved).toEqual([["2021-03-16", "2100.00"]]);
    await ledger.verify({ load });
  });

  it("leaves the days before a given one as they were, until it is asked for them", async () => {
    const { ledger } = await afterMarch();
    const data = () => withDividend(withDividend(market(), "2021-03-04"), "2021-03-10");
    await restate(ledger, data(), BOTH, { from: parseDay("2021-03-09") });
    expect(await levelsIn(ledger)).toMatchObject({ "2021-03-09": "1000.00", "2021-03-10": "1111.11" });

    // A change that reaches back to the start does not bring the kept days up again.
    const later = () =>
      data().rows("calendars", [{ exchange: "XLON", date: "2021-07-01", status: "closed" }]);
    expect(await publishTo(ledger, "2021-04-01", later(), BOTH)).toMatchObject([{ days: 1 }, { days: 1 }]);
    await ledger.verify({ load });

    await restate(ledger, later(), BOTH, { from: parseDay("2021-03-01") });
    expect(await recordsIn(ledger)).toEqual(backtest(production(later(), BOTH), "2021-04-01"));
    await ledger.verify({ load });
  });

  it("restates for a plugin's new version, and verifies what the new code can", async () => {
    const { ledger } = await afterMarch([ALPHA]);
    const rebased = {
      ...basket,
      terms: (params) => ({ ...basket.terms(params), base: { date: "2021-03-01", level: 100 } }),
    };
    const code = { version: "2.0.0", plugins: { basket: rebased } };
    const loadNew = async (source) => indexOf(source, code);
    const upgraded = production(market(), [ALPHA], code);
    expect((await ledger.publish(upgraded))[0].failure.message).toContain(
      "versions.basket was 1.0.0, is now 2.0.0",
    );
    await expect(ledger.verify({ load: loadNew })).rejects.toThrow(
      /was 1000.00, is now 100.00.*was 1.0.0, is now 2.0.0/,
    );

    await ledger.restate(upgraded, { ...AUTHORITY, load: loadNew });
    // Of the 23 old days, all but the first publication's two go on from a stored state, which has the old base in it.
    expect((await ledger.verify({ load: loadNew })).indices).toMatchObject([
      { days: 21 + 23, skippedDays: 2 },
    ]);
  });

  it("explains each day's latest version by replay", async () => {
    const { ledger } = await afterMarch();
    await restate(ledger, corrected(), BOTH);
    const levels = [];
    for await (const { explanations } of (await ledger.read(load)).explainedRecords("ALPHA")) {
      levels.push(Number(explanations[0].level));
    }
    expect(levels).toEqual([1000, 1000, 1000, 1050, ...Array(19).fill(1000)]);
  });
});
