import { describe, expect, it } from "vitest";
import { applyBuffer } from "../src/buffer.js";
import { params } from "../src/params.js";
import { names, newYork, ranked, run, scores } from "./support/market.js";

describe("the buffer rule", () => {
  /** N1 to N150 have that rank, and N151 and N152 no score. Gives who comes and who goes. */
  function turnover(incumbents, given = {}) {
    const all = names(152);
    const candidates = {
      ranked: all,
      hasScore: (id) => all.indexOf(id) < 150,
      isIncumbent: (id) => incumbents.includes(id),
    };
    const members = applyBuffer(candidates, params.parse(given));
    return {
      comes: [...members].filter((id) => !incumbents.includes(id)),
      goes: incumbents.filter((id) => !members.has(id)),
    };
  }
  const top = (count, ...without) => names(count).filter((id) => !without.includes(id));

  it("swaps the 30th for the 150th", () => {
    expect(turnover([...top(100, "N30"), "N150"])).toEqual({ comes: ["N30"], goes: ["N150"] });
  });

  it("swaps neither the 31st for the 150th, nor the first for the 149th", () => {
    expect(turnover([...top(100, "N31"), "N150"])).toEqual({ comes: [], goes: [] });
    expect(turnover([...top(100, "N1"), "N149"])).toEqual({ comes: [], goes: [] });
  });

  it("lets the best outsiders replace the lowest members, while those are low enough", () => {
    expect(turnover([...top(100, "N5", "N6", "N7"), "N149", "N151", "N152"])).toEqual({
      comes: ["N5", "N6"],
      goes: ["N151", "N152"],
    });
  });

  describe("with a free place", () => {
    const incumbents = [...top(100, "N10", "N60"), "N151"];

    it("fills it first, and with any rank", () => {
      expect(turnover(incumbents)).toEqual({ comes: ["N10"], goes: [] });
      expect(turnover(top(100, "N60"))).toEqual({ comes: ["N60"], goes: [] });
    });

    it("leaves it empty as printed", () => {
      expect(turnover(incumbents, { fillVacancies: false })).toEqual({ comes: ["N10"], goes: ["N151"] });
      expect(turnover(top(100, "N60"), { fillVacancies: false })).toEqual({ comes: [], goes: [] });
    });
  });
});

describe("an incumbent", () => {
  // Two places, which A and B take. In November C is first and B is not ranked. No outsider ranks well enough to swap.
  function market() {
    const three = newYork("2020-11-06").security(["A", "B", "C"]);
    return ranked(ranked(three, ["A", "B", "C"]), ["A", "C"], { date: "2020-11-02" });
  }
  const november = (source, setup = {}) => scores(run(source, { components: 2, entryRank: 1 }, setup));

  it("stays without a score", () => {
    expect(Object.keys(november(market()))).toEqual(["A", "B"]);
  });

  it("stays through a rename, as does another's rank under its old id", () => {
    const from = "2020-11-04";
    const renamed = market();
    for (const id of ["A", "B"]) {
      renamed
        .security(`${id}-NEW`, { close: null })
        .flat(`${id}-NEW`, 100, { from })
        .flat(id, null, { from });
      renamed.action(id, from, "rename", { other_id: `${id}-NEW` });
    }
    expect(Object.entries(november(renamed))).toEqual([
      ["A-NEW", 2],
      ["B-NEW", undefined],
    ]);
  });

  it("stays when another share class comes to represent it", () => {
    const listed = market()
      .security("B2", { company: "B", close: null, volume: 9e6 })
      .flat("B2", 100, { from: "2020-10-01" });
    expect(Object.keys(november(listed))).toEqual(["A", "B2"]);
  });

  it.each([
    ["is marked irrelevant", () => market().facts("B", { theme_relevant: false }, "2020-10-01")],
    ["leaves the universe", () => market().facts("B", { industry: 4805 }, "2020-10-01")],
    ["is removed by decision", () => market().decision("SOLFRE", "2020-10-01", "remove", { id: "B" })],
  ])("loses its place when it %s", (_, source) => {
    expect(november(source())).toEqual({ A: 2, C: 0.5 });
  });

  it("is replaced after a change of method, which leaves the earlier selection as it was", () => {
    const changes = [{ from: "2020-10-01", params: { entryRank: 2 } }];
    const result = run(market(), { components: 2, entryRank: 1 }, { changes });
    expect(["2020-08-07", "2020-11-06"].map((date) => Object.keys(result.weights(date)).join())).toEqual([
      "A,B",
      "A,C",
    ]);
  });
});
