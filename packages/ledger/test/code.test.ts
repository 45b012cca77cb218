import { IndexwrightError, parseDay, SELECTOR } from "@indexwright/core";
import { expect, it } from "vitest";
import { hashOf } from "../src/chain/entry.js";
import { CodeNeededError } from "../src/index.js";
import { onEachDatabase } from "./support/databases.js";
import { basket } from "./support/plugins.js";
import { ALPHA, AUTHORITY, indexOf, levelsIn, market, production, TWICE } from "./support/world.js";

const selecting = (alter) => ({
  ...basket,
  register(container, params) {
    const register = (token, { useValue }) =>
      container.register(token, {
        useValue: token === SELECTOR ? { select: (input) => alter(useValue.select(input), input) } : useValue,
      });
    basket.register({ register }, params);
  },
});

/** Plugins by the content of their code. `altered` holds A alone from the review of 12 March on. */
const CODE = {
  first: basket,
  commented: basket,
  figured: selecting((selection) => ({
    ...selection,
    members: selection.members.map((each) => ({ ...each, figures: { answer: 1 } })),
  })),
  altered: selecting((selection, { previous }) =>
    previous ? { ...selection, members: selection.members.slice(0, 1) } : selection,
  ),
};

const made = (source, content?: string) => ({
  ...indexOf(source, { plugins: { basket: CODE[content ?? "first"] } }),
  ...(content && { code: { plugin: { name: "basket", version: "1.0.0", content } } }),
});
const installed = (content?: string) => async (source) => made(source, content);
const nothing = async () => Promise.reject(new IndexwrightError("plugin", "It is not installed.", ""));
const orStored = (load) =>
  Object.assign((source) => load(source), {
    stored: async (source, code) => made(source, code.plugin.content),
  });

const using = (content?: string, sources = [ALPHA], data = market()) => ({
  ...production(data),
  indices: sources.map((source) => made(source, content)),
});
const to = (date: string) => ({ to: parseDay(date) });

