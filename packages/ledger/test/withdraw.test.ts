import { parseDay } from "@indexwright/core";
import { expect, it } from "vitest";
import { licenseeRows } from "../src/licensees.js";
import { onEachDatabase } from "./support/databases.js";
import {
  ALPHA,
  AUTHORITY,
  backtest,
  levelsIn,
  load,
  market,
  production,
  publishTo,
  recordsIn,
  restate,
  TWICE,
  withdraw,
} from "./support/world.js";

const BETA = { ...ALPHA, id: "BETA" };
const ALL = [ALPHA, TWICE, BETA];
const lastDays = async (ledger) =>
  (await (await ledger.read(load)).indices()).map(({ id, lastDay }) => [id, lastDay]);
const wrong = () => market().closes("A", { "2021-03-09": 110 });

onEachDatabase("withdraw", (newStore) => {
  async function published() {
    const store = await newStore();
    for (const to of ["2021-03-08", "2021-03-10"]) await publishTo(store.ledger, to, wrong(), ALL);
    return store;
  }

  it("takes an index's days back with its dependents', keeps them readable, and lets them be published anew", async () => {
    const { ledger, sql } = await published();
    const before = await ledger.head();
    const withdrawals = await withdraw(ledger, "2021-03-09", { indices: ["ALPHA"] });
    const [from, through] = ["2021-03-09", "2021-03-10"].map(parseDay);
    expect(withdrawals).toMatchObject([
      { index: "ALPHA", ...AUTHORITY, from, through, previousEntry: before.entry },
      { index: "TWICE", causes: ["it reads ALPHA"], levels: [{ before: "2100.00" }, { before: "2000.00" }] },
    ]);
    expect(Object.fromEntries(await lastDays(ledger))).toEqual({
      ALPHA: from - 1,
      TWICE: from - 1,
      BETA: through,
    });
    expect(
      await sql.query(
        "select max(date) as date from levels where series = 'TWICE' and superseded_by is null",
      ),
    ).toEqual([{ date: "2021-03-08" }]);
    expect(await sql.query("select format from head")).toEqual([{ format: 2 }]);
    expect((await levelsIn(ledger, "ALPHA", String(before.entry)))["2021-03-09"]).toBe("1050.00");

    const again = await publishTo(ledger, "2021-03-09", market(), [ALPHA, TWICE]);
    expect(again.map(({ days, revision }) => [days, revision])).toEqual([
      [1, undefined],
      [1, undefined],
    ]);
    expect((await levelsIn(ledger, "TWICE"))["2021-03-09"]).toBe("2000.00");
    expect(await (await ledger.read(load)).history("TWICE")).toEqual([
      { kind: "withdrawal", ...withdrawals[1] },
    ]);
    await ledger.verify({ load, anchor: before.hash });
  });

  it.each(["2021-03-06", "2021-03-01"])(
    "goes back to the middle of a block, or the start: %s",
    async (date) => {
      const { ledger } = await published();
      await withdraw(ledger, date);
      const left =
        date === "2021-03-06" ? ["ALPHA", "TWICE", "BETA"].map((id) => [id, parseDay("2021-03-05")]) : [];
      expect((await lastDays(ledger)).sort()).toEqual(left.sort());
      await ledger.verify({ load });
      await publishTo(ledger, "2021-03-31", market(), [ALPHA, TWICE]);
      const records = (await recordsIn(ledger)).filter(({ index }) => index !== "BETA");
      expect(records).toEqual(backtest(production(market(), [ALPHA, TWICE]), "2021-03-31"));
      await ledger.verify({ load });
    },
  );

  it("keeps the actions that were known before the withdrawn day", async () => {
    const { ledger } = await newStore();
    await publishTo(ledger, "2021-03-05");
    const split = () => market().action("A", "2021-03-08", "split", { ratio: 2 });
    for (const to of ["2021-03-05", "2021-03-08"]) await publishTo(ledger, to, split());
    await withdraw(ledger, "2021-03-08");
    const { open } = await licenseeRows(await ledger.read(load), "ALPHA", parseDay("2021-03-05"));
    expect(open[0].price).toBe("50");
  });

  it("does not keep days that are published anew from being checked", async () => {
    const { ledger } = await newStore();
    await publishTo(ledger, "2021-03-10");
    await restate(ledger, wrong(), [ALPHA], { from: parseDay("2021-03-11") });
    await withdraw(ledger, "2021-03-08");
    await publishTo(ledger, "2021-03-10", wrong());
    expect((await publishTo(ledger, "2021-03-11"))[0].failure.message).toContain("close was 110, is now 100");
  });

  it("stops a dependent that has read a level which is withdrawn before it commits", async () => {
    const { ledger } = await newStore();
    await publishTo(ledger, "2021-03-08", market(), [ALPHA, TWICE]);
    await publishTo(ledger, "2021-03-09");
    const both = production(market(), [ALPHA, TWICE]);
    const since = both.inputs.since.bind(both.inputs);
    let withdrawn;
    both.inputs.since = async (...given) => (
      await (withdrawn ??= withdraw(ledger, "2021-03-09")),
      since(...given)
    );
    const twice = await ledger.publishIndex(both, "TWICE", { to: parseDay("2021-03-09") });
    expect(twice).toMatchObject({ days: 0, waitsFor: "ALPHA" });
  });

  it("records nothing in a dry run, or of what it refuses", async () => {
    const { ledger } = await published();
    const head = await ledger.head();
    expect(await withdraw(ledger, "2021-03-10", { dryRun: true })).toHaveLength(3);
    await expect(withdraw(ledger, "2021-03-11")).rejects.toThrow(
      "Nothing is published on or after 2021-03-11",
    );
    await expect(withdraw(ledger, "2021-03-10", { indices: ["ALPHO"] })).rejects.toThrow(
      /no index ALPHO.*ALPHA/,
    );
    await expect(withdraw(ledger, "2021-03-10", { author: " " })).rejects.toThrow("author");
    expect(await ledger.head()).toEqual(head);
  });

  it("records nothing of any index if a write fails, and nor does a forward correction", async () => {
    const { ledger, sql } = await published();
    const head = await ledger.head();
    const trigger =
      "create trigger fails before insert on entries for each row when (new.subject = 'TWICE' and new.kind = 'state')";
    const failure =
      sql.dialect === "sqlite"
        ? "begin select raise(abort, 'full'); end"
        : "execute function refuse_change()";
    await sql.execute(`${trigger} ${failure}`);
    await expect(withdraw(ledger, "2021-03-09")).rejects.toThrow("cannot be used");
    await expect(restate(ledger, market(), ALL, { forward: true })).rejects.toThrow("cannot be used");
    expect(await sql.query("select format, entry, hash from head")).toEqual([{ format: 1, ...head }]);
    await ledger.verify({ load });
  });
});
