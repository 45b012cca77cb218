import { describe, expect, it } from "vitest";
import { march, runBasket } from "../support/basket.js";

// The review of the 10th swaps B for C after the close of the 15th.
const [BETWEEN, AFTER] = ["2021-03-11", "2021-03-16"];
const market = () => march("2021-03-19").security(["C", "D"]);
const run = (built, rules) =>
  runBasket(built, { later: { A: 0.5, C: 0.5 }, rounding: { shares: 6 }, ...rules });

describe("adjust_shares", () => {
  const quartered = (id, from) =>
    market().flat(id, 25, { from }).decision("X", from, "adjust_shares", { id, ratio: 4 });

  // Half of 2000 is 40 shares at 25.
  it.each([
    ["A", BETWEEN, true, { A: 40, C: 10 }],
    ["C", BETWEEN, true, { A: 10, C: 40 }],
    ["C", "2021-03-15", true, { A: 10, C: 40 }],
    ["C", "2021-03-10", true, { A: 10, C: 40 }],
    ["C", BETWEEN, false, { A: 10, C: 40 }],
  ])("of %s on %s keeps its weight, with fixing %s", (id, date, fixing, shares) => {
    expect(run(quartered(id, date), { fixing }).shares(AFTER)).toEqual(shares);
  });

  it("reaches the steps that are left", () => {
    const stepped = run(quartered("C", AFTER), { fixing: true, rebalanceSteps: () => 2 });
    expect([stepped.shares(AFTER), stepped.shares("2021-03-17")]).toEqual([
      { A: 10, B: 5, C: 20 },
      { A: 10, C: 40 },
    ]);
  });
});

describe("replacing a security that is selected and not yet held", () => {
  const replaced = (successor = "D") =>
    market().decision("X", BETWEEN, "replace", { id: "C", other_id: successor });

  it("gives its weight to the successor", () => {
    expect(run(replaced().flat("D", 40)).shares(AFTER)).toEqual({ A: 10, D: 25 });
  });

  it("adds to the weight of a successor that is selected too", () => {
    expect(run(replaced("A")).shares(AFTER)).toEqual({ A: 20 });
  });

  it("moves fixed shares at that close", () => {
    const moving = replaced()
      .flat("C", 150, { from: BETWEEN })
      .flat("C", 1, { from: "2021-03-12" })
      .flat("D", 50, { from: BETWEEN })
      .flat("D", 100, { from: "2021-03-12" });
    // 1.5 with C and then 2 with D, against A's 1: three quarters of 2000.
    expect(run(moving, { fixing: true }).shares(AFTER)).toEqual({ A: 5, D: 15 });
  });

  it("lets later decisions reach the successor", () => {
    const later = (type, terms) => run(replaced().decision("X", "2021-03-12", type, { id: "D", ...terms }));
    expect(later("remove").shares(AFTER)).toEqual({ A: 20 });
    expect(later("replace", { other_id: "C" }).shares(AFTER)).toEqual({ A: 10, C: 10 });
  });

  it("works on the first day", () => {
    const first = market().decision("X", "2021-03-01", "replace", { id: "B", other_id: "D" });
    expect(run(first).shares("2021-03-02")).toEqual({ A: 10, D: 10 });
  });

  it("differs from replacing a holding, which the review drops", () => {
    const held = run(market().decision("X", BETWEEN, "replace", { id: "A", other_id: "D" }));
    expect([held.shares("2021-03-12"), held.shares(AFTER)]).toEqual([{ B: 10, D: 10 }, { C: 20 }]);
  });
});
