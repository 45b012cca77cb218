import { describe, expect, it } from "vitest";
import { configureIndex, Engine, parseDay } from "../../src/index.js";
import { basketPlugin, march } from "../support/basket.js";

const series = [{ currency: "USD", returns: "gross" }];

function runTo(date, market, options = {}, config = {}) {
  const engine = new Engine(
    configureIndex({ plugin: basketPlugin({ series, ...options }), ...config }),
    market.build(),
  );
  const { state, record } = [...engine.run(parseDay(date))].at(-1);
  return { engine, state, record };
}

const rows = ([{ holdings }]) => holdings.map(({ id, shares, price }) => [id, shares, price]);

describe("the next day's open", () => {
  it("has that day's actions, at theoretical prices", () => {
    const market = march("2021-03-02")
      .action("A", "2021-03-03", "split", { ratio: 4 })
      .action("B", "2021-03-03", "cash_dividend", { amount: 10 });
    const { engine, state } = runTo("2021-03-02", market);
    expect(rows(engine.open(state))).toEqual([
      ["A", "40", "25"],
      ["B", "10", "90"],
    ]);
    expect(engine.open(state)[0].divisor).toBe("0.950000");
  });
});

describe("the pro-forma basket", () => {
  const options = { later: { A: 0.25, B: 0.75 }, rebalanceSteps: () => 10 };

  it("is what the whole rebalance would give at the day's close", () => {
    const { engine, state } = runTo("2021-03-11", march(), options);
    expect(rows(engine.proforma(state))).toEqual([
      ["A", "5", "100"],
      ["B", "15", "100"],
    ]);
  });

  it("is absent while nothing is selected", () => {
    const { engine, state } = runTo("2021-03-09", march(), options);
    expect(engine.proforma(state)).toEqual([]);
  });
});

describe("taking over a live index", () => {
  const shares = [
    { id: "B", shares: "30" },
    { id: "A", shares: "10" },
  ];
  const opening = (date, book, selection) => ({
    opening: { day: parseDay(date), books: [{ series: "X", shares, ...book }], selection },
  });

  it("goes on from the given shares and divisor", () => {
    const market = march().flat("B", 110, { from: "2021-03-05" });
    const { record } = runTo("2021-03-05", market, {}, opening("2021-03-04", { divisor: "8" }));
    // (1000 + 3300)/8.
    expect(record.levels).toMatchObject([{ level: "537.50", divisor: "8.000000" }]);
  });

  it("works out the divisor from a level", () => {
    const { record } = runTo("2021-03-04", march(), {}, opening("2021-03-04", { level: "250" }));
    expect(record.levels[0].divisor).toBe("16.000000");
  });

  it("takes the steps of a rebalance that are left", () => {
    const config = opening("2021-03-16", { divisor: "1" }, [{ id: "A", weight: 1 }]);
    // Two of four steps are done, so the next goes half of the way from 10 to 40.
    const { record } = runTo("2021-03-17", march(), { rebalanceSteps: () => 4 }, config);
    expect(record.adjustments).toMatchObject([
      { id: "A", after: "25" },
      { id: "B", after: "15" },
    ]);
  });

  it("counts no step for a disrupted day before it", () => {
    const config = opening("2021-03-16", { divisor: "1" }, [{ id: "A", weight: 1 }]);
    const market = march().decision("X", "2021-03-15", "disruption");
    // One of four steps is done, so the next goes a third of the way from 10 to 40.
    const { record } = runTo(
      "2021-03-17",
      market,
      { rebalanceSteps: () => 4, rounding: { shares: 6 } },
      config,
    );
    expect(record.adjustments).toMatchObject([
      { id: "A", after: "20" },
      { id: "B", after: "20" },
    ]);
  });

  it("is refused on a disrupted day, whose actions would be lost", () => {
    const market = march().decision("X", "2021-03-04", "disruption");
    expect(() => runTo("2021-03-05", market, {}, opening("2021-03-04", { divisor: "8" }))).toThrow(
      /disruption decision .* starts on that day/,
    );
  });

  describe("with dividends that await their true-up", () => {
    const market = (confirmedOn) =>
      march().action("A", "2021-03-03", "cash_dividend", {
        amount: 1,
        final_amount: 21,
        confirmed_on: confirmedOn,
      });
    const run = (date, exDate, confirmedOn = "2021-03-10", trueUp = "corrected") => {
      const book = { divisor: "8", dividends: [{ id: "A", exDate, shares: "50" }] };
      return runTo("2021-03-17", market(confirmedOn), { trueUp }, opening(date, book, [{ id: "A" }]));
    };

    it("settles them on the shares that earned them", () => {
      // 50 × 20 is owed on a V of 4000, so D = 8 × 4000/5000.
      expect(run("2021-03-04", "2021-03-03").record.levels).toMatchObject([
        { level: "625.00", divisor: "6.400000" },
      ]);
    });

    it.each([
      [["2021-03-04", "2021-03-02"], /dividend of 2021-03-02, but X has reinvested none/],
      [["2021-03-16", "2021-03-03"], /belongs to the review of 2021-03-10/],
      [["2021-03-04", "2021-03-03", "2021-03-10", "none"], /has no true-up for it/],
    ])("refuses %j", (terms, message) => {
      expect(() => run(...terms)).toThrow(message);
    });
  });

  it("warns that dividends which it does not list get no true-up", () => {
    const config = opening("2021-03-04", { divisor: "8" }, [{ id: "A" }]);
    const notes = (trueUp) => runTo("2021-03-04", march(), { trueUp }, config).record.notes;
    expect([notes("corrected"), notes("none")]).toMatchObject([[{ code: "opening-true-up" }], []]);
  });

  it.each([
    ["2021-03-04", { divisor: "8", level: "510" }, /give X a level of 500, not 510/],
    ["2021-03-04", {}, /gives no divisor for X/],
    ["2021-03-04", { shares: [{ id: "Z", shares: "1" }], divisor: "1" }, /Z.*not in the securities table/],
    ["2021-03-11", { divisor: "8" }, /selection of 2021-03-10 is not yet fully implemented/],
  ])("is refused on %s with %j", (date, book, message) => {
    expect(() => runTo(date, march(), {}, opening(date, book))).toThrow(message);
  });
});
