import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { capped, groupBy, sum } from "../../src/index.js";

const given = (...values) => values.map((value, at) => ({ id: String(at), weight: value / sum(values) }));
const figures = (weights) => weights.map(({ weight }) => Number(weight.toFixed(9)));
const groupsOf = (letters, cap, name?) => ({ of: (id) => letters[id], cap, name });
const times = (count, value) => Array(count).fill(value);

describe("several groups at once", () => {
  it("scales each full group by a factor of its own", () => {
    // Both halves end at 50%, so the weights are a, ½ − a, ½ − a, a, and keep the odds ratio 8 × 2 / (2 × 2) = 4.
    const groups = [groupsOf("xxyy", 0.5), groupsOf("pqpq", 0.5)];
    expect(figures(capped(given(8, 2, 2, 2), { groups }))).toEqual([
      0.333333333, 0.166666667, 0.166666667, 0.333333333,
    ]);
  });

  it("lets go of a group that another limit has brought under its cap", () => {
    // The first two start at 70%. But with the first held to 30%, the others share 70% as 1 : 1 : 2.
    const groups = [groupsOf("xxyz", 0.6), groupsOf("pqrs", 0.35)];
    expect(figures(capped(given(6, 1, 1, 2), { groups, cap: (id) => (id === "0" ? 0.3 : 1) }))).toEqual([
      0.3, 0.175, 0.175, 0.35,
    ]);
  });

  it("names limits that each leave room, but not together", () => {
    // The first three are one sector and can have 45%, and the last two are one country and can have 40%.
    const groups = [groupsOf("xxxyz", 0.45, "sector"), groupsOf("pqrss", 0.4, "country")];
    expect(() => capped(given(1, 1, 1, 1, 1), { groups })).toThrow(
      "under these limits: the cap of 45% for each sector; the cap of 40% for each country.",
    );
    expect(() => capped(given(1, 1), { groups: [groupsOf("xy", 0.4, "sector")] })).toThrow(
      "sum to 80% under the cap of 40% for each sector, 20% short",
    );
  });

  it("meets limits that some weights meet, in whatever order they are given", () => {
    const member = fc.tuple(fc.integer({ min: 1, max: 1000 }), fc.nat(3), fc.nat(3), fc.nat(5));
    fc.assert(
      fc.property(fc.array(member, { minLength: 4, maxLength: 30 }), (members) => {
        const sums = (weights, of) =>
          [...groupBy(weights, ({ id }) => of(id)).values()].map((each) =>
            sum(each.map(({ weight }) => weight)),
          );
        const equal = given(...members.map(() => 1));
        const groups = [1, 2, 3].map((column) => {
          const of = (id) => String(members[id][column]);
          return { of, cap: Math.max(...sums(equal, of)) + 0.001 };
        });
        const limits = { cap: 2 / members.length, floor: 0.1 / members.length };
        const raw = given(...members.map(([size]) => size));
        const weights = capped(raw, { ...limits, groups });
        expect(sum(weights.map(({ weight }) => weight))).toBeCloseTo(1, 10);
        for (const { of, cap } of groups) expect(Math.max(...sums(weights, of))).toBeLessThan(cap + 1e-10);
        capped(raw, { ...limits, groups: groups.toReversed() }).forEach(({ weight }, at) =>
          expect(weight).toBeCloseTo(weights[at].weight, 8),
        );
      }),
    );
  });
});

describe("a concentration limit", () => {
  const concentration = { above: 0.05, total: 0.4 };

  it("leaves as many of the largest over the threshold as fit", () => {
    // Four at 10% and two at 5% leave 50% for twenty.
    const weights = capped(given(...times(20, 1), 30, 29, 28, 27, 26, 25), { cap: 0.1, concentration });
    expect(figures(weights)).toEqual([...times(20, 0.025), ...times(4, 0.1), 0.05, 0.05]);
  });

  it("changes nothing that is within it", () => {
    expect(figures(capped(given(20, 20, ...times(12, 5)), { concentration }))).toEqual([
      0.2,
      0.2,
      ...times(12, 0.05),
    ]);
  });

  it("holds down the one that loses a tie", () => {
    const tieBreak = (id) => Number(id);
    const weights = capped(given(...times(5, 30), ...times(20, 1)), {
      cap: 0.1,
      concentration: { ...concentration, tieBreak },
    });
    expect(figures(weights).slice(0, 6)).toEqual([0.05, 0.1, 0.1, 0.1, 0.1, 0.0275]);
  });

  it("applies to issuers, whose lines keep their proportions", () => {
    const of = (id) => (id === "0" || id === "1" ? "X" : id === "5" || id === "6" ? "Y" : undefined);
    const limits = { groups: [{ of, cap: 0.1 }], concentration: { ...concentration, of } };
    const weights = capped(given(30, 10, 35, 35, 35, 24, 6, ...times(20, 1)), limits);
    expect(figures(weights).slice(0, 8)).toEqual([0.075, 0.025, 0.1, 0.1, 0.1, 0.04, 0.01, 0.0275]);
  });

  it("is named if there are too few members for it", () => {
    expect(() => capped(given(...times(15, 1)), { cap: 0.1, concentration })).toThrow(
      "cannot meet the limit of 40% for all weights over 5% together",
    );
  });
});
