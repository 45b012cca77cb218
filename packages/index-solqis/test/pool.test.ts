import { describe, expect, it } from "vitest";
import { chosen, europe, figures, marketOf, member, run } from "./support/market.js";

const limitOf = (result, name) => result.selection().funnel.find(({ rule }) => rule === name).limit;

const ECONOMIES = [
  "Energy",
  "Finance",
  "Healthcare",
  "Industrials",
  "Technology",
  "Utilities",
  "Basic materials",
  "Consumer durables",
  "Consumer non-durables",
  "Consumer services",
];

/** V10, V11 and so on, with that volatility in percent, in ten economies in turn. */
function byVolatility(count, dividendOf = () => 3) {
  const market = europe();
  for (let percent = 10; percent < 10 + count; percent++) {
    const facts = { volatility_12m: percent / 100, economy: ECONOMIES[percent % 10] };
    member(market, `V${percent}`, { dividend: dividendOf(percent), facts });
  }
  return market;
}

it("needs more than €5m a day over both 30 and 60 weekdays", () => {
  // The 30 weekdays begin on 12-10.
  const market = marketOf({
    AT: { volume: 50_000 },
    ABOVE: { volume: 50_001 },
    FADING: {},
    RISING: { volume: 60_000 },
  })
    .flat("FADING", { close: 100, volume: 49_000 }, { from: "2020-12-10" })
    .flat("RISING", { close: 100, volume: 0 }, { to: "2020-12-09" });
  expect(chosen(run(market))).toEqual(["ABOVE"]);
});

describe("the dividend yield", () => {
  it("has twelve months of both cash types, restated for a split", () => {
    const market = marketOf({ A: { dividend: 4 } }, europe({ from: "2020-01-02" }))
      .action("A", "2020-01-20", "cash_dividend", { amount: 10 })
      .action("A", "2020-12-01", "split", { ratio: 2 })
      .flat("A", 50, { from: "2020-12-01" })
      .action("A", "2021-01-20", "special_dividend", { amount: 1 });
    // (4/2 + 1) / 50.
    expect(figures(run(market), "Dividend yield").A).toBeCloseTo(0.06, 12);
  });

  it("has to be above the weighted mean of the largest EUR stocks", () => {
    const market = marketOf({
      SECOND: { dividend: 6, facts: { free_float_market_cap: 0.25e12, economy: undefined } },
      SWISS: { dividend: 0, currency: "CHF", facts: { free_float_market_cap: 9e12 } },
      AT: { dividend: 2.8 },
      ABOVE: { dividend: 2.81 },
    }).fx("EUR", "CHF", 1);
    // (1 × 2% + 0.25 × 6%) / 1.25. SECOND counts there, but is not in the pool without an economy.
    const result = run(market, { yieldBenchmarkCount: 2 });
    expect([limitOf(result, "Dividend yield"), chosen(result)]).toEqual(["above 0.028", ["ABOVE"]]);
  });

  it("needs a stock in the benchmark's currency", () => {
    expect(() => run(marketOf({ A: {} }), { yieldBenchmarkCurrency: "USD" })).toThrow(
      /2021-01-20: No member of europe-total-market-675 is quoted in USD.*yieldBenchmarkCurrency/,
    );
  });
});

