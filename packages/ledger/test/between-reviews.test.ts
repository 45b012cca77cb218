import {
  basketCalculator,
  CALCULATOR,
  equalWeights,
  formatDay,
  Funnel,
  MAINTAINER,
  maintenance,
  parseDay,
  SELECTOR,
  weekdays,
  WEIGHTER,
} from "@indexwright/core";
import { expect, it } from "vitest";
import { onEachDatabase } from "./support/databases.js";
import { basket } from "./support/plugins.js";
import {
  ALPHA,
  AUTHORITY,
  backtest,
  cutAt,
  indexOf,
  market,
  production,
  recordsIn,
} from "./support/world.js";

/** The dearest two of what ALPHA holds, replaced and reweighed between reviews. */
const child = {
  ...basket,
  id: "CHILD",
  needs: () => ({ parents: ["ALPHA"] }),
  register(container) {
    const select = ({ market }) => {
      const ids = market.holdings("ALPHA").map(({ id }) => id);
      const ranking = Funnel.of(market, ids)
        .rank("Price", (id) => market.price(id))
        .selection().members;
      return { members: ranking.slice(0, 2), ranking, funnel: [] };
    };
    container.register(SELECTOR, { useValue: { select } });
    container.register(WEIGHTER, { useValue: { weigh: equalWeights } });
    container.register(MAINTAINER, { useValue: maintenance({ replace: true, reweighAbove: 0.6 }) });
    container.register(CALCULATOR, { useValue: basketCalculator() });
  },
};
const code = { plugins: { child } };
const load = async (source) => indexOf(source, code);
const CHILD = { plugin: "child", start: "2021-03-12" };

/** CHILD starts with A and D. D leaves while the review is pending, and A then doubles. */
const eventful = () =>
  market("2021-03-24")
    .security("D", { close: 90 })
    .security("E", { close: 80 })
    .members("pool", ["D", "E"])
    .action("D", "2021-03-16", "delisting")
    .flat("A", 200, { from: "2021-03-17" });

const entrants = (records) =>
  records.flatMap(({ changes = [] }) => changes.map(({ type, id = "all" }) => `${type} ${id}`));

onEachDatabase("an index with a parent and a maintainer", (newStore) => {
  const to = parseDay("2021-03-24");

  it("is published day by day as in a backtest, and verifies", async () => {
    const { ledger } = await newStore();
    for (const day of weekdays.between(parseDay("2021-03-11"), to)) {
      const known = cutAt(eventful().tables, formatDay(day));
      await ledger.publish(production(known, [CHILD, ALPHA], code), { to: day });
    }
    const records = await recordsIn(ledger);
    expect(entrants(records)).toEqual(["addition E", "revision E", "reweighting all"]);
    expect(records).toEqual(backtest(production(eventful(), [CHILD, ALPHA], code), "2021-03-24"));
    expect((await ledger.verify({ load })).indices).toMatchObject([
      { index: "ALPHA" },
      { index: "CHILD", days: 9 },
    ]);
  });

  it("is restated with its parent", async () => {
    const { ledger } = await newStore();
    await ledger.publish(production(eventful(), [CHILD, ALPHA], code), { to });
    const corrected = production(
      eventful().decision("ALPHA", "2021-03-03", "replace", { id: "E", other_id: "B" }),
      [CHILD, ALPHA],
      code,
    );
    await ledger.restate(corrected, { ...AUTHORITY, load });
    expect(await recordsIn(ledger)).toEqual(backtest(corrected, "2021-03-24"));
    // CHILD now starts with A and B, so D's exit is nothing to it.
    expect(entrants(await recordsIn(ledger))).toEqual(["reweighting all"]);
  });

  it("reads the holdings of a parent that was taken over", async () => {
    const { ledger } = await newStore();
    const shares = ["B", "E"].map((id) => ({ id, shares: "1" }));
    const books = [
      { series: "ALPHA", shares, divisor: "1" },
      { series: "ALPHA-EUR", level: "100" },
    ];
    const parent = { ...ALPHA, opening: { day: parseDay("2021-03-10"), books } };
    await ledger.publish(production(eventful(), [CHILD, parent], code), { to });
    const [first] = (await recordsIn(ledger)).filter(({ index }) => index === "CHILD");
    expect(first.selections[0].members.map(({ id }) => id)).toEqual(["B", "E"]);
  });
});
