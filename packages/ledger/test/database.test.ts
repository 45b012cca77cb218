import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { afterEach, describe, expect, it, vi } from "vitest";
import { format1 } from "../src/database/format-1.js";
import { ledgerName } from "../src/database/location.js";
import { migrate } from "../src/database/migrate.js";
import { Ledger } from "../src/index.js";
import { onEachDatabase, openLedger, scratchFolder } from "./support/databases.js";
import { levelsIn, load, market, publishTo } from "./support/world.js";

afterEach(() => void vi.useRealTimers());

onEachDatabase("the database", (newStore, newLocation) => {
  it("is made once when several open it at the same time, and not by a reader", async () => {
    const location = await newLocation();
    await expect(Ledger.open(location)).rejects.toThrow("There is no ledger");
    const ledgers = await Promise.all([openLedger(location), openLedger(location), openLedger(location)]);
    expect(await ledgers[2].head()).toEqual({ entry: 0, hash: "" });
  });

  it("is migrated whole or not at all, and refused by a version that does not know its format", async () => {
    const { ledger, location, sql } = await newStore();
    await publishTo(ledger, "2021-03-05");
    const format2 = () => "create table later (entry integer)";
    await expect(migrate(sql, false, [format1, format2, () => "nonsense"])).rejects.toThrow("cannot be used");
    expect(await sql.hasTable("later")).toBe(false);

    await migrate(sql, false, [format1, format2]);
    expect(await sql.hasTable("later")).toBe(true);
    await ledger.verify({ load });

    await sql.execute("update head set format = 3");
    const refusal = "has format 3, and this version knows the formats up to 2. Upgrade";
    await expect(Ledger.open(location)).rejects.toThrow(refusal);
    await expect(publishTo(ledger, "2021-03-08")).rejects.toThrow(refusal);
  });

  it("answers SQL about levels, selections, adjustments and decisions", async () => {
    const { ledger, sql } = await newStore();
    await publishTo(ledger, "2021-03-12", market().decision("ALPHA", "2021-03-03", "remove", { id: "C" }));
    const one = async (query: string) => (await sql.query(query))[0];
    expect(await one("select level, status, phase from levels where date = '2021-03-12'")).toEqual({
      level: "1000.00",
      status: "ok",
      phase: "backtest",
    });
    expect(
      await one("select adjustment_date, id from selections where selection_date = '2021-03-12' order by id"),
    ).toEqual({ adjustment_date: "2021-03-19", id: "A" });
    expect(await one(`select type, "after" from adjustments where date = '2021-03-03' and id = 'C'`)).toEqual(
      { type: "remove", after: "0" },
    );
    expect(await one("select date, type, id, approved_by from decisions")).toEqual({
      date: "2021-03-03",
      type: "remove",
      id: "C",
      approved_by: "Index Committee",
    });
  });

  it("is read as of a time or a date, also after the clock was set back", async () => {
    const { ledger } = await newStore();
    vi.useFakeTimers({ toFake: ["Date"] });
    for (const [time, to] of [
      ["2021-03-02T22:00:00Z", "2021-03-02"],
      ["2021-03-03T22:00:00Z", "2021-03-03"],
      ["2021-03-03T12:00:00Z", "2021-03-04"],
    ]) {
      vi.setSystemTime(time);
      await publishTo(ledger, to);
    }
    const lastAsOf = async (moment: string) => Object.keys(await levelsIn(ledger, "ALPHA", moment)).at(-1);
    expect(await lastAsOf("2021-03-02")).toBe("2021-03-02");
    expect(await lastAsOf("2021-03-03T22:59:59+01:00")).toBe("2021-03-02");
    expect(await lastAsOf("2021-03-03T23:00+01:00")).toBe("2021-03-04");
    await expect(lastAsOf("2021-03-01")).rejects.toThrow(
      "first entries were recorded at 2021-03-02T22:00:00.000Z",
    );
    await expect(lastAsOf("2021-03-03T22:00")).rejects.toThrow("with its offset");
    await expect(lastAsOf("9999")).rejects.toThrow("no entry 9999");
  });
});

describe("a ledger's location", () => {
  it.each([
    ["postgres://ann:s3cret@db:5432/levels", "postgres://db:5432/levels"],
    ["postgresql://ann:s3@cret@[::1]/levels?sslmode=require", "postgresql://[::1]/levels"],
    ["postgres://db/levels?password=s3cret", "postgres://db/levels"],
    ["postgres://ann:s3/cret@db/levels", "postgres://db/levels"],
    ["postgres://ann:123?cret@db/levels", "postgres://…"],
    ["postgres://db/levels?password=s3@cret", "postgres://…"],
    ["postgres://ann:s3cret", "postgres://…"],
    ["postgres:/ann:s3cret@db/levels", "postgres:/db/levels"],
    ["books/ledger.sqlite", "books/ledger.sqlite"],
  ])("shows %s as %s", (location, name) => expect(ledgerName(location)).toBe(name));

  it.each([
    "postgres://ann:12/cret@127.0.0.1/x",
    "postgres://ann:s3#cret@127.0.0.1/x",
    "mysql://ann:cret@127.0.0.1/x",
    "postgres:/ann:cret@127.0.0.1/x",
  ])("refuses %s without quoting its password", async (url) => {
    const error = await Ledger.open(url, { create: true }).catch((thrown) => thrown);
    expect(error.reason).toBe("config");
    expect(inspect(error)).not.toContain("cret");
  });

  it("refuses a file that is something else, and makes none for a reader", async () => {
    const file = join(scratchFolder(), "levels.csv");
    await expect(Ledger.open(file)).rejects.toThrow("There is no ledger");
    expect(existsSync(file)).toBe(false);
    writeFileSync(file, "series,date,level\n".repeat(100));
    await expect(Ledger.open(file, { create: true })).rejects.toThrow("not a database");
  });
});
