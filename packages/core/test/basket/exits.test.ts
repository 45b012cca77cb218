import { describe, expect, it } from "vitest";
import { march, runBasket } from "../support/basket.js";

const EX = "2021-03-03";
const leaving = (type, terms) => march().action("A", EX, type, terms).flat("A", null, { from: EX });

describe("remove", () => {
  it.each(["delisting", "nationalisation", "takeover", "merger", "insolvency"])(
    "takes out a %s at its last price",
    (type) => {
      const run = runBasket(leaving(type));
      expect([run.level(EX), run.divisor(EX), run.shares(EX)]).toEqual(["2000.00", "0.500000", { B: 10 }]);
    },
  );

  it("lets the index bear the difference to the exit price", () => {
    // V = 2000 + 10 × 50 = 2500, of which 1500 leaves: D = 1000/2500.
    const run = runBasket(leaving("takeover", { price: 150 }));
    expect([run.level(EX), run.divisor(EX)]).toEqual(["2500.00", "0.400000"]);
    expect(runBasket(leaving("delisting", { price: 0 })).level(EX)).toBe("1000.00");
  });

  it("comes after the day's dividend", () => {
    const market = leaving("takeover", { price: 90 }).action("A", EX, "cash_dividend", { amount: 10 });
    expect(runBasket(market, { level: 200 }).level(EX)).toBe("200.00");
  });

  it("multiplies the other shares under the standard formula", () => {
    const run = runBasket(leaving("takeover", { price: 150 }), { formula: "standard" });
    expect([run.level(EX), run.shares(EX)]).toEqual(["2500.00", { B: 25 }]);
  });

  it("of the last holding stops with the decisions that would resolve it", () => {
    expect(() => runBasket(leaving("delisting"), { weights: { A: 1 } })).toThrow(
      /2021-03-03: Nothing of value .* replace .* terminate/,
    );
  });
});

describe("merge", () => {
  const merge = { onExit: "merge" };

  it("gives a held acquirer the shares that it pays", () => {
    const run = runBasket(leaving("merger", { other_id: "B", ratio: 1 }), merge);
    expect([run.level(EX), run.divisor(EX), run.shares(EX)]).toEqual(["2000.00", "1.000000", { B: 20 }]);
  });

  it("spreads the cash part of a mixed bid", () => {
    // 125 a share, 50 of it in B: V = 2250, ΔV = −1250 + 500, D = 1500/2250.
    const run = runBasket(leaving("merger", { other_id: "B", ratio: 0.5, price: 125 }), merge);
    expect([run.level(EX), run.divisor(EX), run.shares(EX)]).toEqual(["2250.00", "0.666667", { B: 15 }]);
  });

  it("is a removal if the acquirer is not held", () => {
    const run = runBasket(leaving("merger", { other_id: "C", ratio: 1 }).security("C"), merge);
    expect(run.shares(EX)).toEqual({ B: 10 });
  });
});

describe("freeze", () => {
  it("keeps the exit price through later closes and actions, until the rebalance", () => {
    const market = leaving("takeover", { price: 120 })
      .closes("A", { "2021-03-04": 7 })
      .action("A", "2021-03-05", "split", { ratio: 2 });
    const run = runBasket(market, { onExit: "freeze" });
    expect([EX, "2021-03-04", "2021-03-05"].map((date) => run.level(date))).toEqual([
      "2200.00",
      "2200.00",
      "2200.00",
    ]);
    expect(run.shares("2021-03-16")).toEqual({ B: 22 });
  });

  it("still moves with the currency", () => {
    const market = march()
      .security("E", { currency: "EUR" })
      .fx("EUR", "USD", 1)
      .fx("EUR", "USD", 1.1, { from: "2021-03-05" })
      .action("E", EX, "delisting");
    expect(runBasket(market, { weights: { A: 0.5, E: 0.5 }, onExit: "freeze" }).level("2021-03-05")).toBe(
      "2100.00",
    );
  });
});