onEachDatabase("a plugin's code", (newStore) => {
  /** 23 days. */
  async function march(content?: string) {
    const store = await newStore();
    await store.ledger.publish(using(content), to("2021-03-31"));
    return store;
  }

  it("is stored once, and a harmless change of it stops nothing", async () => {
    const { ledger, sql } = await newStore();
    const both = [ALPHA, { ...ALPHA, id: "BETA" }];
    await ledger.publish(using("first", both), to("2021-03-05"));
    const [alpha] = await ledger.publish(using("commented", both), to("2021-03-08"));
    expect(alpha).toMatchObject({
      days: 1,
      revision: { changes: [expect.stringMatching("a file of basket")] },
    });
    await ledger.publish(using("first", both), to("2021-03-09"));
    expect(await sql.query("select entry from entries where kind = 'code'")).toHaveLength(2);
    const { indices } = await ledger.verify({ load: installed("commented") });
    expect(indices[0]).toEqual({ index: "ALPHA", days: 7, skippedDays: 0, changedVersions: [] });
  });

  it("may carry other figures in a later release", async () => {
    const { ledger } = await march("first");
    const load = installed("figured");
    expect((await ledger.verify({ load })).indices[0]).toMatchObject({ days: 23, skippedDays: 0 });
    expect(await ledger.publish(using("figured"), to("2021-04-02"))).toMatchObject([{ days: 2 }]);
    expect((await ledger.verify({ load })).indices[0]).toMatchObject({ days: 25, skippedDays: 0 });
    expect(await (await ledger.read(load)).restatements("ALPHA")).toEqual([]);
  });

  it("is noticed if it alters a day, and proves that day only as stored", async () => {
    const { ledger } = await march("first");
    await ledger.publish(using("commented"), to("2021-03-31"));
    const [alpha] = await ledger.publish(using("altered"));
    expect(alpha.failure?.message).toMatch("The first day that would differ is 2021-03-12");
    const load = installed("altered");
    await expect(ledger.verify({ load })).rejects.toThrow(/recalculation on 2021-03-12.*--stored-code/);
    // The block of the backtest has ten days, and that of the live period thirteen.
    expect((await ledger.verify({ load: orStored(load) })).indices[0]).toMatchObject({
      days: 23,
      storedDays: 10,
    });
  });

  it("is not needed for levels and history, and is for baskets", async () => {
    const { ledger } = await march("first");
    const published = await ledger.read(nothing);
    expect(await published.levels("ALPHA")).toHaveLength(46);
    expect((await published.indices())[0].method.code?.plugin.version).toBe("1.0.0");
    expect(await published.history("ALPHA")).toEqual([]);
    await expect(published.standing("ALPHA")).rejects.toThrow(CodeNeededError);
    await expect(ledger.verify({ load: nothing })).rejects.toThrow(/cannot be recalculated.*--stored-code/);
    const day = await (await ledger.read(orStored(nothing))).day("ALPHA", parseDay("2021-03-16"));
    expect(day?.record.explanations).toHaveLength(2);
  });

  it.each([
    ["first", /--stored-code/],
    [undefined, undefined],
  ])("has to prove days that a restatement kept, if it is stored (%s)", async (content, refusal) => {
    const { ledger } = await march(content);
    const load = installed("altered");
    await ledger.restate(using("altered"), { ...AUTHORITY, load, from: parseDay("2021-03-15") });
    const verifying = ledger.verify({ load });
    if (refusal) await expect(verifying).rejects.toThrow(refusal);
    else expect((await verifying).indices[0]).toMatchObject({ skippedDays: 1 });
  });

  it("need not prove days that are superseded, which are counted", async () => {
    const { ledger } = await march("first");
    const load = installed("altered");
    await ledger.restate(using("altered"), { ...AUTHORITY, load });
    expect((await ledger.verify({ load })).indices[0]).toMatchObject({ skippedDays: 1 });
    expect((await ledger.verify({ load: orStored(load) })).indices[0]).toMatchObject({ skippedDays: 0 });
  });

  it("is rolled back with the days that it came with", async () => {
    const { ledger, sql } = await newStore();
    await ledger.publish(using("first"), { ...to("2021-03-05"), dryRun: true });
    expect(await sql.query("select entry from entries")).toEqual([]);
  });

  it("proves a day from its own inputs, although later ones give it", async () => {
    const { ledger, sql, removeGuards } = await newStore();
    await ledger.publish(using("first"), to("2021-03-05"));
    const corrected = using("first", [ALPHA], market().closes("A", { "2021-03-04": 110 }));
    await ledger.restate(corrected, { ...AUTHORITY, load: installed("first") });
    await removeGuards();
    // The first version of the day is made to look as if it had been right, with every hash after it made anew.
    const rows = await sql.query("select * from entries order by entry");
    const [old, restated] = rows.filter(({ kind, date }) => kind === "day" && date === "2021-03-04");
    let previous = "";
    for (const row of rows) {
      const body = row === old ? restated.body : row.body;
      const hash = hashOf({ ...row, body, previous });
      const values = [body, previous, hash, row.entry];
      await sql.query("update entries set body = ?, previous = ?, hash = ? where entry = ?", values);
      previous = hash;
    }
    await sql.query("update head set hash = ?", [previous]);
    await expect(ledger.verify({ load: installed("first") })).rejects.toThrow("was 1050.00, is now 1000.00");
  });

  it("gets no altered level of an underlying to calculate from", async () => {
    const { ledger, sql, removeGuards } = await march("first");
    await removeGuards();
    await sql.execute(
      "update entries set body = replace(body, '1000.00', '1000.01') where date = '2021-03-03'",
    );
    await expect(ledger.publish(using("first", [ALPHA, TWICE]))).rejects.toThrow("does not match its hash");
    await expect(levelsIn(ledger)).rejects.toThrow("does not match its hash");
  });
});
