import { smallMarket } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";
import { Funnel, parseDay } from "../../src/index.js";

const market = smallMarket({ from: "2021-03-01", to: "2021-03-31" }).security([..."ABCDEF"]);
const view = market.build().on(parseDay("2021-03-31"));
const funnel = () => Funnel.of(view);
const measure = (values) => (id) => values[id];
const holding = (ids) => [...ids].map((id) => ({ id }));
const kept = ({ ids }) => ids.join("");
const lastStep = (of) => of.selection().funnel.at(-1);

const size = measure({ A: 40, B: 30, C: 15, D: 10, E: 5 });
const country = measure({ A: "US", B: "JP", C: "US", D: "JP", F: "US" });

describe("coverage", () => {
  it.each([
    [0.4, "A"],
    [0.41, "AB"],
    [0.85, "ABC"],
    [0.86, "ABCD"],
    [1, "ABCDE"],
  ])("of %s ends with the one that reaches it", (fraction, ids) => {
    expect(kept(funnel().cover("Size", size, fraction))).toBe(ids);
  });

  it("is not misled by 0.7 + 0.1 falling short of 0.8", () => {
    expect(kept(funnel().cover("Size", measure({ A: 0.7, B: 0.1, C: 0.1, D: 0.1 }), 0.8))).toBe("AB");
  });

  it("reaches further for members", () => {
    const held = { incumbents: holding("DE"), limit: 0.9 };
    const covered = funnel().cover("Size", size, 0.7, { held });
    expect(kept(covered)).toBe("ABD");
    expect(lastStep(covered).limit).toBe(
      "the highest that cover 70% of the total, down to 30, and members to 90%",
    );
  });

  it("applies within each group, and says which limit each one missed", () => {
    // A has 40/55 of the US, and B 30/40 of Japan.
    const covered = funnel().cover("Size", size, 0.74, { per: country });
    expect(kept(covered)).toBe("ABC");
    expect(lastStep(covered).dropped).toEqual([
      { id: "D", value: 10, limit: "in JP, the highest that cover 74% of the total, down to 30" },
      { id: "E", limit: "a group to be ranked in" },
      { id: "F" },
    ]);
  });

  it("refuses a percentage and a negative value", () => {
    expect(() => funnel().cover("Size", size, 85)).toThrow("0.85 for 85%");
    expect(() => funnel().cover("Profit", measure({ A: 2, B: -1 }), 0.5)).toThrow('B: Its "Profit" is -1');
  });
});

describe("the limit for members", () => {
  it("takes the place of a comparison's own", () => {
    const screened = funnel().atLeast("Size", size, 30, { incumbents: holding("DE"), limit: 10 });
    expect(kept(screened)).toBe("ABD");
    expect(lastStep(screened).dropped).toContainEqual({
      id: "E",
      value: 5,
      limit: "at least 10, as a member",
    });
  });

  it("is a rank for top", () => {
    expect(kept(funnel().top("Size", size, 2, { held: { incumbents: holding("DE"), limit: 4 } }))).toBe(
      "ABD",
    );
  });
});

describe("lines that are ranked together", () => {
  const together = measure({ B: "X", D: "X", E: "X" });

  it("are summed, and take one place", () => {
    const { members } = funnel().top("Size", size, 2, { together }).selection();
    expect(members.map(({ id, score }) => id + score)).toEqual(["B45", "D45", "E45", "A40"]);
  });

  it("count once towards coverage", () => {
    expect(kept(funnel().cover("Size", size, 0.5, { together }))).toBe("BDEA");
  });

  it("are all incumbents if one is", () => {
    const buffer = { incumbents: holding("E"), enterAt: 1, stayAt: 3 };
    expect(
      kept(funnel().top("Size", size, 2, { together: measure({ D: "X", E: "X", F: "X" }), buffer })),
    ).toBe("AB");
    const pair = measure({ C: "X", E: "X" });
    expect(kept(funnel().top("Size", size, 2, { together: pair, buffer }))).toBe("ACE");
  });
});

describe("a selection's ranking", () => {
  it("has the losers of the last cut that pass the rules before and after it", () => {
    const { members, ranking } = funnel()
      .below("Size", size, 40)
      .top("Size", size, 2)
      .noneOf("Country", country, ["JP"])
      .selection();
    expect(members.map(({ id }) => id)).toEqual(["C"]);
    expect(ranking).toEqual([
      { id: "C", score: 15 },
      { id: "E", score: 5 },
    ]);
  });

  it("puts no rule to the losers unless it is read", () => {
    const asked = [];
    const selection = funnel()
      .top("Size", size, 2)
      .keep("Any", "anything", (id) => asked.push(id) > 0)
      .selection();
    expect(Object.keys({ ...selection })).toEqual(["members", "funnel", "notes"]);
    expect(asked).toEqual(["A", "B"]);
  });
});

describe("a cut", () => {
  it("has ranked the funnel by the time that it asks for groups", () => {
    const unranked = Funnel.of(view, [..."DACB"]);
    const per = (id) => (unranked.ids.indexOf(id) < 2 ? "large" : "small");
    expect(kept(unranked.top("Size", size, 1, { per }))).toBe("AC");
  });

  it("gives one place to an id that the universe names twice", () => {
    expect(kept(Funnel.of(view, [..."ABAC"]).top("Size", size, 2))).toBe("AAB");
  });
});
