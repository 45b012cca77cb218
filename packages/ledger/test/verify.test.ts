import { gzipSync, gunzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { hashOf } from "../src/chain/entry.js";
import { onEachDatabase, type Store } from "./support/databases.js";
import { load, market, publishTo, recordsIn } from "./support/world.js";

async function entryOf({ sql }: Store, kind: string, date: string) {
  return (
    await sql.query("select * from entries where kind = ? and date = ? order by entry desc", [kind, date])
  )[0];
}

/** Changes an entry as someone would who knows the format: with every hash after it made anew. */
async function rewrite({ sql }: Store, changed) {
  let previous = "";
  for (const old of await sql.query("select * from entries order by entry")) {
    const row = { ...(old.entry === changed.entry ? changed : old), previous };
    const data = row.data && Buffer.from(row.data);
    const hash = hashOf(row);
    await sql.query("update entries set body = ?, data = ?, previous = ?, hash = ? where entry = ?", [
      row.body,
      data,
      previous,
      hash,
      row.entry,
    ]);
    previous = hash;
  }
  await sql.query("update head set hash = ?", [previous]);
}

onEachDatabase("verify", (newStore) => {
  async function unguarded() {
    const store = await newStore();
    await publishTo(store.ledger, "2021-03-05");
    const early = await store.ledger.head();
    await publishTo(store.ledger, "2021-03-10");
    await store.removeGuards();
    return { ...store, early, head: await store.ledger.head() };
  }

  it("has a database that refuses to change or delete a row", async () => {
    const { ledger, sql } = await newStore();
    await publishTo(ledger, "2021-03-05");
    for (const statement of [
      "update entries set body = '{}' where entry = 2",
      "delete from entries where entry = 2",
      "delete from head",
      "insert into head values (1, 0, '')",
      "update head set entry = 1",
      sql.dialect === "sqlite" ? "insert or replace into entries select * from entries" : "truncate entries",
    ]) {
      await expect(sql.execute(statement), statement).rejects.toThrow("append-only");
    }
    expect(await ledger.verify({ load })).toMatchObject({
      indices: [{ index: "ALPHA", days: 5, skippedDays: 0 }],
    });
  });

  it("names an entry that is altered in any column", async () => {
    const store = await unguarded();
    const { ledger, sql } = store;
    const row = await entryOf(store, "rows", "2021-03");
    for (const [column, value] of Object.entries(row).filter(([name]) => name !== "entry")) {
      const original = column === "data" ? Buffer.from(value) : value;
      const altered = column === "data" ? Buffer.from("x") : column === "batch" ? 2 : `${value} `;
      await sql.query(`update entries set ${column} = ? where entry = ?`, [altered, row.entry]);
      await expect(ledger.verify({ load }), column).rejects.toThrow(`Entry ${row.entry} (`);
      await sql.query(`update entries set ${column} = ? where entry = ?`, [original, row.entry]);
    }
    await ledger.verify({ load });
  });

  it("names the first of two altered levels, and lets no command read one", async () => {
    const store = await unguarded();
    await store.sql.execute(
      "update entries set body = replace(body, '1000.00', '1000.01') where date in ('2021-03-03', '2021-03-09')",
    );
    const named = `Entry ${(await entryOf(store, "day", "2021-03-03")).entry} (day, ALPHA, 2021-03-03) does not match its hash`;
    await expect(store.ledger.verify({ load })).rejects.toThrow(named);
    await expect(recordsIn(store.ledger)).rejects.toThrow(named);
  });

  const copy = (entry: string) =>
    `insert into entries select ${entry}, batch, recorded_at, kind, subject, date, body, data, previous, hash from entries where entry = 3`;

  it.each([
    ["delete from entries where entry = 1", "Entry 1 is missing"],
    ["delete from entries where entry = 7", "Entry 7 is missing"],
    ["delete from entries where entry > 9", "Entry 10 is missing"],
    ["delete from entries", "Entry 1 is missing"],
    [copy("0"), "Entry 0 was inserted"],
    [copy("900"), /Entry 900 .* comes after the last/],
    ["update head set hash = 'x'", "does not have the hash that the table head names"],
    ["update head set entry = 5", /Entry 6 .* comes after the last/],
    ["delete from head", "head has 0 rows"],
    ["insert into head select * from head", "head has 2 rows"],
  ])("catches %s", async (statement, message) => {
    const { ledger, sql } = await unguarded();
    await sql.execute(statement);
    await expect(ledger.verify({ load })).rejects.toThrow(message);
  });

  it("does not publish on top of an end that was cut off", async () => {
    const { ledger, sql, early } = await unguarded();
    await sql.query("delete from entries where entry > ?", [early.entry]);
    await expect(publishTo(ledger, "2021-03-12")).rejects.toThrow("has been altered");
  });

  it("needs a noted hash to catch an end that was cut off with the head set back", async () => {
    const { ledger, sql, early, head } = await unguarded();
    await ledger.verify({ load, anchor: early.hash });
    await sql.query("delete from entries where entry > ?", [early.entry]);
    await sql.query("update head set entry = ?, hash = ?", [early.entry, early.hash]);
    await ledger.verify({ load });
    await expect(ledger.verify({ load, anchor: head.hash })).rejects.toThrow(
      `No entry has the hash ${head.hash}`,
    );
  });

  it("catches a level that was altered with all the hashes, by recalculating it", async () => {
    const store = await unguarded();
    const row = await entryOf(store, "day", "2021-03-09");
    await rewrite(store, { ...row, body: row.body.replace("1000.00", "1000.01") });
    await expect(store.ledger.verify({ load })).rejects.toThrow(
      `Entry ${row.entry} (day, ALPHA, 2021-03-09) differs from its recalculation on 2021-03-09: levels[ALPHA].level was 1000.01, is now 1000.00`,
    );
  });

  it("catches a state that was altered in the same way", async () => {
    const store = await unguarded();
    const row = await entryOf(store, "state", "2021-03-10");
    const state = gunzipSync(row.data).toString().replace('"shares":"5', '"shares":"6');
    await rewrite(store, { ...row, data: gzipSync(state) });
    await expect(store.ledger.verify({ load })).rejects.toThrow(
      `Entry ${row.entry} (state, ALPHA, 2021-03-10) differs`,
    );
  });

  it("recalculates a selection's reasons from the inputs of its own day", async () => {
    const { ledger } = await newStore();
    const sources = [{ plugin: "basket", params: { dearest: 2 } }];
    await publishTo(ledger, "2021-03-31", market(), sources);
    const [alpha] = await publishTo(ledger, "2021-04-30", market().security("D", { close: 1 }), sources);
    expect(alpha.days).toBe(22);
    expect(
      (await recordsIn(ledger)).flatMap(({ selections }) => selections.map(({ universe }) => universe)),
    ).toEqual([3, 3, 4]);
    await ledger.verify({ load });
  });
});
