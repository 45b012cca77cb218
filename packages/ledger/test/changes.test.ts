import { expect, it } from "vitest";
import { onEachDatabase } from "./support/databases.js";
import { ALPHA, levelsIn, load, market, production, publishTo, TWICE } from "./support/world.js";

/** A market that is changed in one row of a table. */
function edited(data, table: string, edit) {
  const { tables } = data;
  return { ...tables, [table]: tables[table].map((row) => ({ ...row, ...edit(row) })) };
}

const withDividend = () => market().action("A", "2021-03-03", "cash_dividend", { amount: 1 });

onEachDatabase("changes behind published days", (newStore) => {
  async function afterMarch(data = market()) {
    const store = await newStore();
    await publishTo(store.ledger, "2021-03-10", data, [ALPHA, TWICE]);
    await publishTo(store.ledger, "2021-03-31", data, [ALPHA, TWICE]);
    return store;
  }

  it.each([
    [
      "a close",
      () => market().closes("A", { "2021-03-04": 110 }),
      "prices A 2021-03-04: close was 100, is now 110",
    ],
    [
      "a rate",
      () => market().fx("EUR", "USD", 1.3, { from: "2021-03-04", to: "2021-03-04", forward: 1.26 }),
      "fx EUR USD 2021-03-04: spot was 1.25, is now 1.3",
    ],
    ["a late action", withDividend, "actions A 2021-03-03 cash_dividend: added, amount 1"],
    [
      "a late decision",
      () => market().decision("ALPHA", "2021-03-31", "remove", { id: "A" }),
      "decisions ALPHA 2021-03-31 remove A: added",
    ],
    [
      "the end of a membership",
      () => edited(market(), "members", ({ id }) => id === "A" && { to: "2021-03-11" }),
      "members pool A 2021-02-01: to was blank, is now 2021-03-11",
    ],
    [
      "a currency",
      () => edited(market(), "securities", () => ({ currency: "USD" })),
      "securities C: currency was EUR, is now USD",
    ],
    ["a table that is gone", () => ({ ...market().tables, fx: undefined }), "it cannot be calculated"],
  ])("refuses %s that would alter them, and writes nothing", async (_, data, named) => {
    const { ledger } = await afterMarch();
    const head = await ledger.head();
    const [alpha] = await publishTo(ledger, "2021-04-30", data());
    expect(alpha.failure.message).toContain(named);
    expect(alpha.failure.message).toContain("indexwright restate");
    expect(await ledger.head()).toEqual(head);
  });

  it("names the first level that would differ, and a held security before a flood of others", async () => {
    const many = Array.from({ length: 30 }, (_, at) => `AA${at}`);
    const { ledger } = await afterMarch();
    const [alpha] = await publishTo(
      ledger,
      "2021-04-30",
      market().security(many).closes("C", { "2021-03-16": 44 }),
    );
    expect(alpha.failure.message).toContain("changed:\n  prices C 2021-03-16: close was 40, is now 44\n");
    expect(alpha.failure.message).toContain("2021-03-16: levels[ALPHA].level was 1000.00, is now 1050.00");
  });

  it.each([
    [
      "the close of a security that is not held",
      () => withDividend().closes("B", { "2021-03-04": 99 }),
      "prices B 2021-03-04: close was 100, is now 99",
    ],
    ["a new security with its history", () => withDividend().security("AA"), "securities AA: added"],
    [
      "a holiday of another exchange",
      () => withDividend().rows("calendars", [{ exchange: "XLON", date: "2021-07-01", status: "closed" }]),
      "calendars XLON 2021-07-01",
    ],
  ])("records %s, and goes on", async (_, data, named) => {
    const { ledger } = await afterMarch(withDividend());
    const [alpha, twice] = await publishTo(ledger, "2021-04-01", data(), [ALPHA, TWICE]);
    expect(alpha.revision.changes.join("\n")).toContain(named);
    expect([alpha.days, twice.days]).toEqual([1, 1]);
    expect((await publishTo(ledger, "2021-04-05", data()))[0].revision).toBeUndefined();
    await ledger.verify({ load });
  });

  it.each([
    [
      "a membership that gets its end",
      () => edited(withDividend(), "members", ({ id }) => id === "A" && { to: "2021-03-31" }),
    ],
    [
      "a dividend that gets its final amount",
      () => edited(withDividend(), "actions", () => ({ final_amount: 2, confirmed_on: "2021-04-01" })),
    ],
    ["an action that is announced", () => withDividend().action("C", "2021-04-20", "split", { ratio: 2 })],
    ["another index's decision", () => withDividend().decision("BETA", "2021-03-02", "terminate")],
    [
      "a security that is yet to be listed",
      () => withDividend().security("AA", { close: null }).flat("AA", 5, { from: "2021-04-01" }),
    ],
  ])("takes %s for no change to the past", async (_, data) => {
    const { ledger } = await afterMarch(withDividend());
    const [alpha] = await publishTo(ledger, "2021-04-01", data());
    expect(alpha.days).toBe(1);
    expect(alpha.revision).toBeUndefined();
    await ledger.verify({ load });
  });

  it("refuses parameters that alter the past, and takes them as a change from a later day", async () => {
    const data = market().members("other", ["B"]).flat("B", 120, { from: "2021-04-19" });
    const { ledger } = await afterMarch(data);
    const [refused] = await publishTo(ledger, "2021-04-30", data, [{ ...ALPHA, params: { list: "other" } }]);
    expect(refused.failure.message).toContain("params.list was pool, is now other");

    const from = (date: string) => [{ ...ALPHA, changes: [{ from: date, params: { list: "other" } }] }];
    expect((await publishTo(ledger, "2021-04-30", data, from("2021-03-05")))[0].failure.message).toContain(
      "changes[2021-03-05]",
    );
    await publishTo(ledger, "2021-04-30", data, from("2021-04-01"));
    expect(await levelsIn(ledger)).toMatchObject({ "2021-04-16": "1000.00", "2021-04-19": "1200.00" });
    await ledger.verify({ load });
  });

  it("finds a corrected close among more changed rows than it lists", async () => {
    const many = Array.from({ length: 230 }, (_, at) => `AA${at}`);
    const { ledger } = await afterMarch(market().security(many));
    const redelivered = market().security(many, { close: 99 }).closes("C", { "2021-03-02": 44 });
    const [alpha] = await publishTo(ledger, "2021-04-30", redelivered);
    expect(alpha.failure.message).toContain("The first day that would differ is 2021-03-02");
  });

  it("records a plugin's new version that leaves the past alone", async () => {
    const { ledger } = await afterMarch();
    const [alpha] = await ledger.publish(production(market(), [ALPHA], { version: "1.1.0" }));
    expect(alpha).toMatchObject({
      days: 22,
      revision: { changes: ["versions.basket was 1.0.0, is now 1.1.0"] },
    });
  });
});
