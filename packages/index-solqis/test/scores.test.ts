import { describe, expect, it } from "vitest";
import { chosen, europe, figures, marketOf, member, run } from "./support/market.js";

const withFacts = (byId) =>
  marketOf(Object.fromEntries(Object.entries(byId).map(([id, facts]) => [id, { facts }])));

/** The final scores of A, B and so on, to four places. */
function finalScores(market) {
  const scores = figures(run(market), "Final score");
  return Object.keys(scores)
    .sort()
    .map((id) => Number(scores[id].toFixed(4)) + 0);
}

describe("the final score", () => {
  it("ranks within the pool, and then normalises within each sector", () => {
    // N⁻¹(1/6 … 5/6) = −0.9674, −0.4307, 0, 0.4307, 0.9674. Finance has the first, second and last: mean −0.1436,
    // deviation 0.9989. Any two distinct scores normalise to ∓1/√2.
    const market = withFacts({
      A: { roic: 0.01 },
      B: { roic: 0.02 },
      C: { roic: 0.03, economy: "Energy" },
      D: { roic: 0.04, economy: "Energy" },
      E: { roic: 0.9 },
    });
    expect(finalScores(market)).toEqual([-0.8248, -0.2875, -0.7071, 0.7071, 1.1123]);
  });

  it("gives equal values their mean rank, and counts only those that have the metric", () => {
    // Ranks 1.5, 1.5, 3 and 4 of n = 4. N⁻¹(0.3, 0.6, 0.8) = −0.5244, 0.2533, 0.8416: mean 0.0115, deviation 0.6638.
    const market = withFacts({
      A: { roic: 0.1 },
      B: { roic: 0.1 + 1e-12 },
      C: { roic: 0.2 },
      D: { roic: 0.3 },
      E: {},
    });
    expect(finalScores(market)).toEqual([-0.8074, -0.8074, 0.3643, 1.2505, 0]);
  });

  it("is 0 in a sector with one stock, or with no spread", () => {
    const market = withFacts({ A: { roic: 0.1 }, B: { roic: 0.1 }, C: { roic: 0.5, economy: "Energy" } });
    expect(finalScores(market)).toEqual([0, 0, 0]);
  });

  it("adds ROIC and both yields, and takes off accruals", () => {
    // Three distinct values score −1, 0 and 1.
    const market = marketOf({
      A: { dividend: 5, facts: { roic: 0.3, total_equity: 90, ev_to_ebitda: 5 } },
      B: { dividend: 3, facts: { roic: 0.2, total_equity: 120, ev_to_ebitda: 10 } },
      C: { dividend: 4, facts: { roic: 0.1, total_equity: 110, ev_to_ebitda: -2 } },
    });
    for (const id of ["A", "B", "C"]) market.facts(id, { total_equity: 100 }, "2020-01-31");
    // A: 1 + 1 + 1 + 1. B: 0 − 1 + 0 − 1. C: −1 − 0 − 1 + 0.
    expect(finalScores(market)).toEqual([4, -2, -2]);
  });
});

describe("the metrics", () => {
  it("compare net operating assets with those of last January's last business day", () => {
    const sheet = {
      total_equity: 100,
      long_term_debt: 40,
      short_term_debt: 20,
      minority_interests: 10,
      cash: 20,
    };
    const market = withFacts({ A: sheet, NEGATIVE: sheet, ZERO: sheet, NEW: sheet, "NO-EQUITY": { cash: 5 } })
      .facts("A", { total_equity: 120 }, "2020-01-31")
      .facts("A", { total_equity: 999 }, "2020-02-01")
      .facts("NEGATIVE", { total_equity: 10, cash: 60 }, "2020-01-31")
      .facts("ZERO", { total_equity: 10, cash: 10 }, "2020-01-31")
      .facts("NO-EQUITY", { long_term_debt: 10 }, "2020-01-31");
    // 150 now: (150 − 120) / 120, and (150 + 50) / |−50|.
    expect(figures(run(market), "Accruals ratio")).toEqual({ A: 0.25, NEGATIVE: 4 });
  });

  it("invert EV/EBITDA, unless it is 0", () => {
    const market = withFacts({ A: { ev_to_ebitda: 8 }, B: { ev_to_ebitda: 0 } });
    expect(figures(run(market), "Operational yield")).toEqual({ A: 0.125 });
  });
});

describe("the components", () => {
  /** Sectors of these sizes. Within each, a higher number has a higher ROIC. */
  function sectors(sizes) {
    const market = europe();
    sizes.forEach((size, sector) => {
      for (let n = 1; n <= size; n++)
        member(market, `${sector}-${n}`, { facts: { economy: `S${sector}`, roic: n / 100 } });
    });
    return market;
  }

  it.each([
    [
      [10, 10, 10, 10, 10],
      [8, 8, 8, 8, 8],
    ],
    // A cap of 8 gives 36, and of 9 gives 40.
    [
      [11, 11, 11, 11, 4],
      [9, 9, 9, 9, 4],
    ],
    [
      [11, 11, 11, 11],
      [10, 10, 10, 10],
    ],
    [
      [12, 12, 12],
      [10, 10, 10],
    ],
  ])("of sectors with %j are %j, equally weighted", (sizes, counts) => {
    const weights = run(sectors(sizes), { minComponents: 30 }).weights();
    const best = sizes.flatMap((size, sector) =>
      Array.from({ length: counts[sector] }, (_, at) => `${sector}-${size - at}`),
    );
    expect(weights).toEqual(Object.fromEntries(best.map((id) => [id, 1 / best.length])));
  });

  it("of equal score go by capitalisation, and then by id", () => {
    const market = withFacts({ A: {}, B: {}, C: { free_float_market_cap: 2e9 } });
    expect(chosen(run(market, { components: 2 }))).toEqual(["A", "C"]);
  });
});
