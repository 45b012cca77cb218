import { column, defineTable, z } from "@indexwright/core";
import { checkPlugin, smallMarket } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";
import { membersOf, overlay, priceWeighted, testPlugin } from "./support/plugins.js";

/** A and B from the start; C joins at the review of 1 April. */
const threeStocks = () =>
  smallMarket({ from: "2021-03-01", to: "2021-04-09" })
    .security(["A", "B"])
    .security("C", { close: null })
    .flat("C", 40, { from: "2021-03-22" })
    .flat("B", 110, { from: "2021-03-04" });

/** The lines of the error, by check. */
function faults(plugin, options = {}) {
  try {
    checkPlugin(plugin, { market: threeStocks(), ...options });
    return {};
  } catch (error) {
    expect(error).toMatchObject({ name: "IndexwrightError", reason: "plugin" });
    const lines = [...error.message.matchAll(/^ {2}([a-z -]+): (.*)$/gm)];
    expect(lines).not.toEqual([]);
    return Object.fromEntries(lines.map(([, check, fault]) => [check, fault]));
  }
}

const saying = (text) => expect.stringContaining(text);

describe("a sound plugin", () => {
  it("passes on the default market, with a calculator of its own", () => {
    // The weekdays from 4 January to 30 December 2021, and a review in each month.
    expect(checkPlugin(testPlugin())).toEqual({ days: 259, selections: 12, adjustments: [] });
  });

  it("passes as an overlay, on an underlying that is calculated or given", () => {
    expect(faults({ plugin: overlay(), underlyings: [testPlugin()] })).toEqual({});
    const levels = [1, 2, 3, 4].map((day) => ({ series: "TEST", date: `2021-03-0${day}`, level: 50 + day }));
    expect(checkPlugin(overlay(), { market: { levels } }).days).toBe(4);
  });
});

describe("same output twice", () => {
  it("fails for a selector that counts its calls", () => {
    let calls = 0;
    const plugin = testPlugin({ select: () => membersOf([++calls <= 2 ? "A" : "B"]) });
    expect(faults(plugin)).toEqual({
      "same output twice": saying('on 2021-03-01 selections[0].members[0].id is "B" instead of "A"'),
    });
  });
});

describe("no look-ahead", () => {
  const market = () =>
    threeStocks().rows("tips", [
      { date: "2021-03-01", id: "A" },
      { date: "2021-04-06", id: "B" },
    ]);
  const tipped = (options) => {
    const tips = defineTable("tips", z.object({ date: column.day, id: z.string() }), {
      key: ["date"],
      ...options,
    });
    return testPlugin({
      needs: { tables: [tips] },
      select: ({ market }) => membersOf([market.rows(tips).at(-1).id]),
    });
  };

  it("fails for a table that does not declare its date", () => {
    expect(faults(tipped({}), { market: market() })).toEqual({
      "no look-ahead": saying('on 2021-03-01 selections[0].members[0].id is "A" instead of "B"'),
    });
  });

  it("passes once it does", () => {
    expect(faults(tipped({ datedBy: "date" }), { market: market() })).toEqual({});
  });
});

describe("row order irrelevant", () => {
  it("fails for a plugin that notes the rows as they are read", () => {
    let lastRead;
    const check = ({ id }) => void (lastRead = id);
    const picks = defineTable("picks", z.object({ id: z.string() }), { key: ["id"], check });
    const plugin = testPlugin({ needs: { tables: [picks] }, select: () => membersOf([lastRead]) });
    expect(faults(plugin, { market: threeStocks().rows("picks", [{ id: "A" }, { id: "B" }]) })).toEqual({
      "row order irrelevant": saying('members[0].id is "A" instead of "B"'),
    });
  });
});

describe("weights valid", () => {
  const weighing = (weight) =>
    testPlugin({ weigh: ({ members }) => members.map(({ id }) => ({ id, weight })) });

  it("fails for weights that do not sum to 1, or are not numbers", () => {
    expect(faults(weighing(0.5))).toEqual({
      "weights valid": "2021-04-01: The weights sum to 1.5, not to 1.",
    });
    expect(faults(weighing(NaN))).toEqual({ "weights valid": saying("A, 2021-03-01: Its weight is NaN") });
  });

  it("fails for a weight outside the bounds", () => {
    expect(faults(testPlugin(), { weights: { min: 0.3, max: 0.5 } })).toEqual({});
    expect(faults(testPlugin(), { weights: { max: 0.4 } })).toEqual({
      "weights valid": "The selection of 2021-03-01 gives A a weight of 0.5, outside 0 to 0.4.",
    });
    expect(faults(testPlugin(), { weights: { min: 0.4 } })).toEqual({
      "weights valid": saying("2021-04-01"),
    });
  });

  it("fails for a basket whose weights do not sum to 1", () => {
    const { start, step } = priceWeighted();
    const explanations = [
      { series: "TEST", composition: { series: "TEST", holdings: [{ id: "A", weight: 0.9 }] } },
    ];
    const calculator = () => ({ start: (...args) => ({ ...start(...args), explanations }), step });
    expect(faults(testPlugin({ calculator }))).toEqual({
      "weights valid": "On 2021-03-01 the weights of the holdings of TEST sum to 0.9, not to 1.",
    });
  });
});

