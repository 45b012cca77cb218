import { runIndex } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";
import { calculate, column, configureIndex, defineTable, parseDay, z } from "../../src/index.js";
import { basketPlugin, march, runBasket } from "../support/basket.js";

const [FIRST, EVE, EX, NEXT] = ["2021-03-01", "2021-03-02", "2021-03-03", "2021-03-04"];

/** A, at 100 dollars, becomes two shares of N at 25 euros, each euro being 2 dollars. */
function moved(on = EX) {
  return march()
    .security("N", { exchange: "XLON", currency: "EUR", close: null })
    .fx("EUR", "USD", 2)
    .action("A", on, "rename", { other_id: "N", ratio: 2 })
    .flat("A", null, { from: on })
    .flat("N", 25, { from: on });
}

describe("a renamed holding", () => {
  it.each(["divisor", "standard"])("goes on under the %s formula, and explains its move", (formula) => {
    const market = moved().flat("N", 30, { from: EX }).fx("EUR", "USD", 2.5, { from: EX });
    const run = runBasket(market, { formula });
    // 20 × 30 × 2.5 + 1000, of which 20 × 5 × 2 is the price's and 20 × 30 × 0.5 the euro's.
    expect([run.shares(EX), run.level(EX)]).toEqual([{ B: 10, N: 20 }, "2500.00"]);
    const index = configureIndex({ plugin: basketPlugin({ formula }) });
    const records = [...calculate([index], market.build(), { explain: true })];
    const { contributions } = records.find(({ day }) => day === parseDay(EX)).explanations[0];
    expect(contributions).toMatchObject([
      { id: "A", price: 0 },
      { id: "B", price: 0 },
      { id: "N", price: 200, currency: 300 },
    ]);
  });

  it("changes no earlier day", () => {
    const before = ({ records }) => records.filter(({ day }) => day < parseDay("2021-03-18"));
    expect(before(runBasket(moved("2021-03-18")))).toEqual(before(runBasket(march())));
  });

  it("takes the old id's actions of the day before the new id's", () => {
    const market = moved()
      .action("N", EX, "cash_dividend", { amount: 2.5 })
      .action("A", EX, "split", { ratio: 2 })
      .flat("N", null, { from: EX });
    // 40 shares at 12.5 euros pay 200 dollars, and are left at 10 euros.
    const run = runBasket(market);
    expect([run.shares(EX).N, run.divisor(EX), run.level(EX)]).toEqual([40, "0.900000", "2000.00"]);
  });

  it("follows a chain", () => {
    const market = moved()
      .security("Z", { close: null })
      .action("N", NEXT, "rename", { other_id: "Z", ratio: 0.25 })
      .flat("N", null, { from: NEXT })
      .flat("Z", 220, { from: "2021-03-05" });
    const run = runBasket(market);
    expect([run.level(NEXT), run.level("2021-03-05"), run.shares("2021-03-16").Z]).toEqual([
      "2000.00",
      "2100.00",
      expect.closeTo(1050 / 220, 9),
    ]);
  });

  it.each(["2021-03-12", "2021-03-15"])("keeps its pending weight and its drift, renamed on %s", (on) => {
    // The euro has risen from 1 to 2 before the rename, which is nothing to a holder of dollars. N then triples.
    const market = moved(on).fx("EUR", "USD", 1, { to: "2021-03-10" }).flat("N", 75, { from: on });
    // A quarter tripled is half of 4000, at 150 dollars a share.
    const { N, B } = runBasket(market, { later: { A: 0.25, B: 0.75 }, fixing: true }).shares("2021-03-16");
    expect([N, B]).toEqual([expect.closeTo(2000 / 150, 9), expect.closeTo(20, 9)]);
  });

  it("stays out of a pending review if the committee removed it under its old id", () => {
    const market = moved("2021-03-12").decision("X", "2021-03-11", "remove", { id: "A" });
    expect(Object.keys(runBasket(market).shares("2021-03-16"))).toEqual(["B"]);
  });

  it("is still owed its true-up", () => {
    const dividend = { amount: 10, final_amount: 20, confirmed_on: NEXT };
    const run = runBasket(moved().action("A", EVE, "cash_dividend", dividend), { trueUp: "corrected" });
    // D = 0.95, and then × 2000 / (2000 + 100).
    expect(run.divisor("2021-03-16")).toBe("0.904762");
  });

  it("stays insolvent", () => {
    const market = moved().action("A", EVE, "insolvency").flat("N", null, { from: NEXT });
    const run = runBasket(market, { onInsolvency: "hold-or-zero" });
    expect([run.level(EX), run.level(NEXT)]).toEqual(["2000.00", "1000.00"]);
  });

  it("is refused where the new id is held, and under its old id in an opening state", () => {
    expect(() => runBasket(march().action("A", EX, "rename", { other_id: "B" }))).toThrow(/already holds/);
    const opening = {
      day: parseDay(NEXT),
      books: [{ series: "X", divisor: 1, shares: [{ id: "A", shares: 1 }] }],
    };
    const plugin = basketPlugin({ series: [{ currency: "USD", returns: "gross" }] });
    expect(() => runIndex({ plugin, opening }, moved())).toThrow(/renamed N/);
  });
});

