import { smallMarket } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";
import { Funnel, parseDay, rank } from "../../src/index.js";

const period = { from: "2021-03-01", to: "2021-03-31" };
const viewOf = (market) => market.build().on(parseDay("2021-03-31"));
const measure = (values) => (id) => values[id];
const funnelOf = (ids) => Funnel.of(viewOf(smallMarket(period).security([...ids])));

describe("a funnel", () => {
  it("begins without exits and without closes that are ten weekdays old", () => {
    const market = smallMarket(period)
      .security(["FRESH", "GONE", "NINE", "TEN"])
      .action("GONE", "2021-03-31", "delisting")
      .flat("NINE", null, { from: "2021-03-19" })
      .flat("TEN", null, { from: "2021-03-18" });
    const { members, funnel } = Funnel.of(viewOf(market)).selection();
    expect(members.map(({ id }) => id)).toEqual(["FRESH", "NINE"]);
    expect(funnel.flatMap(({ dropped }) => dropped)).toEqual([
      { id: "GONE", value: "delisting on 2021-03-31" },
      { id: "TEN", value: "2021-03-17" },
    ]);
  });

  it("records each dropped security's value and the limit, and each member's figures", () => {
    const { members, funnel } = funnelOf("ABC")
      .atLeast("Size", measure({ A: 5, B: 4 }), 5)
      .selection();
    expect(funnel.at(-1)).toEqual({
      rule: "Size",
      limit: "at least 5",
      dropped: [{ id: "B", value: 4 }, { id: "C" }],
      remaining: 1,
    });
    expect(members).toEqual([{ id: "A", figures: { Size: 5 } }]);
  });

  it.each([
    ["atLeast", "AB"],
    ["above", "A"],
    ["atMost", "BC"],
    ["below", "C"],
  ])("counts 3 × 0.1 as 0.3 in %s", (rule, kept) => {
    expect(funnelOf("ABCD")[rule]("Value", measure({ A: 0.31, B: 3 * 0.1, C: 0.29 }), 0.3).ids).toEqual([
      ...kept,
    ]);
  });

  it("passes a missing value in noneOf, and not in oneOf", () => {
    const sector = measure({ A: "Banks", B: "Mines" });
    expect(funnelOf("ABC").noneOf("Sector", sector, ["Banks"]).ids).toEqual(["B", "C"]);
    expect(funnelOf("ABC").oneOf("Sector", sector, ["Banks"]).ids).toEqual(["A"]);
  });

  it("never takes a security without a score into the top", () => {
    expect(funnelOf("ABC").top("Score", measure({ B: 2, C: 1 }), 3, { lowest: true }).ids).toEqual([
      "C",
      "B",
    ]);
  });

  it("with a buffer keeps an incumbent ahead of a better outsider", () => {
    const score = measure({ A: 5, B: 4, C: 3, D: 2, E: 1 });
    const buffer = { incumbents: [{ id: "D" }, { id: "E" }], enterAt: 1, stayAt: 4 };
    expect(funnelOf("ABCDE").top("Score", score, 3, { buffer }).ids).toEqual(["A", "B", "D"]);
  });

  it("leaves its copy's rules out", () => {
    const funnel = funnelOf("AB");
    expect(funnel.copy().keep("Name", "A", (id) => id === "A").ids).toEqual(["A"]);
    expect([funnel.ids, funnel.selection().funnel.length]).toEqual([["A", "B"], 2]);
  });

  it("warns of a listed id that is no security, and refuses an empty list", () => {
    const view = viewOf(smallMarket(period).security("A").members("main", ["A", "Z"]));
    expect(Funnel.ofList(view, "main").selection().notes).toMatchObject([{ code: "unknown-id" }]);
    expect(() => Funnel.ofList(view, "other")).toThrow("The list other has no members on 2021-03-31.");
  });
});

describe("a ranking", () => {
  it("compares at ten places, then by size, then by code point", () => {
    const score = measure({ a: 1, B: 1 + 1e-12, C: 1, D: 1 + 1e-9 });
    expect(rank(["E", "a", "B", "C", "D"], score, { tieBreak: measure({ C: 1 }) })).toEqual([
      "D",
      "C",
      "B",
      "a",
      "E",
    ]);
  });
});
