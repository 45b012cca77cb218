import { describe, expect, it } from "vitest";
import { names, newYork, ranked, run } from "./support/market.js";

const GUIDELINE = { cap: 0.05, capPerAdv: 1e-9 };
const equals = (count) => ranked(newYork().security(names(count)), names(count));

describe("the weights", () => {
  it("go by the cube root of capitalisation, times a beta that falls by 0.5/99 a place", () => {
    // ∛(1bn) × 1 against ∛(8bn) × 197/198, or 198 against 394.
    const weights = run(equals(2).flat("N2", 800)).weights();
    expect(weights).toEqual({ N1: expect.closeTo(198 / 592, 12), N2: expect.closeTo(394 / 592, 12) });
  });

  it("of 100 equal companies fall from 1 to 0.5, over a sum of 75", () => {
    const { N1, N100 } = run(equals(100), { ...GUIDELINE, perCategory: 100 }).weights();
    expect([N1 * 75, N100 * 75]).toEqual([expect.closeTo(1, 12), expect.closeTo(0.5, 12)]);
  });

  it("are held to 5%, to value traded × 10⁻⁹, and to 0.1% at least", () => {
    // N1 is a million times larger, so its cube root is 100 times that of the rest. N2 trades $10m a day.
    const market = equals(30)
      .facts("N1", { shares_outstanding: 1e13 }, "2020-08-03")
      .flat("N2", { close: 100, volume: 100_000 });
    // N3's is a hundredth, and 27 share the rest.
    market.facts("N3", { shares_outstanding: 10 }, "2020-08-03");
    const weights = run(market, { ...GUIDELINE, lowestBeta: 1, minMarketCap: 0 }).weights();
    expect(weights).toMatchObject({
      N1: 0.05,
      N2: expect.closeTo(0.01, 12),
      N3: 0.001,
      N30: expect.closeTo(0.939 / 27, 12),
    });
  });

  it("cannot be found if the caps sum to less than 100%", () => {
    expect(() => run(equals(19), GUIDELINE)).toThrow(/SOLFRE.*2020-08-07: .*19 members sum to 95%, 5% short/);
  });
});

describe("the three series", () => {
  // Half each in N1 and N2. N1 pays $10, or $7 after tax, and then rises from 90 to 180.
  function levels(exDate, type = "cash_dividend") {
    const market = ranked(newYork("2020-10-20").security(names(2)), names(2))
      .action("N1", exDate, type, { amount: 10 })
      .flat("N1", 90, { from: exDate })
      .closes("N1", { "2020-10-20": 180 });
    const result = run(market, { lowestBeta: 1 });
    return ["SOLFREP", "SOLFREN", "SOLFRET"].map((series) => result.level("2020-10-20", series));
  }

  it("reinvest across the basket from the live date", () => {
    // 1400 over divisors of 1, 0.965 and 0.95.
    expect(levels("2020-10-16")).toEqual(["1400.00", "1450.78", "1473.68"]);
  });

  it("reinvest in the paying share before it", () => {
    // 500 + 900 × 1, 100/93 and 100/90.
    expect(levels("2020-10-15")).toEqual(["1400.00", "1467.74", "1500.00"]);
  });

  it("all take a special dividend, and the price series takes it net", () => {
    expect(levels("2020-10-16", "special_dividend")).toEqual(["1450.78", "1450.78", "1473.68"]);
  });
});

describe("between two selections", () => {
  const pair = () => ranked(newYork("2020-11-24").security(names(2)), names(2));

  it("the shares are those fixed on the selection day", () => {
    // N1 doubles before the rebalance, and so enters with two thirds. It doubles again: 1500 × 5/3.
    const market = pair().flat("N1", 200, { from: "2020-11-10" }).closes("N1", { "2020-11-24": 400 });
    expect(run(market, { lowestBeta: 1 }).level("2020-11-24")).toBe("2500.00");
  });

  it("an insolvent company leaves at once, at its exit price", () => {
    // Half is lost, and the rest is in N1, which gains 10%.
    const market = pair()
      .action("N2", "2020-10-20", "insolvency", { price: 0 })
      .closes("N1", { "2020-10-21": 110 });
    const levels = run(market, { lowestBeta: 1 }).levels();
    expect(levels).toMatchObject({ "2020-10-20": "500.00", "2020-10-21": "550.00" });
  });
});
