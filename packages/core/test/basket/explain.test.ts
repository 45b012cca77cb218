import { inventedMarket } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";
import { calculate, configureIndex, datasetFromRows, Market, parseDay, sum } from "../../src/index.js";
import { basketPlugin, march } from "../support/basket.js";
import { everything } from "../support/everything.js";

function explain(market, date, options) {
  const records = [
    ...calculate([configureIndex({ plugin: basketPlugin(options) })], market.build(), { explain: true }),
  ];
  return records.find(({ day }) => day === parseDay(date)).explanations;
}

describe("a day's move", () => {
  it("is split into price, currency and distributions", () => {
    const market = march()
      .security("E", { currency: "EUR" })
      .fx("EUR", "USD", 1)
      .fx("EUR", "USD", 1.1, { from: "2021-03-03" })
      .flat("E", 120, { from: "2021-03-03" })
      .action("A", "2021-03-03", "cash_dividend", { amount: 40 })
      .flat("A", 60, { from: "2021-03-03" });
    const [gross, , price] = explain(market, "2021-03-03", { weights: { A: 0.5, E: 0.5 } });
    // D = 0.8. E gains 200 in price, and then 120 by the rate; A pays out the 400 that it loses.
    expect(gross.contributions).toEqual([
      { id: "A", price: -500, currency: 0, distributions: 500 },
      { id: "E", price: 250, currency: 150, distributions: 0 },
    ]);
    expect([gross.previous.level, gross.level]).toEqual(["2000", "2400"]);
    expect(price.ignored).toMatchObject([{ id: "A", type: "cash_dividend" }]);
  });

  it("has nothing from a spin-off at its theoretical price", () => {
    const market = march()
      .security("C", { close: 40 })
      .action("A", "2021-03-03", "spin_off", { other_id: "C", ratio: 0.5 })
      .flat("A", 80, { from: "2021-03-03" });
    expect(explain(market, "2021-03-03")[0].contributions.map(({ price }) => price)).toEqual([0, 0, 0]);
  });

  it.each([
    { onExit: "merge", onInsolvency: "hold-or-zero", fixing: true, rebalanceSteps: () => 5 },
    { onExit: "freeze", onInsolvency: "hold" },
    { formula: "standard", onExit: "merge" },
  ])("adds up on every day of an invented market, under %j", (rules) => {
    const { tables, start } = inventedMarket({ size: 33, to: "2021-08-31" });
    const index = configureIndex({ plugin: everything(rules), start: parseDay(start) });
    const records = [...calculate([index], Market.of(datasetFromRows(tables)), { explain: true })];
    const types = new Set(records.flatMap(({ adjustments }) => adjustments.map(({ type }) => type)));
    expect([...types]).toEqual(expect.arrayContaining(["rights", "spin_off", "rebalance", "cash_dividend"]));
    records.slice(1).forEach(({ explanations }, at) => {
      explanations.forEach(({ previous, level, contributions, effects }, series) => {
        const parts = [
          ...contributions.map((each) => each.price + each.currency + each.distributions),
          ...effects.map(({ points }) => points),
        ];
        expect(Number(previous.level)).toBeCloseTo(Number(records[at].explanations[series].level), 9);
        expect(Number(previous.level) + sum(parts)).toBeCloseTo(Number(level), 9);
      });
    });
  });
});
