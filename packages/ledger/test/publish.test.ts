import { parseDay } from "@indexwright/core";
import { inventedMarket } from "@indexwright/testkit";
import fc from "fast-check";
import { expect, it } from "vitest";
import { onEachDatabase, openLedger } from "./support/databases.js";
import {
  ALPHA,
  backtest,
  cutAt,
  levelsIn,
  load,
  market,
  production,
  publishTo,
  recordsIn,
  TWICE,
} from "./support/world.js";

onEachDatabase("publish", (newStore) => {
  it("publishes the days that are new, and changes nothing the second time", async () => {
    const { ledger } = await newStore();
    const data = market().closes("A", { "2021-03-02": 110, "2021-03-04": 90 });
    expect(await publishTo(ledger, "2021-03-02", data)).toMatchObject([{ days: 2 }]);
    expect(await publishTo(ledger, "2021-03-04", data)).toMatchObject([
      { days: 2, through: parseDay("2021-03-04") },
    ]);
    const head = await ledger.head();

    expect(await publishTo(ledger, "2021-03-04", data)).toMatchObject([{ days: 0 }]);
    expect(await publishTo(ledger, "2021-03-02", data)).toMatchObject([{ days: 0 }]);
    expect(await ledger.head()).toEqual(head);
    expect(await levelsIn(ledger)).toEqual({
      "2021-03-01": "1000.00",
      "2021-03-02": "1050.00",
      "2021-03-03": "1000.00",
      "2021-03-04": "950.00",
    });
  });

  it("gives the records of one backtest in any steps, while the data grows", async () => {
    const steps = fc.uniqueArray(fc.integer({ min: 0, max: 175 }), { minLength: 1, maxLength: 6 });
    const property = fc.asyncProperty(fc.nat(), steps, async (seed, offsets) => {
      const { ledger } = await newStore();
      const { tables, start, to } = inventedMarket({ seed, size: 12, start: "2021-01-04", to: "2021-06-30" });
      const sources = [{ ...ALPHA, start, params: { dearest: 6 } }, TWICE];
      for (const offset of offsets.sort((a, b) => a - b)) {
        const date = new Date(Date.parse(start) + offset * 86_400_000).toISOString().slice(0, 10);
        await ledger.publish(production(cutAt(tables, date), sources));
      }
      const whole = production(tables, sources);
      await ledger.publish(whole);
      expect(await recordsIn(ledger)).toEqual(backtest(whole, to));
      await ledger.verify({ load });
    });
    await fc.assert(property, { numRuns: 5 });
  });

  it("lets only one of several publishers write a day", async () => {
    const { ledger, location, sql } = await newStore();
    const data = market("2021-12-30");
    const ledgers = [ledger, ledger, await openLedger(location), await openLedger(location)];
    const results = await Promise.all(
      ledgers.map((each) => publishTo(each, "2021-12-30", data, [ALPHA, TWICE])),
    );

    // From 1 March to 30 December there are 43 weeks and four weekdays.
    expect(results.flat().reduce((total, { days }) => total + days, 0)).toBe(2 * 219);
    expect(results.flat().filter(({ failure, waitsFor }) => failure ?? waitsFor)).toEqual([]);
    expect(await sql.query("select date from days where index_id = 'TWICE'")).toHaveLength(219);
    expect(await sql.query("select entry from entries where kind = 'inputs'")).toHaveLength(1);
    await ledger.verify({ load });
  });

  it("publishes different indices at once, and a dependent as far as its underlying", async () => {
    const { ledger } = await newStore();
    const all = production(market(), [TWICE, ALPHA, { ...ALPHA, id: "BETA" }]);
    expect(await ledger.publishIndex(all, "TWICE")).toMatchObject({ days: 0, waitsFor: "ALPHA" });
    await Promise.all([
      ledger.publishIndex(all, "ALPHA", { to: parseDay("2021-03-05") }),
      ledger.publishIndex(all, "BETA"),
    ]);
    expect(await ledger.publishIndex(all, "TWICE")).toMatchObject({ days: 5, waitsFor: "ALPHA" });
    expect(Object.keys(await levelsIn(ledger, "BETA"))).toHaveLength(45);
    await ledger.verify({ load });
  });

  it("keeps the days before a failure, and holds back only the indices that depend on it", async () => {
    const { ledger } = await newStore();
    const data = market().decision("ALPHA", "2021-03-04", "remove", { id: "B" });
    const [alpha, twice, beta] = await publishTo(ledger, "2021-03-12", data, [
      ALPHA,
      TWICE,
      { ...ALPHA, id: "BETA" },
    ]);
    expect(alpha.failure.message).toMatch(/B, 2021-03-04.*neither holds/);
    expect([alpha.days, twice.days, beta.days]).toEqual([3, 3, 10]);
    expect(twice.waitsFor).toBe("ALPHA");
  });

  it("commits nothing of a block whose write fails, and completes afterwards", async () => {
    const { ledger, sql } = await newStore();
    await publishTo(ledger, "2021-03-03");
    const head = await ledger.head();
    const [fail, mend] =
      sql.dialect === "sqlite"
        ? [
            "create trigger full before insert on entries when new.kind = 'state' begin select raise(fail, 'disk full'); end",
            "drop trigger full",
          ]
        : [
            "alter table entries add constraint disk_full check (kind <> 'state') not valid",
            "alter table entries drop constraint disk_full",
          ];
    await sql.execute(fail);
    const longer = production(market("2021-05-31"));
    await expect(ledger.publish(longer)).rejects.toThrow(/cannot be used.*disk.full/);
    expect(await ledger.head()).toEqual(head);
    expect(await sql.query("select max(entry) as last from entries")).toEqual([{ last: head.entry }]);

    await sql.execute(mend);
    await ledger.publish(longer);
    expect(await recordsIn(ledger)).toEqual(backtest(longer, "2021-05-31"));
    await ledger.verify({ load });
  });

  it("waits for a start that is still to come, and stops at a termination", async () => {
    const { ledger } = await newStore();
    const sources = [{ ...ALPHA, start: "2021-03-08" }];
    const data = market().decision("ALPHA", "2021-03-10", "terminate");
    expect(await publishTo(ledger, "2021-03-05", data, sources)).toEqual([
      { index: "ALPHA", days: 0, notes: [], startsOn: parseDay("2021-03-08") },
    ]);
    await publishTo(ledger, "2021-03-31", data, sources);
    expect(await publishTo(ledger, "2021-04-30", data, sources)).toMatchObject([{ days: 0 }]);
    expect(Object.keys(await levelsIn(ledger))).toEqual(["2021-03-08", "2021-03-09", "2021-03-10"]);
  });

  it("goes on from an opening state", async () => {
    const { ledger } = await newStore();
    const shares = [
      { id: "A", shares: "30" },
      { id: "C", shares: "20" },
    ];
    const books = [
      { series: "ALPHA", shares, divisor: "2" },
      { series: "ALPHA-EUR", level: "1500" },
    ];
    const sources = [{ ...ALPHA, opening: { day: parseDay("2021-03-23"), books } }];
    const data = market().closes("A", { "2021-03-25": 110 });
    await publishTo(ledger, "2021-03-24", data, sources);
    await publishTo(ledger, "2021-03-25", data, sources);
    // (30 × 100 + 20 × 50) / 2, and then with A at 110.
    expect(await levelsIn(ledger)).toEqual({
      "2021-03-23": "2000.00",
      "2021-03-24": "2000.00",
      "2021-03-25": "2150.00",
    });
    expect((await ledger.verify({ load })).indices).toMatchObject([{ days: 3 }]);
  });
});
