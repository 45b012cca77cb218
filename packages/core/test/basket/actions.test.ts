import { describe, expect, it } from "vitest";
import { march, runBasket } from "../support/basket.js";

const EX = "2021-03-03";
const fromEx = { from: EX };

describe("dividends", () => {
  it("go to the divisor gross, net, or not at all", () => {
    const market = march()
      .withholding("US", 0.3, "2021-03-02")
      .action("A", EX, "cash_dividend", { amount: 10 });
    const run = runBasket(market.flat("A", 90, fromEx));
    // V falls from 2000 to 1900. Gross D = 1900/2000; net D = (2000 − 70)/2000; 1900/0.965 = 1968.912.
    expect(["X", "XN", "XP"].map((series) => run.divisor(EX, series))).toEqual([
      "0.950000",
      "0.965000",
      "1.000000",
    ]);
    expect(["X", "XN", "XP"].map((series) => run.level(EX, series))).toEqual([
      "2000.00",
      "1968.91",
      "1900.00",
    ]);
    expect(run.adjustments(EX)).toMatchObject([
      { id: "A", type: "cash_dividend", before: "10", after: "10" },
      { type: "corporate_actions", before: "1.000000", after: "0.950000" },
    ]);
  });

  it("buy more of the payer under the standard formula", () => {
    const market = march().action("A", EX, "cash_dividend", { amount: 20 }).flat("A", 80, fromEx);
    const run = runBasket(market, { formula: "standard" });
    // 10 × 100/(100 − 20).
    expect(run.shares(EX)).toEqual({ A: 12.5, B: 10 });
    expect([run.level(EX), run.divisor(EX)]).toEqual(["2000.00", "1"]);
  });

  it("use the standard formula before a given day, and the divisor from it", () => {
    const market = march()
      .action("A", "2021-03-02", "cash_dividend", { amount: 20 })
      .flat("A", 80, { from: "2021-03-02" })
      .action("B", EX, "cash_dividend", { amount: 20 })
      .flat("B", 80, fromEx);
    const run = runBasket(market, { standardBefore: Date.parse(EX) / 86_400_000 });
    expect(run.shares(EX)).toEqual({ A: 12.5, B: 10 });
    expect([run.divisor("2021-03-02"), run.divisor(EX)]).toEqual(["1.000000", "0.900000"]);
  });

  it("count 5 in a price version and 6 in a gross one, of an ordinary 1 and a special 5", () => {
    const market = march()
      .action("A", EX, "special_dividend", { amount: 5 })
      .action("A", EX, "cash_dividend", { amount: 1 })
      .flat("A", 94, fromEx);
    const run = runBasket(market);
    expect([run.divisor(EX, "XP"), run.divisor(EX)]).toEqual(["0.975000", "0.970000"]);
  });

  it("take the row's own withholding before the country's", () => {
    const market = march().action("A", EX, "cash_dividend", { amount: 10, withholding: 0.5 });
    expect(runBasket(market).divisor(EX, "XN")).toBe("0.975000");
  });

  it("are refused without a withholding rate, which is never taken for 0", () => {
    const market = march().security("C", { country: "CH" }).action("C", EX, "cash_dividend", { amount: 1 });
    expect(() => runBasket(market, { weights: { C: 1 } })).toThrow(
      /C, 2021-03-03: There is no withholding rate for CH/,
    );
  });

  it("in pounds fit a price in pence", () => {
    const market = march()
      .security("L", { exchange: "XLON", currency: "GBp", close: 4082 })
      .fx("GBP", "USD", 1.25)
      .action("L", EX, "cash_dividend", { amount: 0.4, currency: "GBP" })
      .flat("L", 4042, fromEx);
    for (const formula of ["divisor", "standard"]) {
      expect(runBasket(market, { weights: { L: 1 }, initialDivisor: 1e9, formula }).level(EX)).toBe(
        "2000.00",
      );
    }
  });

  it("in won on a stock in dollars convert at the won's rate of the day before", () => {
    const market = march()
      .fx("USD", "KRW", 1000)
      .fx("USD", "KRW", 2000, fromEx)
      .action("A", EX, "cash_dividend", { amount: 5000, currency: "KRW" });
    // 10 × 5000/1000 = 50 of 2000.
    expect(runBasket(market).divisor(EX)).toBe("0.975000");
  });

  it("with an ex-date on a weekend apply once, on Monday", () => {
    const run = runBasket(march().action("A", "2021-03-06", "cash_dividend", { amount: 10 }));
    const divisors = ["2021-03-05", "2021-03-08", "2021-03-09"].map((date) => run.divisor(date));
    expect(divisors).toEqual(["1.000000", "0.950000", "0.950000"]);
  });

  it("above the price are an error with the row", () => {
    const market = march().action("A", EX, "cash_dividend", { amount: 150 });
    expect(() => runBasket(market)).toThrow(/actions row 1, A, 2021-03-03: .* from 100 to -50/);
  });
});

