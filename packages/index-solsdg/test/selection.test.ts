import { Exchanges, formatDay, parseDay } from "@indexwright/core";
import { describe, expect, it } from "vitest";
import plugin from "../src/index.js";
import { fall, frankfurt, marketOf, member, run } from "./support/market.js";

const YIELD = "Last year's quarterly dividend yield";
const figureOf = (result, id, name) =>
  result.selection().members.find((each) => each.id === id).figures[name];

/** N1, N2 and so on, with these jumps. */
const jumping = (jumps) => marketOf(Object.fromEntries(jumps.map((jump, at) => [`N${at + 1}`, { jump }])));

it.each([
  // The guideline's start date, and its first adjustment.
  ["2007-07-18", "2007-08-01"],
  ["2018-07-18", "2018-08-01"],
  // Tokyo is closed up to Monday 05-06, and the selection day moves with the adjustment day.
  ["2019-04-23", "2019-05-07"],
])("selects on %s for %s", (selection, adjustment) => {
  const review = plugin.schedule(plugin.params.parse({}), new Exchanges()).onOrBefore(parseDay(adjustment));
  expect([formatDay(review.selectionDay), formatDay(review.adjustmentDay)]).toEqual([selection, adjustment]);
});

describe("the index universe", () => {
  const market = marketOf({
    // 4m × 50% × €100, and 10,000 × €100.
    LIMITS: { volume: 10_000, facts: { shares_outstanding: 4e6 } },
    SMALL: { facts: { shares_outstanding: 3_999_999 } },
    THIN: { volume: 9_900 },
    STILL: { jump: 0 },
    YOUNG: {},
  })
    .flat("YOUNG", null, { to: "2021-01-06" })
    .security("OUTSIDE");
  const result = run(market);

  it("has the reference index's members that reach the limits", () => {
    expect(result.weights()).toEqual({ LIMITS: 1 });
    expect(result.selection().universe).toBe(5);
  });

  it.each([
    ["SMALL", "Free float market capitalisation (EUR)"],
    ["THIN", "120-day ADV (EUR)"],
    ["STILL", "Realised volatility"],
    ["YOUNG", "Price history"],
  ])("drops %s for its %s", (id, rule) => {
    expect(fall(result, id).rule).toBe(rule);
  });
});

describe("the ranking", () => {
  it("warns if it leaves fewer than the components", () => {
    const notes = (components) => run(jumping([0.01, 0.02]), { components }).notes();
    expect([notes(2), notes(3)]).toMatchObject([
      [],
      [{ code: "short-selection", message: expect.stringContaining("2 of 3") }],
    ]);
  });

  it("sums last year's dividends of the coming quarter, each over the price on the day before", () => {
    // The adjustment days are 2021-02-03 and 05-06, so the window is 2020-02-04 to 2020-05-06.
    const market = marketOf({ A: {} })
      .action("A", "2020-02-03", "cash_dividend", { amount: 10 })
      .action("A", "2020-02-04", "cash_dividend", { amount: 1 })
      .action("A", "2020-05-06", "special_dividend", { amount: 2 })
      .action("A", "2020-05-07", "cash_dividend", { amount: 10 })
      .closes("A", { "2020-05-05": 80 });
    // 1/100 + 2/80.
    expect(figureOf(run(market), "A", YIELD)).toBeCloseTo(0.035, 12);
  });

  it("measures the return from twelve months to one month before, across a split", () => {
    const market = marketOf({ A: {} })
      .flat("A", 160, { to: "2020-06-12" })
      .action("A", "2020-06-15", "split", { ratio: 2 })
      .action("A", "2020-08-17", "cash_dividend", { amount: 5 })
      .flat("A", 500, { from: "2020-12-21" });
    // 2020-12-20 is a Sunday, so Friday's close counts: 100 × 2 / 160 − 1.
    expect(figureOf(run(market), "A", "Return")).toBeCloseTo(0.25, 12);
  });

  it("keeps the 30 highest yields, and of those the 20 highest returns", () => {
    // The higher its number, the lower a stock's yield and the higher its return.
    const market = frankfurt();
    for (let n = 1; n <= 32; n++) {
      member(market, `N${n}`)
        .action(`N${n}`, "2020-03-02", "cash_dividend", { amount: (33 - n) / 10 })
        .closes(`N${n}`, { "2020-01-20": 100 - n });
    }
    const result = run(market);
    expect(Object.keys(result.weights())).toEqual(Array.from({ length: 20 }, (_, at) => `N${30 - at}`));
    expect([fall(result, "N31").rule, fall(result, "N10").rule]).toEqual([YIELD, "Return"]);
  });

  it("gives a tie to the larger free float", () => {
    const market = marketOf({ A: { facts: { shares_outstanding: 20e6, free_float: 0.2 } }, B: {} });
    expect(run(market, { yieldCount: 1 }).weights()).toEqual({ B: 1 });
  });
});

describe("the weights", () => {
  it("go by the inverse of three months' volatility", () => {
    const result = run(jumping([0.01, 0.03]));
    // 62 returns, of which one is 0.01 and one −0.01.
    expect(figureOf(result, "N1", "Realised volatility")).toBeCloseTo(Math.sqrt((0.0002 / 61) * 252), 12);
    expect(result.weights()).toEqual({ N1: expect.closeTo(0.75, 12), N2: expect.closeTo(0.25, 12) });
  });

  it("pour what is above the cap into the least volatile that have room", () => {
    // N1 is 5 above the cap. N2 takes 1, N3 takes 2, and N4 the last 2. Pro rata, all would have risen.
    const percents = [15, 9, 8, 7.5, 7, 7, 7, 7, 7, 7, 6.5, 6, 6];
    const weights = run(jumping(percents.map((each) => 0.1 / each)), { cap: 0.1 }).weights();
    const expected = [10, 10, 10, 9.5, ...percents.slice(4)];
    expect(percents.map((_, at) => weights[`N${at + 1}`] * 100)).toEqual(
      expected.map((each) => expect.closeTo(each, 9)),
    );
  });

  it("cannot be found for nine names", () => {
    expect(() => run(jumping(Array(9).fill(0.01)), { cap: 0.1 })).toThrow(
      /SOLSDG.*2021-01-20: .*9 members sum to 90%, 10% short/,
    );
  });
});

it("leaves the days before a change of method as they were", () => {
  const market = marketOf({ A: {}, B: { facts: { sales_gmo_use: 0.08 } } }, frankfurt("2021-05-07"))
    .closes("A", { "2021-03-01": 110 })
    .closes("B", { "2021-03-01": 120 });
  const changes = [{ from: "2021-02-15", params: { salesLimits: { gmo_use: 0.05 } } }];
  const result = run(market, {}, { changes });
  // B is held until the next review: (110 + 120) / 2.
  expect([result.level("2021-03-01"), result.weights("2021-04-22")]).toEqual(["115.00", { A: 1 }]);
});

it.each([
  [/params\.returnToMonths: .*below returnFromMonths/, { returnToMonths: 12 }, {}],
  [/params\.salesLimits\.tobaco_trade: .*"tobacco_trade"/, { salesLimits: { tobaco_trade: 0.1 } }, {}],
  [/needs the list gbs, .*nearest that does is gbs-developed-large-mid/, { referenceIndex: "gbs" }, {}],
  [/starts on 2007-08-01.*"start: 2021-01-20"/, {}, { start: undefined }],
])("fails with %s", (message, params, setup) => {
  expect(() => run(marketOf({ A: {} }), params, setup)).toThrow(message);
});
