import { describe, expect, it } from "vitest";
import { parseDay } from "../../src/index.js";
import { march, runBasket } from "../support/basket.js";

const [EVE, EX] = ["2021-03-02", "2021-03-03"];
const fromEx = { from: EX };

describe("prices in another currency", () => {
  /** A euro is 2 dollars before the ex-date, and 4 from it. */
  const withEuros = () => march().fx("EUR", "USD", 2).fx("EUR", "USD", 4, fromEx);

  it("convert for an exit at the rate before the ex-date", () => {
    const market = withEuros().action("A", EX, "takeover", { price: 60, currency: "EUR" });
    // 10 × 120 + 10 × 100.
    expect(runBasket(market).level(EX)).toBe("2200.00");
  });

  it("convert for rights and their dividend disadvantage", () => {
    const terms = { ratio: 1, price: 20, dividend_disadvantage: 10, currency: "EUR" };
    const market = withEuros().action("A", EX, "rights", terms).flat("A", null, fromEx);
    // (100 + 40) / 2, and with the disadvantage (100 + 60) / 2, at which 1000 buys 12.5.
    expect(market.build().on(parseDay(EX)).price("A")).toBe(70);
    expect(runBasket(market, { formula: "standard", dividendDisadvantage: true }).shares(EX).A).toBe(12.5);
  });

  it("decide whether a repurchase is taken up", () => {
    const market = withEuros().action("A", EX, "repurchase", { ratio: 0.2, price: 70, currency: "EUR" });
    // (100 − 140 × 0.2) / 0.8.
    expect(market.flat("A", null, fromEx).build().on(parseDay(EX)).price("A")).toBe(90);
  });

  it("convert into a spun-off child's currency, not its parent's", () => {
    const view = withEuros()
      .security("C", { currency: "EUR", close: null })
      .action("A", EX, "spin_off", { other_id: "C", ratio: 1, price: 30, currency: "USD" })
      .flat("A", null, fromEx)
      .build()
      .on(parseDay(EX));
    expect([view.price("C"), view.price("A")]).toEqual([15, 70]);
  });

  it("need a rate only where they are used", () => {
    const bid = { price: 60, currency: "CHF" };
    expect(runBasket(march().security("C").action("C", EX, "takeover", bid)).level(EX)).toBe("2000.00");
    expect(() => runBasket(march().action("A", EX, "takeover", bid))).toThrow(/CHF/);
  });
});

describe("rights and stock dividends of one day", () => {
  const both = (price) =>
    march()
      .action("A", EX, "stock_dividend", { ratio: 0.25 })
      .action("A", EX, "rights", { ratio: 0.75, price })
      .facts("A", { shares_outstanding: 1000 })
      .flat("A", null, fromEx);

  it("are one step", () => {
    // p* = (100 + 0.75 × 80) / 2 = 80. 20 shares are worth 600 more, so D = 2600 / 2000.
    const run = runBasket(both(80));
    expect([run.shares(EX).A, run.divisor(EX), run.level(EX)]).toEqual([20, "1.300000", "2000.00"]);
    expect(runBasket(both(80), { formula: "standard" }).shares(EX).A).toBe(12.5);
    const view = both(80).build().on(parseDay(EX));
    expect([view.price("A"), view.sharesOutstanding()("A")]).toEqual([80, 2000]);
  });

  it("leave out rights that nobody takes up", () => {
    const run = runBasket(both(110));
    expect([run.shares(EX).A, run.level(EX)]).toEqual([12.5, "2000.00"]);
    expect(run.adjustments(EX)).toMatchObject([{ type: "stock_dividend" }]);
    expect(both(110).build().on(parseDay(EX)).sharesOutstanding()("A")).toBe(1250);
  });

  it("restate an earlier dividend by the sum of the stock dividends", () => {
    const market = march()
      .action("A", EVE, "cash_dividend", { amount: 4 })
      .action("A", EX, "stock_dividend", { ratio: 0.4 })
      .action("A", EX, "stock_dividend", { ratio: 0.6 })
      .flat("A", 50, fromEx);
    // 4 / 2 over 50.
    expect(market.build().on(parseDay(EX)).dividendYield(parseDay("2021-03-01"))("A")).toBe(0.04);
    expect(runBasket(market).shares(EX).A).toBe(20);
  });
});
