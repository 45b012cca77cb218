import { parseDay } from "@indexwright/core";
import { describe, expect, it } from "vitest";
import { announce, announcing, run, tokyo } from "./support/market.js";

// A and B have 50% each. V = 1000 × 10⁹, so that is 500m shares of each at ¥1000, over a divisor of 10⁹.
const pair = () => announcing({ A: 2, B: 2 });
const sharesOf = (result, date, id) => Number(result.holdings(date)[id]?.shares ?? 0);
const divisorOn = (result, date) =>
  Number(result.records.find(({ day }) => day === parseDay(date)).levels[0].divisor);
const steps = (result, id) =>
  result.adjustments().filter((each) => each.id === id && each.type === "rebalance");

/** A pays ¥20, or ¥17 after tax. D = 10⁹ × (10¹² − 500m × 17) / 10¹² = 991.5m, and V = 990bn. */
const paying = (terms = {}) =>
  pair()
    .action("A", "2020-08-20", "cash_dividend", { amount: 20, ...terms })
    .flat("A", 980, { from: "2020-08-20" });

describe("the level", () => {
  it("is the basket's value over the divisor", () => {
    // 500m × (1100 + 1000) / 10⁹.
    const result = run(pair().closes("A", { "2020-08-11": 1100 }));
    expect([result.level("2020-08-07"), result.level("2020-08-11")]).toEqual(["1000.00", "1050.00"]);
  });

  it("holds whole shares, and lets the divisor take the rest", () => {
    // 500bn / 3000 = 166,666,666.67, so V = 10¹² + 1000.
    const result = run(pair().flat("A", 3000));
    expect([sharesOf(result, "2020-08-11", "A"), divisorOn(result, "2020-08-11")]).toEqual([
      166_666_667,
      1e9 + 1,
    ]);
  });

  it("is converted into USD at the day's rate over the first day's", () => {
    const market = pair().closes("A", { "2020-08-11": 1100 }).fx("USD", "JPY", 125, { from: "2020-08-11" });
    // 1050 × 100 / 125.
    expect(run(market).levels("BUYJP-USD")).toMatchObject({
      "2020-08-07": "1000.00",
      "2020-08-11": "840.00",
    });
  });
});

describe("corporate actions", () => {
  it("reinvests a dividend through the divisor, net of tax", () => {
    const result = run(paying());
    // 990 / 0.9915.
    expect([divisorOn(result, "2020-08-20"), result.level("2020-08-20")]).toEqual([991_500_000, "998.49"]);
  });

  it.each([
    // p* = (1000 + 800 × 0.25) / 1.25, and V gains 625m × 960 − 500bn = 100bn.
    ["rights", { ratio: 0.25, price: 800 }, 960, 625e6, 1.1e9],
    ["split", { ratio: 4 }, 250, 2e9, 1e9],
    ["stock_dividend", { ratio: 0.25 }, 800, 625e6, 1e9],
  ])("takes a %s without moving the level", (type, terms, price, shares, divisor) => {
    const day = "2020-08-20";
    const result = run(pair().action("A", day, type, terms).flat("A", price, { from: day }));
    expect([sharesOf(result, day, "A"), divisorOn(result, day), result.level(day)]).toEqual([
      shares,
      divisor,
      "1000.00",
    ]);
  });
});

describe("in 2014", () => {
  function market() {
    const year = tokyo("2014-02-03", "2014-10-31").security(["A", "B"]);
    announce(year, "2014-05-01", { A: 2, B: 2 });
    announce(year, "2014-07-01", { A: 6, B: 2 });
    return announce(year, "2014-09-01", { A: 2, B: 6 });
  }
  const setup = { start: "2014-06-06", params: { cap: 1 } };

  it("reinvests in the paying share before the launch, and through the divisor from that day", () => {
    const dividends = market()
      .action("A", "2014-07-22", "cash_dividend", { amount: 200, withholding: 0 })
      .flat("A", 800, { from: "2014-07-22" })
      .action("B", "2014-07-23", "cash_dividend", { amount: 200, withholding: 0 })
      .flat("B", 800, { from: "2014-07-23" });
    const result = run(dividends, setup, "2014-07-23");
    // A: 500m × 1000 / 800. B: 10⁹ × (10¹² − 500m × 200) / 10¹².
    expect([sharesOf(result, "2014-07-22", "A"), divisorOn(result, "2014-07-22")]).toEqual([625e6, 1e9]);
    expect([sharesOf(result, "2014-07-23", "B"), divisorOn(result, "2014-07-23")]).toEqual([500e6, 0.9e9]);
    expect(result.records.slice(-2).map(({ phase }) => phase)).toEqual(["backtest", "live"]);
  });

  it("rebalances in one step in August, and in ten from October", () => {
    const dates = steps(run(market(), setup), "A").map(({ date }) => date);
    // 10-13 is a holiday.
    expect([dates.length, dates[0], dates[1], dates.at(-1)]).toEqual([
      11,
      "2014-08-07",
      "2014-10-07",
      "2014-10-21",
    ]);
  });
});

