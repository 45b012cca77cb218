import { runIndex } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";
import { configureIndex, Engine, maintenance, parseDay, sum, WEIGHTER } from "../../src/index.js";
import { five, largest, MID_MONTH, sharesOf } from "../support/largest.js";

const maintainer = maintenance({ replace: true });
const run = (market, options = {}) => runIndex(largest({ maintainer, ...options }), market);
const changes = (result) => result.records.flatMap((record) => record.changes ?? []);

describe("a replacement", () => {
  it("joins at the exit's prices with the weighter's weight, while the others keep their shares", () => {
    const result = run(five().action("B", "2021-03-04", "delisting").closes("D", { "2021-03-04": 17 }));
    expect(sharesOf(result, "2021-03-04")).toEqual({ A: 400, C: 200, D: 100 });
    // D has a seventh, and rises by 70%.
    expect(result.level("2021-03-04")).toBe("1100.00");
    expect(changes(result)).toMatchObject([
      { type: "addition", time: "open", id: "D", replaces: "B", weight: 1 / 7 },
    ]);
    expect(changes(result)[0].message).toBe("D replaces B (delisting), by the ranking of 2021-03-01.");
  });

  it("leaves the loss at an exit price with the index", () => {
    const result = run(five().action("B", "2021-03-04", "insolvency", { price: 1 }));
    expect(result.level("2021-03-04")).toBe("700.00");
    expect(sharesOf(result, "2021-03-04")).toEqual({ A: 400, C: 200, D: 100 });
  });

  it("is bought after its own actions of that night", () => {
    const market = five()
      .action("B", "2021-03-04", "delisting")
      .action("D", "2021-03-04", "split", { ratio: 2 })
      .flat("D", 5, { from: "2021-03-04" });
    const result = run(market);
    expect(sharesOf(result, "2021-03-04").D).toBe(200);
    expect(result.level("2021-03-04")).toBe("1000.00");
  });

  it("can be renamed that night, like a member that stays", () => {
    const market = five()
      .action("B", "2021-03-04", "delisting")
      .security(["A2", "D2"], { close: null })
      .closes("A2", { "2021-03-04": 100 })
      .closes("D2", { "2021-03-04": 100 })
      .action("A", "2021-03-04", "rename", { other_id: "A2", ratio: 0.1 })
      .action("D", "2021-03-04", "rename", { other_id: "D2", ratio: 0.1 });
    const result = run(market);
    expect(sharesOf(result, "2021-03-04")).toEqual({ A2: 40, C: 200, D2: 10 });
    expect(result.level("2021-03-04")).toBe("1000.00");
  });

  it("is explained in full, beside a dividend", () => {
    const market = five()
      .action("B", "2021-03-04", "takeover", { price: 13 })
      .action("A", "2021-03-04", "cash_dividend", { amount: 1 })
      .closes("D", { "2021-03-04": 17 });
    const engine = new Engine(configureIndex({ plugin: largest({ maintainer }) }), market.build(), {
      explain: true,
    });
    const { explanations } = [...engine.run(parseDay("2021-03-04"))].at(-1).record;
    expect(explanations).toHaveLength(2);
    for (const { level, previous, contributions, effects } of explanations) {
      const parts = [
        ...contributions.flatMap((each) => [each.price, each.currency, each.distributions]),
        ...effects.map(({ points }) => points),
      ];
      expect(Number(previous.level) + sum(parts)).toBeCloseTo(Number(level), 9);
    }
  });

  it("follows a removal at that close, and passes over those that were removed or have left", () => {
    const market = five()
      .decision("X", "2021-03-03", "remove", { id: "A" })
      .decision("X", "2021-03-05", "remove", { id: "B" })
      .action("D", "2021-03-02", "delisting");
    const result = run(market);
    expect(sharesOf(result, "2021-03-04")).toEqual({ B: 300, C: 200, E: 50 });
    expect(sharesOf(result, "2021-03-08")).toEqual({ C: 200, E: 50 });
    expect(result.notes("2021-03-05")).toMatchObject([{ code: "no-replacement", id: "B" }]);
    expect(result.level("2021-03-08")).toBe("1000.00");
  });

  it("has its weight in the whole index, though the weighter would leave out a member that stays", () => {
    const weigh = ({ members }) =>
      members.some(({ id }) => id === "D")
        ? [
            { id: "A", weight: 0.5 },
            { id: "C", weight: 0, leftOut: "some weight" },
            { id: "D", weight: 0.5 },
          ]
        : members.map(({ id }) => ({ id, weight: 1 / 3 }));
    const other = {
      ...largest(),
      register: (container) => container.register(WEIGHTER, { useValue: { weigh } }),
    };
    const setup = { plugin: largest({ maintainer }), weighter: { plugin: other } };
    const result = runIndex(setup, five().action("B", "2021-03-04", "delisting"));
    expect(sharesOf(result, "2021-03-04")).toEqual({ A: 300, C: 300, D: 600 });
  });

  it("takes the proceeds if no member stays", () => {
    const result = run(five().action("A", "2021-03-04", "takeover", { price: 12 }), { size: 1 });
    expect(sharesOf(result, "2021-03-04")).toEqual({ B: 1080 });
    expect(result.level("2021-03-04")).toBe("1200.00");
  });

  it("scales all shares under the standard formula", () => {
    const result = run(five().action("B", "2021-03-04", "delisting"), { formula: "standard", size: 2 });
    expect(sharesOf(result, "2021-03-04")).toEqual({ A: 66.666667, C: 33.333333 });
  });

  it("waits through a disruption with the exit", () => {
    const result = run(
      five().action("B", "2021-03-04", "delisting").decision("X", "2021-03-04", "disruption"),
    );
    expect(sharesOf(result, "2021-03-05")).toEqual({ A: 400, C: 200, D: 100 });
  });

  it("is known at the close before", () => {
    const engine = new Engine(
      configureIndex({ plugin: largest({ maintainer }) }),
      five().action("B", "2021-03-04", "delisting").build(),
    );
    const { state } = [...engine.run(parseDay("2021-03-03"))].at(-1);
    expect(engine.open(state)[0].holdings.map(({ id }) => id)).toEqual(["A", "C", "D"]);
    expect(engine.changesAtOpen(state)).toMatchObject([{ id: "D", replaces: "B" }]);
  });

  it("comes from a ranking that is made again after an opening state", () => {
    const shares = [
      { id: "A", shares: "400" },
      { id: "B", shares: "300" },
      { id: "C", shares: "200" },
    ];
    const opening = {
      day: parseDay("2021-03-03"),
      books: ["X", "XT"].map((series) => ({ series, shares, divisor: "9" })),
    };
    const result = runIndex(
      { plugin: largest({ maintainer }), opening },
      five().action("B", "2021-03-04", "delisting"),
    );
    expect(sharesOf(result, "2021-03-04")).toEqual({ A: 400, C: 200, D: 100 });
  });
});

