import { parseDay } from "@indexwright/calendars";
import { describe, expect, it } from "vitest";
import { runIndex } from "@indexwright/testkit";
import { basketPlugin, march, runBasket } from "../support/basket.js";

const [AD, NEXT] = ["2021-03-15", "2021-03-16"];

describe("the start", () => {
  it("buys weight × base level × initial divisor, and sets the divisor from the rounded shares", () => {
    const run = runBasket(march().flat("A", 300), { rounding: { shares: 0 } });
    // 1000/300 rounds to 3, so V = 1900.
    expect([run.level("2021-03-01"), run.divisor("2021-03-01")]).toEqual(["2000.00", "0.950000"]);
    expect(run.shares("2021-03-01")).toEqual({ A: 3, B: 10 });
  });

  it("between selection and adjustment is fully invested, and adjusts as usual", () => {
    const market = march().flat("A", 300, { from: "2021-03-12" });
    const run = runIndex(
      { plugin: basketPlugin({ later: { A: 0.75, B: 0.25 } }), start: "2021-03-11" },
      market,
    );
    // 15 A and 5 B make 5000 at the new price, of which A is to be 3750.
    expect([run.holdings("2021-03-11").A.shares, run.level(AD)]).toEqual(["15", "5000.00"]);
    expect([run.holdings(NEXT).A.shares, run.holdings(NEXT).B.shares]).toEqual(["12.5", "12.5"]);
  });
});

describe("a rebalance", () => {
  it("comes after the close, whose level uses the old shares", () => {
    const run = runBasket(march().flat("A", 200, { from: AD }));
    expect([run.level(AD), run.shares(AD), run.shares(NEXT)]).toEqual([
      "3000.00",
      { A: 10, B: 10 },
      { A: 7.5, B: 15 },
    ]);
  });

  it("on the day of a split gives 20 and 10", () => {
    const run = runBasket(march().action("A", AD, "split", { ratio: 2 }).flat("A", 50, { from: AD }));
    expect(run.shares(NEXT)).toEqual({ A: 20, B: 10 });
  });

  it("with fixed shares lets the weights drift by adjusted prices and rates", () => {
    const market = march()
      .security("E", { currency: "EUR" })
      .fx("EUR", "USD", 1)
      .fx("EUR", "USD", 1.5, { from: "2021-03-12" })
      .action("E", "2021-03-11", "split", { ratio: 2 })
      .flat("E", 100, { from: "2021-03-11" });
    // E has tripled in dollars, so it is 3/4 of 2000, at 150 a share.
    const run = runBasket(market, { later: { A: 0.5, E: 0.5 }, fixing: true });
    expect(run.shares(NEXT)).toEqual({ A: 5, E: 10 });
  });

  it.each(["2021-03-10", AD])("fixes shares at the price that the committee sets on %s", (date) => {
    const market = march()
      .flat("A", 1000, { from: date, to: date })
      .decision("X", date, "set_price", { id: "A", price: 100 });
    // With the false close put right, nothing has moved: 25% and 75% of 2000.
    const { A, B } = runBasket(market, { later: { A: 0.25, B: 0.75 }, fixing: true }).shares(NEXT);
    expect([A, B]).toEqual([expect.closeTo(5, 9), expect.closeTo(15, 9)]);
  });

  it("drops what left or was removed since the selection, and scales up the rest", () => {
    const market = march()
      .security(["C", "D"])
      .action("C", "2021-03-12", "delisting")
      .decision("X", "2021-03-10", "remove", { id: "D" });
    const run = runBasket(market, { later: { A: 0.3, B: 0.1, C: 0.4, D: 0.2 } });
    expect(run.shares(NEXT)).toEqual({ A: 15, B: 5 });
  });
});

describe("a rebalance in steps", () => {
  const options = { later: { B: 0.5, C: 0.5 }, rebalanceSteps: () => 4 };
  const market = () => march().security("C");

  it("moves each weight 1/k of the way, with k steps left", () => {
    const run = runBasket(market().flat("A", 200, { from: "2021-03-17" }), options);
    expect(run.shares(NEXT)).toEqual({ A: 7.5, B: 10, C: 2.5 });
    expect(run.shares("2021-03-17")).toEqual({ A: 5, B: 10, C: 5 });
    // Now the weights are 40%, 40% and 20% of 2500, and go halfway: 20%, 45% and 35%.
    expect(run.shares("2021-03-18")).toEqual({ A: 2.5, B: 11.25, C: 8.75 });
    expect(run.shares("2021-03-19")).toEqual({ B: 12.5, C: 12.5 });
  });

  it("goes on without a security that leaves in the middle", () => {
    const run = runBasket(market().action("C", NEXT, "delisting"), options);
    // 250 of 2000 leaves. B's target is now all of 1750, and it has 1000: a third of the way is 1250.
    expect([run.divisor(NEXT), run.shares("2021-03-17")]).toEqual(["0.875000", { A: 5, B: 12.5 }]);
  });

  it("waits through a disruption", () => {
    const run = runBasket(market().decision("X", NEXT, "disruption"), { ...options, onDisruption: "skip" });
    expect([run.level(NEXT), run.shares("2021-03-17").A, run.shares("2021-03-18").A]).toEqual([
      undefined,
      7.5,
      5,
    ]);
  });
});