describe("the volatility filter", () => {
  it("passes the lowest 40% of the whole reference index, rounded down", () => {
    // Twelve with BIG, so 4.8. V10 takes a place, though it pays no dividend.
    const market = byVolatility(11, (percent) => (percent === 10 ? 0 : 3));
    expect(chosen(run(market, { volatilityPercentile: 0.4 }))).toEqual(["V11", "V12", "V13"]);
  });

  describe("without a vendor's figures", () => {
    const own = { volatility_12m: undefined, free_float_market_cap: undefined, shares_outstanding: 1e6 };
    const market = (facts = {}) =>
      marketOf(
        { CALM: { facts: { ...own, ...facts } }, WILD: { facts: own }, YOUNG: { facts: own } },
        europe({ from: "2020-01-02" }),
      )
        .closes("CALM", { "2020-06-15": 101 })
        .closes("WILD", { "2020-06-15": 110 })
        .flat("YOUNG", null, { to: "2020-10-30" });

    it("ranks calculated volatilities, and does not count a stock that has none", () => {
      // Half of three.
      expect(chosen(run(market(), { volatilityPercentile: 0.5 }))).toEqual(["CALM"]);
    });

    it("gives way to one that is there", () => {
      expect(chosen(run(market({ volatility_12m: 0.5 }), { volatilityPercentile: 0.5 }))).toEqual(["WILD"]);
    });

    it("takes the capitalisation from shares and free float", () => {
      // 10¹¹ × 20% × €100 is twice BIG, so CALM's 3% is the threshold, and the first step down lets it pass.
      const result = run(market({ shares_outstanding: 1e11, free_float: 0.2 }));
      expect(limitOf(result, "Dividend yield")).toBe("above 0.0285");
    });

    it("warns of percentages that are ranked against fractions", () => {
      const percentages = market({ volatility_12m: 15 }).facts("BIG", { volatility_12m: 90 }, "2021-01-04");
      expect(run(percentages).notes()).toMatchObject([{ code: "volatility-unit" }]);
    });

    it("refuses a vendor's figure below 0", () => {
      expect(() => run(market({ volatility_12m: -1 }))).toThrow("CALM, 2021-01-20: Its volatility_12m is -1");
    });
  });
});

describe("the loosening", () => {
  // Twenty with BIG, so each 5% is one more stock. V10 yields 1.95%, V11 1.85% and V12 nothing.
  const market = byVolatility(19, (percent) => ({ 10: 1.95, 11: 1.85, 12: 0 })[percent] ?? 3);
  const loosened = (minComponents) => run(market, { volatilityPercentile: 0.4, minComponents });

  it("is not needed for the five that pass at once", () => {
    expect([chosen(loosened(5)), loosened(5).notes()]).toEqual([["V13", "V14", "V15", "V16", "V17"], []]);
  });

  it.each([
    [6, "45% and 100%", "V18"],
    [7, "45% and 95%", "V10"],
    [8, "50% and 95%", "V19"],
    [9, "50% and 90%", "V11"],
  ])("finds %i at %s, with %s", (count, restrictions, id) => {
    const result = loosened(count);
    expect(chosen(result)).toHaveLength(count);
    expect(chosen(result)).toContain(id);
    expect(result.notes()).toMatchObject([
      { code: "filters-loosened", message: expect.stringContaining(restrictions) },
    ]);
  });

  it("takes what there is in the end: all that pay a dividend", () => {
    const result = loosened(30);
    expect(chosen(result)).toHaveLength(19);
    expect(result.notes()).toMatchObject([{ code: "too-few-components" }]);
  });
});

describe("a country outside the calendar", () => {
  const finnish = (ids) => marketOf(Object.fromEntries(ids.map((id) => [id, { exchange: "XHEL" }])));

  it("gets a warning from four components", () => {
    expect(run(finnish(["A", "B", "C"])).notes()).toEqual([]);
    const message = expect.stringMatching(/4 components are listed in FI.*exchanges/);
    expect(run(finnish(["A", "B", "C", "D"])).notes()).toMatchObject([
      { code: "country-outside-calendar", message },
    ]);
  });

  it("gets none once its exchange is added", () => {
    expect(run(finnish(["A", "B", "C", "D"]), { exchanges: ["XEUR", "XHEL"] }).notes()).toEqual([]);
  });
});

it.each([
  ["Banks", "Energy", ['"Banks" (A)']],
  ["Health care", "Healthcare", ['"Health care" (A)']],
  ["ENERGY", "Utilities", []],
])("warns of the economies %s and %s as far as they make a sector that is not listed", (a, b, named) => {
  const market = marketOf({ A: { facts: { economy: a } }, B: { facts: { economy: b } } });
  expect(run(market).notes()).toMatchObject(
    named.map((text) => ({ code: "unknown-economy", message: expect.stringContaining(text) })),
  );
});