describe("a pending review", () => {
  const reviews = [MID_MONTH];

  it("takes place, with a leaver replaced from its own ranking and weights as of its selection day", () => {
    // On the 10th the ranking is D, A, B, C, E. D is selected, and leaves before it is held. C then doubles.
    const market = five()
      .facts("D", { shares_outstanding: 900 }, "2021-03-09")
      .action("D", "2021-03-12", "delisting")
      .flat("C", 20, { from: "2021-03-11" });
    const result = run(market, { reviews });
    expect(changes(result)).toMatchObject([{ type: "revision", id: "C", replaces: "D" }]);
    // 11,000 in ninths.
    expect(sharesOf(result, "2021-03-16")).toEqual({ A: 488.888889, B: 366.666667, C: 122.222222 });
  });

  it.each(["2021-03-10", "2021-03-11", "2021-03-15"])("keeps its size after a removal on %s", (date) => {
    const result = run(five().decision("X", date, "remove", { id: "B" }), { reviews, fixing: true });
    expect(sharesOf(result, "2021-03-16")).toEqual({ A: 400, C: 200, D: 100 });
  });

  it("is followed through its later steps", () => {
    const result = run(five().action("B", "2021-03-16", "delisting"), { reviews, rebalanceSteps: () => 3 });
    expect(sharesOf(result, "2021-03-19")).toEqual({ A: 400, C: 200, D: 100 });
  });

  it("is filled up at the start", () => {
    const plugin = largest({ maintainer, reviews });
    const result = runIndex({ plugin, start: "2021-03-12" }, five().action("B", "2021-03-11", "delisting"));
    expect(Object.keys(sharesOf(result, "2021-03-12"))).toEqual(["A", "C", "D"]);
  });
});

describe("a weight over the limit", () => {
  const options = { size: 4, equal: true, maintainer: maintenance({ reweighAbove: 0.4 }) };

  it("has the holdings weighed again at that close, and leaves a pending review alone", () => {
    const market = five()
      .facts("E", { shares_outstanding: 150 }, "2021-03-09")
      .closes("A", { "2021-03-11": 30 })
      .flat("A", 60, { from: "2021-03-12" });
    const result = run(market, { ...options, reviews: [MID_MONTH] });
    // A triples to half of 1500, and then doubles from a quarter, to exactly the limit.
    expect(result.level("2021-03-12")).toBe("1875.00");
    expect(changes(result)).toEqual([
      { type: "reweighting", time: "close", message: "Over the limit of 40% at the close: A at 50%." },
    ]);
    expect(Object.keys(sharesOf(result, "2021-03-16"))).toEqual(["A", "B", "C", "E"]);
  });

  it("is a fraction", () => {
    expect(() => maintenance({ reweighAbove: 12 })).toThrow("reweighAbove is 12");
  });
});

describe("a plugin's own maintainer", () => {
  const on = (date, change) => ({
    atClose: ({ market }) => (market.day === parseDay(date) ? change : undefined),
  });

  it("swaps members at a close, and a pending review that only weighs follows", () => {
    const maintainer = on("2021-03-11", { reason: "Fast entry.", remove: ["B"], add: ["E"] });
    const result = run(five(), { maintainer, reviews: [{ ...MID_MONTH, reweighOnly: true }] });
    for (const date of ["2021-03-12", "2021-03-16"])
      expect(sharesOf(result, date)).toEqual({ A: 400, C: 200, E: 50 });
    expect(result.level("2021-03-16")).toBe("1000.00");
  });

  it.each([
    [{ add: ["A"] }, "it is in already"],
    [{ add: ["Z"] }, "not in the securities table"],
    [{ remove: ["E"] }, "it is not held"],
  ])("is refused %j", (change, problem) => {
    expect(() => run(five(), { maintainer: on("2021-03-03", { reason: "", ...change }) })).toThrow(problem);
  });
});