describe("a true-up", () => {
  const market = (confirmedOn) =>
    march("2021-04-30")
      .action("A", "2021-03-03", "cash_dividend", { amount: 10, final_amount: 29, confirmed_on: confirmedOn })
      .flat("A", 90, { from: "2021-03-03" });

  // 10 × 19 = 190 is owed on a V of 1900.
  it.each([
    ["corrected", "2200.00"],
    ["as-printed", "1800.00"],
    ["none", "2000.00"],
  ])("that is %s gives %s after the adjustment day", (trueUp, level) => {
    const run = runBasket(market("2021-03-10"), { trueUp, initialDivisor: 1e9 });
    expect([run.level(AD), run.level(NEXT), run.level("2021-04-30")]).toEqual(["2000.00", level, level]);
  });

  it("waits for its own adjustment day while the review before is still taking steps", () => {
    const options = { trueUp: "corrected", initialDivisor: 1e9, rebalanceSteps: () => 30 };
    const run = runBasket(market("2021-03-11"), options);
    expect([run.level("2021-04-15"), run.level("2021-04-16")]).toEqual(["2000.00", "2200.00"]);
  });

  it("waits for the next review if it is confirmed after the selection day", () => {
    const run = runBasket(market("2021-03-11"), { trueUp: "corrected", initialDivisor: 1e9 });
    expect([run.level("2021-04-15"), run.level("2021-04-16")]).toEqual(["2000.00", "2200.00"]);
  });
});

describe("a true-up with days of its own", () => {
  // As above, 190 is owed on a V of 1900. The 6th is a Saturday.
  const run = (confirmedOn, date) => {
    const market = march("2021-04-30")
      .action("A", "2021-03-03", "cash_dividend", { amount: 10, final_amount: 29, confirmed_on: confirmedOn })
      .flat("A", 90, { from: "2021-03-03" });
    const isTrueUpDay = (day) => day === parseDay(date);
    return runBasket(market, { trueUp: "corrected", isTrueUpDay, initialDivisor: 1e9 });
  };

  it.each([
    ["2021-03-04", "2021-03-04", "2021-03-05"],
    ["2021-03-06", "2021-03-08", "2021-03-09"],
  ])("that is due on %s follows the close of %s", (date, close, next) => {
    const { level } = run("2021-03-04", date);
    expect([close, next, "2021-04-30"].map((day) => level(day))).toEqual(["2000.00", "2200.00", "2200.00"]);
  });

  it("leaves what is confirmed after its day, and no review settles that", () => {
    expect(run("2021-03-08", "2021-03-06").level("2021-04-30")).toBe("2000.00");
  });
});

describe("a true-up of two equal dividends", () => {
  // Each pays 10 on A's 10 shares, which leaves a V of 1800.
  function levels(ordinary, special, series = "X") {
    const market = march("2021-04-16")
      .action("A", "2021-03-03", "cash_dividend", { amount: 10, ...ordinary })
      .action("A", "2021-03-03", "special_dividend", { amount: 10, ...special })
      .flat("A", 80, { from: "2021-03-03" });
    const run = runBasket(market, { trueUp: "corrected", initialDivisor: 1e9 });
    return [AD, NEXT, "2021-04-16"].map((date) => run.level(date, series));
  }
  const march28 = { final_amount: 28, confirmed_on: "2021-03-09" };
  const april19 = { final_amount: 19, confirmed_on: "2021-04-01" };

  // 10 × 18 is 10% of V, and 10 × 9 is 5%.
  it.each([
    [march28, {}, ["2000.00", "2200.00", "2200.00"]],
    [{}, march28, ["2000.00", "2200.00", "2200.00"]],
    [march28, april19, ["2000.00", "2200.00", "2310.00"]],
    [april19, march28, ["2000.00", "2200.00", "2310.00"]],
  ])("settles %j and %j each by itself", (ordinary, special, expected) => {
    expect(levels(ordinary, special)).toEqual(expected);
  });

  it("owes each at its own withholding", () => {
    // 150 of the 200 is reinvested: 2000 × 1800/1850. Then 10 × 18 × 0.5 is 5% of V.
    expect(levels({}, { ...march28, withholding: 0.5 }, "XN")).toEqual(["1945.95", "2043.24", "2043.24"]);
  });

  it("settles only the special one in a price version", () => {
    // 2000 × 1800/1900, and then 5% more.
    expect(levels(march28, april19, "XP")).toEqual(["1894.74", "1894.74", "1989.47"]);
  });
});

describe("a version in another currency", () => {
  it("is the unrounded level times the rounded rate, over the rate at the start", () => {
    const series = [
      { currency: "USD", returns: "price" },
      { suffix: "-JPY", currency: "JPY", returns: "price", convertedFrom: "" },
    ];
    const market = march()
      .fx("USD", "JPY", 100)
      .fx("USD", "JPY", 150.00004, { from: "2021-03-02" })
      .closes("A", { "2021-03-02": 100.0004 });
    const run = runBasket(market, { series, rounding: { rates: 4 } });
    // 2000.004 × 150/100.
    expect([run.level("2021-03-02"), run.level("2021-03-02", "X-JPY")]).toEqual(["2000.00", "3000.01"]);
  });
});
