import { Exchanges, formatDay, parseDay } from "@indexwright/core";
import { describe, expect, it } from "vitest";
import plugin from "../src/index.js";
import { names, newYork, ranked, run, scores } from "./support/market.js";

describe("the schedule", () => {
  const november = (overrides) =>
    plugin.schedule(plugin.params.parse({}), new Exchanges(overrides)).after(parseDay("2020-09-15"));

  it.each([
    [[], "2020-11-20"],
    [[{ exchange: "XNYS", date: parseDay("2020-11-20"), status: "early_close" }], "2020-11-23"],
  ])("selects ten weekdays before the third Friday, wherever the rebalance goes", (overrides, rebalance) => {
    const { selectionDay, adjustmentDay } = november(overrides);
    expect([selectionDay, adjustmentDay].map(formatDay).join()).toBe(`2020-11-06,${rebalance}`);
  });
});

describe("the index universe", () => {
  const market = newYork()
    .security("LIMITS", {
      volume: 10_000,
      facts: { shares_outstanding: 5e6, industry: 4880, china_a: false },
    })
    .security("A-SHARE", { facts: { china_a: true } })
    .security("MILAN", { exchange: "XMIL" })
    .security("REGIONAL", { facts: { industry: 4810 } })
    .security("MAJOR", { facts: { industry: 4805 } })
    .security("MILLING", { facts: { industry: 2225 } })
    .security("SMALL", { facts: { shares_outstanding: 4_999_999 } })
    // It trades $1.04m on 22 of the month's 23 days.
    .security("GAP", { volume: 10_400 })
    .closes("GAP", { "2020-07-15": null })
    .security("RECEIPT", { primary: false });
  const { funnel, members } = run(ranked(market, ["LIMITS"])).selection();

  it("has a company that just reaches both limits", () => {
    expect(members).toMatchObject([{ id: "LIMITS" }]);
  });

  it.each([
    ["China A-share", ["A-SHARE"]],
    ["Listing country", ["MILAN"]],
    ["Industry", ["MAJOR", "MILLING", "REGIONAL"]],
    ["ADV (USD)", ["GAP"]],
    ["Total market capitalisation (USD)", ["SMALL"]],
    ["Primary line", ["RECEIPT"]],
  ])("drops by %s: %j", (name, ids) => {
    expect(funnel.find(({ rule }) => rule === name).dropped.map(({ id }) => id)).toEqual(ids);
  });
});

describe("a company with several lines", () => {
  // $200m each, so only the three primary lines together reach $500m.
  const line = (options) => ({ company: "X", facts: { shares_outstanding: 2e6 }, ...options });
  const market = () =>
    newYork()
      .security("X-A", line())
      .security("X-B", line({ volume: 2e6 }))
      .security("X-MILAN", line({ volume: 3e6, exchange: "XMIL" }))
      .security("X-ADR", line({ volume: 4e6, primary: false }))
      .security("Y");

  it("sums their capitalisation, and is represented by the most traded that meets the requirements", () => {
    const [first] = run(ranked(market(), ["X-A"])).selection().members;
    expect(first).toMatchObject({ id: "X-B", figures: { "Total market capitalisation (USD)": 600e6 } });
  });

  it("has the best rank of its primary lines, even of one that cannot be bought", () => {
    const old = market().security("X-OLD", line({ close: null }));
    expect(scores(run(ranked(old, ["X-OLD", "Y", "X-B"])))).toEqual({ "X-B": 2, Y: 0.5 });
    expect(scores(run(ranked(market(), ["X-ADR", "Y", "X-B"])))).toEqual({ Y: 2, "X-B": 0.5 });
  });
});

describe("the scores", () => {
  const four = () => newYork().security(["A", "B", "C", "D"]);

  it("fall evenly from 2 to 0.5 over the ranked companies of the universe", () => {
    const market = four().security("BANK", { facts: { industry: 4805 } });
    expect(scores(run(ranked(market, ["A", "BANK", "B", "C", "D"])))).toEqual({ A: 2, B: 1.5, C: 1, D: 0.5 });
  });

  it("are assigned before the irrelevant are left out and the best are kept", () => {
    const market = four().facts("A", { theme_relevant: false });
    expect(scores(run(ranked(market, ["A", "B", "C", "D"]), { perCategory: 2 }))).toEqual({ B: 1.5, C: 1 });
  });

  it("add up over the categories, and a tie goes to the larger company", () => {
    const market = ranked(four().flat("D", 101), ["A", "B", "C"]);
    ranked(market, ["C", "B"], { category: "digitization-of-finance" });
    ranked(market, ["D"], { category: "asset-management-makeover" });
    // C: 0.5 + 2. D is alone on its list. B: 1.25 + 0.5.
    expect(Object.entries(scores(run(market)))).toEqual([
      ["C", 2.5],
      ["D", 2],
      ["A", 2],
      ["B", 1.75],
    ]);
  });

  it("come from each category's latest list up to the selection day", () => {
    const market = ranked(four(), ["A", "B"], { date: "2020-07-01" });
    ranked(market, ["C"], { date: "2020-08-07" });
    ranked(market, ["D"], { date: "2020-08-10" });
    expect(scores(run(market))).toEqual({ C: 2 });
  });

  it("give the top 100 of three lists of 50", () => {
    const market = newYork().security(names(153));
    plugin.params
      .parse({})
      .categories.forEach((category, at) => ranked(market, names(51, 1 + 51 * at), { category }));
    // Places 1 to 33 of each list, and one 34th, which scores 2 − 33 × 1.5/50.
    const all = Object.values(scores(run(market)));
    expect([all.length, all.at(-2), all.at(-1)]).toEqual([100, 1.04, 1.01]);
  });

  it("warn of a category with no list, an unknown id and an unknown exchange", () => {
    const market = four().security("NOWHERE", { exchange: "XXXX" });
    expect(run(ranked(market, ["A", "TYPO", "NOWHERE"])).notes()).toMatchObject([
      {
        code: "no-relevance-list",
        message: expect.stringContaining("digitization-of-finance on or before 2020-08-07"),
      },
      { code: "unknown-id", message: expect.stringContaining("TYPO") },
      { code: "unknown-country", message: expect.stringContaining("NOWHERE") },
    ]);
  });

  it("cannot do without any list", () => {
    expect(() => run(ranked(four(), ["A"], { category: "Blockchain" }))).toThrow(
      /has no list for .* on or before 2020-08-07\. There are lists for Blockchain\..*ranker: "keywords"/,
    );
  });
});

it.each([
  [{ floor: 0.1, cap: 0.05 }, /params\.floor: .*above cap/],
  [{ lowestScore: 3 }, /params\.lowestScore: .*above highestScore/],
  [{ categories: ["blockchain", "blockchain"] }, /params\.categories: .*twice/],
  [{ keywords: { blokchain: ["ledger"] } }, /params\.keywords\.blokchain: Unknown category/],
  [{ keywords: { blockchain: ["?"] } }, /params\.keywords\.blockchain\.0: .*letter or a digit/],
  [{ ranker: "keywords", categories: ["robots"] }, /params\.keywords\.robots: .*needs keywords/],
])("refuses the parameters %j", (params, message) => {
  expect(() => run(newYork(), params)).toThrow(message);
});