describe("a renamed security", () => {
  const notes = defineTable("notes", z.object({ date: column.day, id: z.string() }), {
    key: ["id", "date"],
    datedBy: "date",
  });
  const market = moved()
    .facts("A", { shares_outstanding: 1000, sector: "Tools" })
    .members("L", ["A"])
    .rows("notes", [{ date: FIRST, id: "A" }])
    .action("A", EVE, "cash_dividend", { amount: 5 })
    .build([notes]);
  const [before, view, after] = [market.on(parseDay(EVE)), market.on(parseDay(NEXT)), parseDay(FIRST)];
  const idsIn = (each) => [each.ids(), each.members("L"), each.rows(notes).map(({ id }) => id)];

  it("has one id on each day", () => {
    expect(idsIn(before)).toEqual([["A", "B"], ["A"], ["A"]]);
    expect(idsIn(view)).toEqual([["B", "N"], ["N"], ["N"]]);
    expect([before.price("N"), before.security("A").renamedTo]).toEqual([undefined, undefined]);
  });

  it("keeps its facts, its company and its history", () => {
    expect([view.text("sector")("N"), view.security("N").company]).toEqual(["Tools", "A"]);
    expect([view.sharesOutstanding()("N"), view.marketCap("USD")("N")]).toEqual([2000, 100_000]);
    expect([view.priceReturn(after)("N"), view.volatility(after)("N")]).toEqual([0, 0]);
    expect([view.dividendYield(after)("N"), view.realisedDividendYield(after)("N")]).toEqual([0.05, 0.05]);
    // A million shares a day, at 100, 50 and 50 dollars.
    expect([view.adv(after, "USD")("N"), view.advOverFullDays(after, "USD")("N")]).toEqual([
      2e8 / 3,
      2e8 / 3,
    ]);
  });

  it("is as it then was in an earlier view", () => {
    const then = view.on(after);
    expect([then.price("N"), then.security("N").currency, then.sharesOutstanding()("N")]).toEqual([
      100,
      "USD",
      1000,
    ]);
  });

  it.each([
    ["a return to its id", ["N", NEXT, "rename", { other_id: "A" }], /names A, but A is renamed N/],
    ["a swap", ["N", EX, "rename", { other_id: "A" }], /id of its own/],
    ["a second rename to the id", ["B", NEXT, "rename", { other_id: "N" }], /as well/],
    ["a later action under the old id", ["A", NEXT, "split", { ratio: 2 }], /write that id/],
    ["an earlier action under the new id", ["N", EVE, "split", { ratio: 2 }], /Write A/],
    ["an unknown new id", ["B", NEXT, "rename", { other_id: "Q" }], /not in the securities table/],
  ])("refuses %s", (_, action, message) => {
    expect(() =>
      moved()
        .action(...action)
        .build(),
    ).toThrow(message);
  });
});
