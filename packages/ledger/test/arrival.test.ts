import { parseDay } from "@indexwright/core";
import { expect, it } from "vitest";
import { onEachDatabase } from "./support/databases.js";
import {
  ALPHA,
  AUTHORITY,
  levelsIn,
  load,
  market,
  production,
  publishTo,
  restate,
  TWICE,
} from "./support/world.js";

const LATE = { from: "2021-03-09" };

onEachDatabase("data that has not all arrived", (newStore) => {
  it("stops before a day on which an open exchange with a holding has no close", async () => {
    const { ledger } = await newStore();
    const [alpha] = await publishTo(ledger, "2021-03-10", market("2021-03-10").flat("C", null, LATE));
    expect(alpha.failure.message).toContain(
      "2021-03-09 has not all arrived: no close on XETR (the last is of 2021-03-08)",
    );
    expect(alpha.through).toBe(parseDay("2021-03-08"));
    expect(await publishTo(ledger, "2021-03-10", market("2021-03-10"))).toMatchObject([{ days: 2 }]);
  });

  it("stops before an exit whose price converts at a rate that is not yet there", async () => {
    const { ledger } = await newStore();
    const bid = market("2021-03-10")
      .fx("CHF", "USD", 1.1, { to: "2021-03-05" })
      .action("A", "2021-03-09", "takeover", { price: 90, currency: "CHF" });
    const [alpha] = await publishTo(ledger, "2021-03-10", bid);
    expect(alpha.failure.message).toContain("no CHF/USD spot rate (the last is of 2021-03-05)");
    expect(alpha.through).toBe(parseDay("2021-03-08"));
  });

  it.each([
    ["the exchange has a later close", () => market("2021-03-10").closes("C", { "2021-03-09": null })],
    ["another security of the exchange has a close", () => market("2021-03-10").flat("A", null, LATE)],
    [
      "nothing is held on the exchange",
      () => market("2021-03-10").security("L", { exchange: "XLON" }).flat("L", null, LATE),
    ],
    ["the rate is not needed", () => market("2021-03-10").fx("EUR", "CHF", 1.1, { to: "2021-03-03" })],
    [
      "the rate has a later quote",
      () => market("2021-03-10").fx("EUR", "USD", null, { ...LATE, to: "2021-03-09" }),
    ],
    [
      "the exchange is closed or disrupted",
      () =>
        market("2021-03-10").rows("calendars", [
          { exchange: "XETR", date: "2021-03-09", status: "closed" },
          { exchange: "XETR", date: "2021-03-10", status: "disrupted" },
        ]),
    ],
  ])("goes on if %s", async (_, data) => {
    const { ledger } = await newStore();
    expect(await publishTo(ledger, "2021-03-10", data())).toMatchObject([{ days: 8 }]);
  });

  it("needs the exchange of a security that is bought at the close, and not that of one which was sold", async () => {
    const { ledger } = await newStore();
    const data = (londonTo: string) =>
      market("2021-03-12")
        .security("L", { exchange: "XLON", close: null })
        .flat("L", 10, { to: londonTo })
        .flat("C", null, { from: "2021-03-10" })
        .decision("ALPHA", "2021-03-09", "replace", { id: "C", other_id: "L" });
    const [refused] = await publishTo(ledger, "2021-03-12", data("2021-03-08"));
    expect(refused.failure.message).toContain("2021-03-09 has not all arrived: no close on XLON");
    expect(await publishTo(ledger, "2021-03-12", data("2021-03-12"))).toMatchObject([{ days: 4 }]);
  });

  it("stops before a day whose spot rate or forward is needed and absent", async () => {
    const { ledger } = await newStore();
    const sources = [ALPHA, { ...TWICE, params: { readsForward: true } }];
    const data = market("2021-03-10")
      .fx("EUR", "USD", 1.25, LATE)
      .fx("EUR", "USD", null, { from: "2021-03-10" });
    const [alpha, twice] = await publishTo(ledger, "2021-03-10", data, sources);
    expect(alpha.failure.message).toMatch(
      /2021-03-10 has not all arrived: no EUR\/USD spot rate \(the last is of 2021-03-09\)\./,
    );
    expect(twice.failure.message).toMatch(/2021-03-09 has not all arrived: no EUR\/USD forward rate/);
  });

  it("goes on when told to, records who said so and why, and notices the data when it comes", async () => {
    const { ledger, sql } = await newStore();
    const incomplete = production(market("2021-03-09").flat("C", null, LATE));
    await ledger.publish(incomplete, { allowIncomplete: AUTHORITY });
    expect(await sql.query("select index_id, date, reason, author from overrides")).toEqual([
      { index_id: "ALPHA", date: "2021-03-09", ...AUTHORITY },
    ]);
    expect(await (await ledger.read(load)).overrides("ALPHA")).toMatchObject([
      { missing: ["no close on XETR (the last is of 2021-03-08)"] },
    ]);

    const complete = market("2021-03-10").closes("C", { "2021-03-09": 44 });
    expect((await publishTo(ledger, "2021-03-10", complete))[0].failure.message).toContain(
      "prices C 2021-03-09: added, close 44",
    );
    await restate(ledger, complete);
    expect((await levelsIn(ledger))["2021-03-09"]).toBe("1050.00");
    await ledger.verify({ load });
  });

  it("does not let an override run far past the data", async () => {
    const { ledger } = await newStore();
    const options = { to: parseDay("2022-03-09"), allowIncomplete: AUTHORITY };
    const [alpha] = await ledger.publish(production(market("2021-03-09")), options);
    expect(alpha).toMatchObject({ days: 0, failure: { reason: "config" } });
  });
});