describe("the ten-day rebalancing", () => {
  const intoA = () => announce(pair(), "2020-09-01", { A: 2 });
  const setup = { params: { minComponents: 1 } };

  it("sells a tenth a day at still prices", () => {
    const sold = steps(run(intoA(), setup), "B");
    expect(sold.map(({ after }) => Number(after) / 1e6)).toEqual([
      450, 400, 350, 300, 250, 200, 150, 100, 50, 0,
    ]);
    expect([sold[0].date, sold[9].date]).toEqual(["2020-10-08", "2020-10-21"]);
  });

  it("moves from each day's closing weight", () => {
    // 10-09: V = 550m × 1000 + 450m × 2000 = 1450bn. A goes 1/9 of the way from 550bn to all of it.
    const result = run(intoA().flat("B", 2000, { from: "2020-10-09" }), setup);
    expect([sharesOf(result, "2020-10-12", "A"), result.level("2020-10-30")]).toEqual([650e6, "1450.00"]);
  });

  it("aims at the shares that were fixed on the selection day", () => {
    // 50% each on 09-30 is what the index holds, so A's doubling leaves nothing to trade.
    const market = pair().flat("A", 2000, { from: "2020-10-02" });
    expect(sharesOf(run(market), "2020-10-30", "A")).toBe(500e6);
    // Without fixing: 50% × 1500bn / 2000.
    expect(sharesOf(run(market, { params: { fixing: false } }), "2020-10-30", "A")).toBe(375e6);
  });
});

describe("the true-up of an estimated dividend", () => {
  // ¥30 is paid, so 500m × 10 × 0.85 = 4.25bn is owed.
  const corrected = (on) => paying({ final_amount: 30, confirmed_on: on });

  it.each([
    // (990 + 4.25) / 0.9915, and (990 − 4.25) / 0.9915.
    ["corrected", "1002.77"],
    ["as-printed", "994.20"],
    ["none", "998.49"],
  ])("as %s gives %s after the adjustment day", (trueUp, level) => {
    const levels = run(corrected("2020-09-30"), { params: { trueUp } }).levels();
    expect(levels).toMatchObject({ "2020-10-08": "998.49", "2020-10-09": level, "2020-10-30": level });
  });

  it("waits for the next review if it is confirmed after the selection day", () => {
    expect(run(corrected("2020-10-02")).level("2020-10-30")).toBe("998.49");
  });

  describe("every week", () => {
    const params = { trueUp: "weekly" };
    const trueUps = (result) =>
      result
        .adjustments()
        .filter(({ type }) => type === "true_up")
        .map(({ date }) => date);

    it.each([
      ["2020-08-25", "2020-08-28", "2020-08-31"],
      ["2020-08-28", "2020-08-28", "2020-08-31"],
      // The selection day does not take it, so it does not wait for 10-08.
      ["2020-09-29", "2020-10-02", "2020-10-05"],
    ])("settles what is confirmed on %s after the close of %s", (on, friday, monday) => {
      const result = run(corrected(on), { params });
      expect(trueUps(result)).toEqual([friday]);
      expect(result.levels()).toMatchObject({
        [friday]: "998.49",
        [monday]: "1002.77",
        "2020-10-30": "1002.77",
      });
    });

    it.each([
      ["2020-08-28", "2020-08-31"],
      ["2020-08-31", "2020-09-04"],
    ])("with that Friday disrupted, settles what is confirmed on %s on %s", (on, date) => {
      const market = corrected(on).decision("BUYJP", "2020-08-28", "disruption");
      expect(trueUps(run(market, { params }))).toEqual([date]);
    });

    it.each([
      // What is owed from before the change is settled on its first Friday.
      ["2020-09-11", "2020-09-11"],
      // A review that was selected before the change keeps its factor.
      ["2020-10-02", "2020-10-08"],
    ])("from %s on, settles an earlier confirmation once, on %s", (from, date) => {
      const result = run(corrected("2020-08-25"), { changes: [{ from, params }] });
      expect([trueUps(result), result.level("2020-10-30")]).toEqual([[date], "1002.77"]);
    });

    it("settles a dividend that an opening state lists, unless its Friday has passed", () => {
      const shares = ["A", "B"].map((id) => ({ id, shares: "500000000" }));
      const dividends = [{ id: "A", exDate: "2020-08-20", shares: "500000000" }];
      const books = [
        { series: "BUYJP", shares, divisor: "991500000", dividends },
        { series: "BUYJP-USD", level: "998.49" },
      ];
      const openedOn = (date) => {
        const setup = { params, start: undefined, opening: { day: parseDay(date), books } };
        return run(corrected("2020-08-25"), setup, "2020-08-31");
      };
      const result = openedOn("2020-08-26");
      expect([trueUps(result), result.level("2020-08-31")]).toEqual([["2020-08-28"], "1002.77"]);
      expect(() => openedOn("2020-08-28")).toThrow("its true-up was due by 2020-08-28");
    });
  });
});

