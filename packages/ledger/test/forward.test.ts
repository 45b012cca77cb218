import { parseDay } from "@indexwright/core";
import { expect, it } from "vitest";
import { licenseeRows } from "../src/licensees.js";
import { Intraday } from "../src/live.js";
import { onEachDatabase } from "./support/databases.js";
import {
  ALPHA,
  AUTHORITY,
  levelsIn,
  load,
  market,
  publishTo,
  recordsIn,
  restate,
  TWICE,
} from "./support/world.js";

const BOTH = [ALPHA, TWICE];
const forward = true;
/** Each is 20 on 5 of A's shares at 100, with no fall in price: the level is divided by 0.9. */
const withDividends = (...dates: string[]) =>
  dates.reduce((data, date) => data.action("A", date, "cash_dividend", { amount: 20 }), market());
const late = () => withDividends("2021-03-04");

onEachDatabase("a forward correction", (newStore) => {
  async function corrected(data = late()) {
    const store = await newStore();
    for (const to of ["2021-03-02", "2021-03-10"]) await publishTo(store.ledger, to, market(), BOTH);
    const records = await recordsIn(store.ledger);
    return { ...store, records, corrections: await restate(store.ledger, data, BOTH, { forward }) };
  }

  it("is offered by a refusal, leaves what is published, and gives the next day its right level", async () => {
    const { ledger: other } = await newStore();
    await publishTo(other, "2021-03-10");
    expect((await publishTo(other, "2021-03-11", late()))[0].failure.message).toContain("restate --forward");

    const { ledger, sql, records, corrections } = await corrected();
    expect(await recordsIn(ledger)).toEqual(records);
    expect(
      await sql.query("select * from levels where superseded_by is not null or level = '1111.11'"),
    ).toEqual([]);
    const [from, through] = ["2021-03-04", "2021-03-10"].map(parseDay);
    expect(corrections).toMatchObject([
      { forward: { ...AUTHORITY, from, through } },
      { forward: { from, through } },
    ]);
    expect(corrections[1].forward.levels.at(-1)).toEqual({
      series: "TWICE",
      day: through,
      before: "2000.00",
      after: "2222.22",
    });

    await publishTo(ledger, "2021-03-11", late(), BOTH);
    expect(await levelsIn(ledger)).toMatchObject({ "2021-03-10": "1000.00", "2021-03-11": "1111.11" });
    expect(await levelsIn(ledger, "TWICE")).toMatchObject({
      "2021-03-10": "2000.00",
      "2021-03-11": "2222.22",
    });
    const published = await ledger.read(load);
    expect(await published.restatements("ALPHA")).toEqual([]);
    expect(await published.history("TWICE")).toEqual([{ kind: "forward", ...corrections[1].forward }]);
    await ledger.verify({ load });
  });

  it("raises the format only when it is recorded", async () => {
    const { ledger, sql } = await newStore();
    await publishTo(ledger, "2021-03-10");
    await restate(ledger, withDividends("2021-03-09"));
    await restate(ledger, late(), [ALPHA], { forward, dryRun: true });
    expect(await sql.query("select format from head")).toEqual([{ format: 1 }]);
    await restate(ledger, late(), [ALPHA], { forward });
    expect(await sql.query("select format from head")).toEqual([{ format: 2 }]);
  });

  it("does not hide a second fault behind the days that it left", async () => {
    const { ledger } = await corrected();
    const both = () => withDividends("2021-03-04", "2021-03-08");
    expect((await publishTo(ledger, "2021-03-11", both(), BOTH))[0].failure.message).toContain("2021-03-08");
    await restate(ledger, both(), BOTH, { forward });
    await publishTo(ledger, "2021-03-11", both(), BOTH);
    // 1000 / 0.9².
    expect(await levelsIn(ledger)).toMatchObject({ "2021-03-10": "1000.00", "2021-03-11": "1234.57" });
  });

  it("is kept by a restatement from a day that it left, which rewrites the levels from there", async () => {
    const { ledger } = await corrected();
    expect(await restate(ledger, late(), BOTH)).toEqual(
      ["ALPHA", "TWICE"].map((index) => ({ index, changes: [] })),
    );
    await restate(ledger, late(), BOTH, { from: parseDay("2021-03-08") });
    expect(await levelsIn(ledger, "TWICE")).toMatchObject({
      "2021-03-05": "2000.00",
      "2021-03-08": "2222.22",
    });
    const published = await ledger.read(load);
    const leftOn = (date: string, previous: string) =>
      published.leftLevels("ALPHA", parseDay(date), parseDay(previous));
    expect(await leftOn("2021-03-05", "2021-03-04")).toMatchObject({
      goesOn: false,
      corrections: [AUTHORITY],
    });
    expect(await leftOn("2021-03-08", "2021-03-05")).toMatchObject({
      goesOn: true,
      corrections: [AUTHORITY],
    });
    expect(await leftOn("2021-03-09", "2021-03-08")).toBeUndefined();
  });

  it("recovers what a restatement from a later day lost, if it is asked for those days", async () => {
    const { ledger } = await newStore();
    await publishTo(ledger, "2021-03-10");
    await restate(ledger, late(), [ALPHA], { from: parseDay("2021-03-11") });
    await publishTo(ledger, "2021-03-11", late());
    expect(await restate(ledger, late(), [ALPHA], { forward })).toEqual([
      { index: "ALPHA", changes: [], finalThrough: parseDay("2021-03-10") },
    ]);
    await restate(ledger, late(), [ALPHA], { forward, from: parseDay("2021-03-04") });
    await publishTo(ledger, "2021-03-12", late());
    expect(await levelsIn(ledger)).toMatchObject({ "2021-03-11": "1000.00", "2021-03-12": "1111.11" });
    await ledger.verify({ load });
  });

  it("gives licensees the published close, and the corrected open, notices and intraday levels", async () => {
    const data = () =>
      late()
        .decision("ALPHA", "2021-03-08", "replace", { id: "C", other_id: "B" })
        .action("B", "2021-03-16", "split", { ratio: 2 });
    const { ledger } = await corrected(data());
    for (const to of ["2021-03-10", "2021-03-12"]) {
      await publishTo(ledger, to, data(), BOTH);
      const published = await ledger.read(load);
      const { close, open, notices } = await licenseeRows(published, "ALPHA", parseDay("2021-03-10"));
      const ids = (rows) => rows.filter(({ series = "ALPHA" }) => series === "ALPHA").map(({ id }) => id);
      expect([close, open, notices].map(ids)).toEqual([["A", "C"], ["A", "B"], ["B"]]);
      const levels = [];
      const tick = JSON.stringify({ time: "2021-03-11T12:00:00Z", id: "A", price: 100 });
      (await Intraday.open(published, { day: parseDay("2021-03-11") })).take(tick, (_, __, level) =>
        levels.push(level),
      );
      expect(levels[0]).toBe("1111.11");
    }
  });

  it("stops a dependent that it left out, and refuses an index that would have ended", async () => {
    const { ledger } = await newStore();
    await publishTo(ledger, "2021-03-10", market(), BOTH);
    const ended = market().decision("ALPHA", "2021-03-08", "terminate");
    await expect(restate(ledger, ended, [ALPHA], { forward })).rejects.toThrow(
      "no longer be calculated on 2021-03-10",
    );
    await restate(ledger, late(), [ALPHA], { forward });
    const [, twice] = await publishTo(ledger, "2021-03-11", late(), BOTH);
    expect(twice.failure.message).toContain("ALPHA is corrected forward from 2021-03-04");
  });
});