describe("level continuous", () => {
  const ignoring = (type) => testPlugin({ calculator: () => priceWeighted({ ignored: [type] }) });

  it.each(["2021-03-03", "2021-03-04"])("fails for a split on %s that is not adjusted for", (date) => {
    const market = threeStocks().action("A", date, "split", { ratio: 2 }).flat("A", 50, { from: date });
    expect(faults(testPlugin(), { market })).toEqual({});
    expect(faults(ignoring("split"), { market })).toEqual({
      "level continuous": `TEST moves from 1000.00 to 750.00 on ${date}, with every price at its theoretical value. Look at the split of A.`,
    });
  });

  it("finds an ex-date on a weekend", () => {
    const market = threeStocks().action("A", "2021-03-06", "special_dividend", { amount: 5 });
    expect(faults(ignoring("special_dividend"), { market })).toEqual({
      "level continuous": saying("on 2021-03-08"),
    });
  });

  it("lets a price version bear its ordinary dividends, and no other version", () => {
    const market = threeStocks().action("A", "2021-03-02", "cash_dividend", { amount: 5 });
    const plugin = testPlugin();
    expect(faults(plugin, { market })).toEqual({});
    const terms = (params) => ({ ...plugin.terms(params), series: [{ currency: "USD", returns: "net" }] });
    expect(faults({ ...plugin, terms }, { market })).toEqual({
      "level continuous": saying("from 1000.00 to 975.00"),
    });
  });

  it("fails for a rebalance that leaves the divisor alone", () => {
    expect(faults(testPlugin({ calculator: () => priceWeighted({ keepsDivisor: true }) }))).toEqual({
      "level continuous": expect.stringMatching(
        /from 1050.00 to 1250.00 on 2021-04-02.*the rebalance of 2021-04-01/,
      ),
    });
  });

  it("fails for a fee, unless the tolerance covers it", () => {
    const withFee = { plugin: overlay(0.001), underlyings: [testPlugin()] };
    expect(faults(withFee)).toEqual({ "level continuous": saying("from 1000.00 to 999.00") });
    expect(faults(withFee, { tolerance: 0.001 })).toEqual({});
  });
});

describe("resumable", () => {
  it("fails for a calculator that keeps its state to itself", () => {
    const calculator = () => {
      const { start, step } = priceWeighted();
      let kept;
      const keep = ({ state, levels }) => ((kept = state), { state: null, levels });
      return {
        start: (input, level) => keep(start(input, level)),
        step: (_, input) => keep(step(kept, input)),
      };
    };
    expect(faults(testPlugin({ calculator }))).toEqual({
      resumable: saying("on 2021-03-02 the calculation stops with"),
    });
  });

  it("fails for a calculator that keeps part of it in its module", () => {
    const { start, step } = priceWeighted();
    let ids;
    const keep = (result) => ((ids = result.state.ids), result);
    const calculator = () => ({
      start: (input, level) => keep(start(input, level)),
      step: (state, input) => keep(step({ ...state, ids }, input)),
    });
    const select = ({ market }) => membersOf([market.ids().includes("C") ? "B" : "A"]);
    expect(faults(testPlugin({ calculator, select }))).toEqual({
      resumable: saying("Resumed from the day before, on 2021-03-02"),
    });
  });

  it("fails for a state that JSON cannot hold", () => {
    const { start, step } = priceWeighted();
    const asSet = ({ state, levels }) => ({ state: { ...state, ids: new Set(state.ids) }, levels });
    const calculator = () => ({
      start: (input, level) => asSet(start(input, level)),
      step: (state, input) => asSet(step({ ...state, ids: Array.from(state.ids) }, input)),
    });
    expect(faults(testPlugin({ calculator }))).toEqual({
      resumable: expect.stringMatching(/on 2021-03-02 .* NaN.* as plain JSON/),
    });
  });
});

describe("a market that does not suit the plugin", () => {
  it("is refused for what it lacks", () => {
    expect(() => checkPlugin(testPlugin({ needs: { lists: ["top"] } }), { market: threeStocks() })).toThrow(
      /needs the table members/,
    );
    expect(() => checkPlugin(overlay(), { market: threeStocks() })).toThrow(
      /series TEST, which has no levels/,
    );
  });

  it("is refused if it is too short to show anything", () => {
    expect(() => checkPlugin(testPlugin(), { market: threeStocks(), to: "2021-03-01" })).toThrow(
      /nothing to check/,
    );
  });
});
