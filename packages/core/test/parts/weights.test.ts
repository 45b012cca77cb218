import { smallMarket } from "@indexwright/testkit";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  capitalisationWeights,
  capped,
  equalWeights,
  groupBy,
  inverseVolatilityWeights,
  parseDay,
  scoreWeights,
  sum,
  waterfallCapped,
} from "../../src/index.js";

const given = (...weights) => weights.map((weight, at) => ({ id: "ABCDEFGHIJ"[at], weight }));
const figures = (weights) => weights.map(({ weight }) => Number(weight.toFixed(12)));

describe("weights", () => {
  const members = [
    { id: "A", score: 1 },
    { id: "B", score: 3 },
  ];
  const market = smallMarket({ from: "2021-02-01", to: "2021-03-31" })
    .security("A", { facts: { shares_outstanding: 30, free_float: 0.5 } })
    .security("B", { facts: { shares_outstanding: 20, free_float: 0.25 } })
    .closes("A", { "2021-03-10": 110 })
    .closes("B", { "2021-03-10": 133.1 })
    .build()
    .on(parseDay("2021-03-31"));

  it("are equal, or by score, capitalisation or inverse volatility", () => {
    expect(figures(equalWeights({ members }))).toEqual([0.5, 0.5]);
    expect(figures(scoreWeights({ members }))).toEqual([0.25, 0.75]);
    expect(figures(capitalisationWeights({ members, market }, "USD"))).toEqual([0.6, 0.4]);
    expect(figures(capitalisationWeights({ members, market }, "USD", "free-float"))).toEqual([0.75, 0.25]);
    // ln 1.331 is three times ln 1.1.
    expect(figures(inverseVolatilityWeights({ members, market }, 1))).toEqual([0.75, 0.25]);
  });

  it("name the member that has nothing to weigh by", () => {
    expect(() => scoreWeights({ members: [...members, { id: "C" }] })).toThrow(
      /^C: It cannot be weighted by "Score"/,
    );
  });
});

describe("a cap", () => {
  it("shares the excess pro rata, again and again", () => {
    // A's excess takes B to 0.39, so both are capped, and 0.3 is left for C and D.
    const weights = capped(given(0.5, 0.3, 0.15, 0.05), { cap: 0.35 });
    expect(figures(weights)).toEqual([0.35, 0.35, 0.225, 0.075]);
    expect(weights[0].uncapped).toBe(0.5);
  });

  it("of a tenth fits ten members", () => {
    expect(figures(capped(given(0.55, ...Array(9).fill(0.05)), { cap: 0.1 }))).toEqual(Array(10).fill(0.1));
  });

  it("lifts a member off the floor if the excess is enough", () => {
    expect(figures(capped(given(0.8, 0.12, 0.08), { cap: 0.5, floor: 0.1 }))).toEqual([0.5, 0.3, 0.2]);
    expect(figures(capped(given(0.6, 0.39, 0.01), { cap: 0.5, floor: 0.1 }))).toEqual([0.5, 0.4, 0.1]);
  });

  it("on a group keeps the proportions within it", () => {
    const group = { of: (id) => ({ A: "x", B: "x" })[id], cap: 0.4 };
    expect(figures(capped(given(0.6, 0.2, 0.1, 0.1), { group }))).toEqual([0.3, 0.1, 0.3, 0.3]);
  });

  it("as a waterfall fills one member after another", () => {
    expect(figures(waterfallCapped(given(0.6, 0.2, 0.15, 0.05), 0.35))).toEqual([0.35, 0.35, 0.25, 0.05]);
  });

  it("that cannot hold is an error with the shortfall", () => {
    const nine = given(...Array(9).fill(1 / 9));
    expect(() => capped(nine, { cap: 0.1 })).toThrow(
      "The caps of the 9 members sum to 90%, 10% short of 100%.",
    );
    expect(() => waterfallCapped(nine, 0.1)).toThrow("10% short");
    expect(() => capped(nine, { floor: 0.2 })).toThrow("The floors of 9 members sum to 180%");
  });

  it("leaves weights that sum to 1 within all their bounds", () => {
    const member = fc.record({
      raw: fc.integer({ min: 1, max: 1e6 }),
      room: fc.integer({ min: 0, max: 30 }),
    });
    fc.assert(
      fc.property(fc.array(member, { minLength: 12, maxLength: 60 }), (members) => {
        const total = sum(members.map(({ raw }) => raw ** 2));
        const raw = members.map((each, at) => ({ id: String(at), weight: each.raw ** 2 / total }));
        const cap = (id) => 0.1 + members[id].room / 100;
        const weights = capped(raw, { cap, floor: 0.005, group: { of: (id) => String(id % 4), cap: 0.3 } });
        const poured = waterfallCapped(raw, 0.1);
        for (const each of [weights, poured])
          expect(sum(each.map(({ weight }) => weight))).toBeCloseTo(1, 11);
        expect(weights.every(({ id, weight }) => weight >= 0.005 && weight <= cap(id))).toBe(true);
        expect(poured.every(({ weight }) => weight > 0 && weight <= 0.1)).toBe(true);
        for (const group of groupBy(weights, ({ id }) => id % 4).values()) {
          expect(sum(group.map(({ weight }) => weight))).toBeLessThan(0.3 + 1e-11);
        }
      }),
    );
  });
});