describe("a split", () => {
  it.each([[["split", "cash_dividend"]], [["cash_dividend", "split"]]])(
    "follows the day's dividend, given as %j",
    (types) => {
      const market = march().flat("A", 49, fromEx);
      for (const type of types) market.action("A", EX, type, type === "split" ? { ratio: 2 } : { amount: 2 });
      const run = runBasket(market, { weights: { A: 1 } });
      expect([run.level(EX), run.level(EX, "XP")]).toEqual(["2000.00", "1960.00"]);
    },
  );

  it("on a day without a close leaves the level alone", () => {
    const market = march()
      .action("A", EX, "split", { ratio: 2 })
      .flat("A", 50, fromEx)
      .closes("A", { [EX]: null });
    const run = runBasket(market);
    expect([run.level(EX), run.level("2021-03-04"), run.shares(EX).A]).toEqual(["2000.00", "2000.00", 20]);
  });
});

describe.each([
  // Type, terms, theoretical price, shares and divisor under the divisor formula, shares under the standard one.
  ["stock_dividend", { ratio: 0.25 }, 80, 12.5, "1.000000", 12.5],
  ["capital_reduction", { ratio: 4 }, 400, 2.5, "1.000000", 2.5],
  // (100 + 60)/2 = 80; 10 new shares at 60 bring in 600; 10 × 100/80.
  ["rights", { ratio: 1, price: 60 }, 80, 20, "1.300000", 12.5],
  // (100 − 180 × 0.2)/0.8 = 80; 2 shares at 180 take out 360.
  ["repurchase", { ratio: 0.2, price: 180 }, 80, 8, "0.820000", 12.5],
  // Nobody subscribes at the market price or tenders at it.
  ["rights", { ratio: 1, price: 100 }, 100, 10, "1.000000", 10],
  ["repurchase", { ratio: 0.2, price: 100 }, 100, 10, "1.000000", 10],
])("%s on %j", (type, terms, price, shares, divisor, standardShares) => {
  const market = march().action("A", EX, type, terms).flat("A", price, fromEx);

  it("keeps the level under the divisor formula", () => {
    const run = runBasket(market);
    expect([run.level(EX), run.shares(EX).A, run.divisor(EX)]).toEqual(["2000.00", shares, divisor]);
  });

  it("keeps the level under the standard formula", () => {
    const run = runBasket(market, { formula: "standard" });
    expect([run.level(EX), run.shares(EX).A]).toEqual(["2000.00", standardShares]);
  });
});

describe("a rights issue", () => {
  it("has ΔV from the rounded shares", () => {
    const market = march().action("A", EX, "rights", { ratio: 0.25, price: 50 });
    // 12.5 rounds to 13; p* = 112.5/1.25 = 90; ΔV = 13 × 90 − 1000 = 170.
    expect(runBasket(market, { rounding: { shares: 0 } }).divisor(EX)).toBe("1.085000");
  });

  it("counts its dividend disadvantage only where the guideline says so", () => {
    const market = march().action("A", EX, "rights", { ratio: 1, price: 0, dividend_disadvantage: 60 });
    // p* = (100 + 60)/2 with it, and 100/2 without.
    expect(runBasket(market, { formula: "standard", dividendDisadvantage: true }).shares(EX).A).toBe(12.5);
    expect(runBasket(market, { formula: "standard" }).shares(EX).A).toBe(20);
  });
});

describe("a spin-off", () => {
  const spinOff = (terms = {}) =>
    march()
      .security("C", { close: null })
      .action("A", EX, "spin_off", { other_id: "C", ratio: 0.5, ...terms })
      .flat("A", 80, fromEx);

  it("joins with no change in the divisor, and stays until the rebalance", () => {
    const run = runBasket(spinOff().flat("C", 40, fromEx));
    expect([run.level(EX), run.divisor(EX), run.shares(EX)]).toEqual([
      "2000.00",
      "1.000000",
      { A: 10, B: 10, C: 5 },
    ]);
    expect(run.shares("2021-03-16")).toEqual({ A: 12.5, B: 10 });
  });

  it("is worth its row's price until it has a close", () => {
    const run = runBasket(spinOff({ price: 40 }).flat("C", 50, { from: "2021-03-05" }));
    expect([run.level("2021-03-04"), run.level("2021-03-05")]).toEqual(["2000.00", "2050.00"]);
  });

  it("is an error with neither", () => {
    expect(() => runBasket(spinOff())).toThrow(/spun-off C has no close by the ex-date/);
  });

  it("adds to shares that are held already", () => {
    const market = march().action("A", EX, "spin_off", { other_id: "B", ratio: 0.2 }).flat("A", 80, fromEx);
    const run = runBasket(market);
    expect([run.level(EX), run.shares(EX)]).toEqual(["2000.00", { A: 10, B: 12 }]);
  });
});
