import { runIndex } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";
import {
  datedSchedule,
  formatDay,
  maintenance,
  onListChange,
  parseDay,
  weekdays,
  WEIGHTER,
} from "../../src/index.js";
import { five, largest, MID_MONTH, sharesOf } from "../support/largest.js";

describe("the holdings that rules see", () => {
  it("are those of the selection day's close, after the committee's changes", () => {
    const seen = [];
    const market = five()
      .closes("A", { "2021-03-10": 12.5 })
      .decision("X", "2021-03-10", "replace", { id: "B", other_id: "E" });
    runIndex(largest({ reviews: [MID_MONTH], seen }), market);
    expect(seen[0]).toBeUndefined();
    expect(seen[1].map(({ id, weight }) => `${id} ${weight.toFixed(6)}`)).toEqual([
      "A 0.500000",
      "C 0.200000",
      "E 0.300000",
    ]);
  });

  it("leave room for a decision about a security that is selected on that day", () => {
    const market = five()
      .facts("D", { shares_outstanding: 900 }, "2021-03-09")
      .decision("X", "2021-03-10", "remove", { id: "D" });
    const result = runIndex(largest({ reviews: [MID_MONTH] }), market);
    expect(Object.keys(sharesOf(result, "2021-03-16"))).toEqual(["A", "B"]);
  });
});

describe("a review that only weighs again", () => {
  const reviews = [{ ...MID_MONTH, reweighOnly: true }];

  it.each(["2021-03-03", "2021-03-10", "2021-03-12", "2021-03-15"])(
    "keeps the committee's replacement of %s",
    (date) => {
      const market = five().decision("X", date, "replace", { id: "B", other_id: "D" });
      // 7000 in fifths.
      expect(
        sharesOf(runIndex(largest({ size: 2, reviews, initialDivisor: 7 }), market), "2021-03-16"),
      ).toEqual({ A: 560, D: 140 });
    },
  );

  it.each(["2021-03-10", "2021-03-12"])("keeps an entrant of %s", (date) => {
    const plugin = largest({ reviews, maintainer: maintenance({ replace: true }) });
    const market = five().action("B", date, "delisting").decision("X", date, "remove", { id: "D" });
    expect(sharesOf(runIndex(plugin, market), "2021-03-16")).toEqual({ A: 400, C: 200, E: 50 });
  });

  it("keeps the entrant for an exit that waited through a disrupted selection day", () => {
    const plugin = largest({ reviews, maintainer: maintenance({ replace: true }) });
    const market = five().action("B", "2021-03-10", "delisting").decision("X", "2021-03-10", "disruption");
    expect(sharesOf(runIndex(plugin, market), "2021-03-16")).toEqual({ A: 400, C: 200, D: 100 });
  });

  it("sells what is only kept after its exit", () => {
    const result = runIndex(
      largest({ reviews, onExit: "freeze" }),
      five().action("B", "2021-03-04", "delisting"),
    );
    expect(sharesOf(result, "2021-03-16")).toEqual({ A: 600, C: 300 });
  });

  it("selects if the index starts with it", () => {
    const result = runIndex({ plugin: largest({ reviews }), start: "2021-03-16" }, five());
    expect(Object.keys(result.weights())).toEqual(["A", "B", "C"]);
  });
});

describe("reviews on given days", () => {
  it("have to begin by the start", () => {
    const plugin = largest({ schedule: datedSchedule(weekdays, [MID_MONTH]) });
    expect(() => runIndex(plugin, five())).toThrow("no review is selected by then");
  });
});

describe("reviews at a list's changes", () => {
  const plugin = largest({ schedule: onListChange(weekdays, (market) => market.members("LIST")) });
  const market = () =>
    five()
      .members("LIST", ["A"])
      .members("LIST", ["B"], { to: "2021-03-05" })
      .members("LIST", ["C"], { from: "2021-03-17" });
  const days = (result) =>
    result.records.flatMap(({ selections }) => selections.map((each) => formatDay(each.adjustmentDay)));

  it("come at the start, and on the first calculation day with another list", () => {
    expect(days(runIndex(plugin, market()))).toEqual(["2021-03-01", "2021-03-08", "2021-03-17"]);
  });

  it("can be skipped by the committee", () => {
    const result = runIndex(plugin, market().decision("X", "2021-03-17", "keep_composition"));
    expect(days(result)).toEqual(["2021-03-01", "2021-03-08"]);
  });
});

describe("a weighter", () => {
  it("can leave a member out", () => {
    const weigh = () => [
      { id: "A", weight: 0.5 },
      { id: "B", weight: 0, leftOut: "some weight" },
      { id: "C", weight: 0.5 },
    ];
    const other = {
      ...largest(),
      register: (container) => container.register(WEIGHTER, { useValue: { weigh } }),
    };
    const { members, funnel } = runIndex(
      { plugin: largest(), weighter: { plugin: other } },
      five(),
    ).selection();
    expect(members).toMatchObject([
      { id: "A", rank: 1 },
      { id: "C", rank: 2 },
    ]);
    expect(funnel.at(-1)).toEqual({
      rule: "Weight",
      limit: "some weight",
      dropped: [{ id: "B" }],
      remaining: 2,
    });
  });
});

describe("a parent", () => {
  const adjustment = parseDay("2021-03-15");
  const child = largest({
    parent: "BIG",
    size: 5,
    reviews: [{ selectionDay: adjustment, adjustmentDay: adjustment }],
  });
  const parent = largest({ id: "BIG", reviews: [MID_MONTH] });
  const run = (market, setup = parent) => runIndex({ plugin: child, underlyings: [setup] }, market);

  it("gives its holdings after the day's rebalance", () => {
    const result = run(five().facts("E", { shares_outstanding: 900 }, "2021-03-09"));
    expect(Object.keys(result.weights("2021-03-01"))).toEqual(["A", "B", "C"]);
    expect(Object.keys(result.weights())).toEqual(["E", "A", "B"]);
  });

  it("can have been taken over", () => {
    const shares = [
      { id: "D", shares: "1" },
      { id: "E", shares: "1" },
    ];
    const opening = {
      day: parseDay("2021-03-01"),
      books: ["BIG", "BIGT"].map((series) => ({ series, shares, divisor: "1" })),
    };
    expect(Object.keys(run(five(), { plugin: parent, opening }).weights("2021-03-01"))).toEqual(["D", "E"]);
  });

  it("has to be configured, to have begun and not to have ended", () => {
    expect(() => runIndex(child, five())).toThrow("Its parent BIG is not configured");
    expect(() => run(five(), { plugin: parent, start: "2021-03-02" })).toThrow("those begin on 2021-03-02");
    expect(() => run(five().decision("BIG", "2021-03-06", "terminate"))).toThrow("ended on 2021-03-06");
  });
});

describe("special dividends in a price version", () => {
  const market = five()
    .action("A", "2021-03-04", "special_dividend", { amount: 2.25, withholding: 0.5 })
    .flat("A", 7.75, { from: "2021-03-04" });

  it("are net of tax, or gross as an option", () => {
    // The basket falls to 8100, and the divisor as if to 8550.
    expect(runIndex(largest(), market).level("2021-03-04")).toBe("947.37");
    expect(runIndex(largest({ specialDividends: "gross" }), market).level("2021-03-04")).toBe("1000.00");
  });
});