describe("an insolvency", () => {
  const insolvent = () => leaving("insolvency").closes("A", { [EX]: 10, "2021-03-08": 5 });
  const levels = (run) => [EX, "2021-03-04", "2021-03-08"].map((date) => run.level(date));

  it("is held at its last close", () => {
    expect(levels(runBasket(insolvent(), { onInsolvency: "hold" }))).toEqual([
      "1100.00",
      "1100.00",
      "1050.00",
    ]);
  });

  it("or is worth 0 on a trading day without a close, and is gone after the rebalance", () => {
    const run = runBasket(insolvent(), { onInsolvency: "hold-or-zero" });
    expect(levels(run)).toEqual(["1100.00", "1000.00", "1050.00"]);
    expect(run.shares("2021-03-16")).toEqual({ B: 10 });
  });

  it.each(["closed", "disrupted"])("but not on a day that is %s", (status) => {
    const market = insolvent().rows("calendars", [{ exchange: "XNYS", date: "2021-03-04", status }]);
    expect(runBasket(market, { onInsolvency: "hold-or-zero" }).level("2021-03-04")).toBe("1100.00");
  });

  it("that is delisted later then leaves like any exit", () => {
    const run = runBasket(insolvent().action("A", "2021-03-09", "delisting"), { onInsolvency: "hold" });
    expect([run.level("2021-03-09"), run.shares("2021-03-09")]).toEqual(["1050.00", { B: 10 }]);
  });
});

describe("closes that stop with no exit", () => {
  it("are carried, with one warning that names the security", () => {
    const run = runBasket(march().flat("A", null, { from: EX }));
    expect(run.level("2021-03-09")).toBe("2000.00");
    expect(run.notes()).toMatchObject([{ date: "2021-03-05", code: "stale-holding", id: "A" }]);
  });
});

describe("an exit after a day without a level", () => {
  // A closes at 120 on the disrupted 3rd, and is gone on the 5th.
  const market = (terms) =>
    march()
      .decision("X", EX, "disruption")
      .decision("X", "2021-03-04", "disruption")
      .flat("A", null, { from: EX })
      .closes("A", { [EX]: 120 })
      .action("A", "2021-03-05", "delisting", terms);
  const level = (built, onExit) => runBasket(built, { onExit, onDisruption: "skip" }).level("2021-03-05");

  it.each(["remove", "merge", "freeze", "hold"])("is at that day's close under %s", (onExit) => {
    // 10 × 120 + 10 × 100.
    expect(level(market(), onExit)).toBe("2200.00");
  });

  it.each([
    // The close is already split: 20 × 120 + 1000.
    [EX, "3400.00"],
    // It is not: 20 × 60 + 1000.
    ["2021-03-04", "2200.00"],
    ["2021-03-05", "2200.00"],
  ])("takes that close through a split of %s only if it is later", (exDate, expected) => {
    expect(level(market().action("A", exDate, "split", { ratio: 2 }), "freeze")).toBe(expected);
  });

  it("is still at the row's price, and never at a close of the ex-date", () => {
    expect(level(market({ price: 50 }), "freeze")).toBe("1500.00");
    expect(level(market().closes("A", { "2021-03-05": 7 }), "freeze")).toBe("2200.00");
  });
});

describe("a warning", () => {
  it("says that a held exit's price is not used", () => {
    const run = runBasket(leaving("insolvency", { price: 3 }), { onInsolvency: "hold" });
    expect([run.level(EX), run.notes()]).toMatchObject(["2000.00", [{ code: "unused-exit-price", id: "A" }]]);
  });

  it("says that a holding which was valued at 0 leaves at its last close", () => {
    const market = leaving("insolvency")
      .closes("A", { [EX]: 30 })
      .action("A", "2021-03-05", "delisting");
    const run = runBasket(market, { onInsolvency: "hold-or-zero", onExit: "freeze" });
    // 10 × 0 + 1000, and then 10 × 30 + 1000.
    expect([run.level("2021-03-04"), run.level("2021-03-05")]).toEqual(["1000.00", "1300.00"]);
    expect(run.notes()).toMatchObject([{ date: "2021-03-05", code: "exit-after-zero", id: "A" }]);
  });
});