describe("an extraordinary event", () => {
  const leaving = (type) =>
    pair()
      .action("B", "2020-08-20", type)
      .flat("B", null, { from: "2020-08-20" })
      .flat("A", 1200, { from: "2020-08-21" });

  it.each([
    // All is in A, which gains 20%. Otherwise half is.
    ["takeover", {}, "1200.00"],
    ["takeover", { onExit: "freeze" }, "1100.00"],
    ["insolvency", {}, "1100.00"],
  ])("of the type %s with %o gives %s", (type, params, level) => {
    expect(run(leaving(type), { params }).level("2020-08-21")).toBe(level);
  });
});

describe("a market disruption", () => {
  const days = ["17", "18", "19", "20", "21", "24", "25", "26", "27"].map((day) => `2020-08-${day}`);
  const disrupted = (count) =>
    run(days.slice(0, count).reduce((market, day) => market.decision("BUYJP", day, "disruption"), paying()));
  const notices = (result) => result.notes().filter(({ kind }) => kind === "notice");

  it("has no level, and the dividend waits for its end", () => {
    const result = disrupted(7);
    expect(days.map((day) => result.level(day))).toEqual([...Array(7).fill(undefined), "998.49", "998.49"]);
    expect(notices(result)).toEqual([]);
  });

  it("gives the committee a notice on the eighth day", () => {
    expect(notices(disrupted(9))).toMatchObject([{ date: "2020-08-26", code: "long-disruption" }]);
  });
});

it("leaves the days before a change of method as they were", () => {
  const market = announce(announcing({ A: 6, B: 2 }), "2020-09-01", { A: 6, B: 2 });
  const result = run(market, { params: { cap: 1 }, changes: [{ from: "2020-09-01", params: { cap: 0.6 } }] });
  expect(result.weights("2020-07-31").A).toBeCloseTo(0.75, 12);
  expect(result.weights("2020-09-30").A).toBeCloseTo(0.6, 12);
});

describe("what is wrong or missing", () => {
  const dividend = () => announcing({ A: 2 }).action("A", "2020-08-20", "cash_dividend", { amount: 20 });

  it.each([
    [/params\.cap: .*fraction/, () => run(pair(), { params: { cap: 10 } })],
    [/starts on 2008-11-28.*"start: 2020-07-31"/, () => run(pair(), { start: undefined })],
    [/needs the table buybacks/, () => run(tokyo().security("A"))],
    [
      /no exchange rate from JPY to USD on or before 2020-08-07/,
      () => run(pair().fx("USD", "JPY", null, { to: "2020-08-31" })),
    ],
    [/A, 2020-08-20: .*withholding.*JP/, () => run({ ...dividend().tables, withholding: [] })],
  ])("is named: %s", (message, attempt) => {
    expect(attempt).toThrow(message);
  });
});
