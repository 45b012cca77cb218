import { formatDay } from "@indexwright/core";
import { describe, expect, it } from "vitest";
import { europe, marketOf, run } from "./support/market.js";

// From 02-03 at 1000: five shares each of A and B, at €100.
const pair = (to = "2021-02-12") => marketOf({ A: {}, B: {} }, europe({ to }));
const DAY = "2021-02-10";
const sharesOf = (result, id, date = DAY) => Number(result.holdings(date)[id]?.shares ?? 0);

it("sums shares times prices, with shares to six places and no divisor", () => {
  const result = run(
    pair()
      .flat("A", 30)
      .closes("A", { [DAY]: 33 }),
  );
  // 500 / 30 shares, and 16.666667 × 33 + 500.
  expect([sharesOf(result, "A"), result.level(DAY)]).toEqual([16.666667, "1050.00"]);
});

it.each([
  ["cash_dividend", { amount: 8 }, 5],
  // 5 × 100 / (100 − 8 × 0.75).
  ["special_dividend", { amount: 8 }, 5.319149],
  // One for four: rB = (100 − 80) / (4 + 1), and 5 × 100 / 96.
  ["rights", { ratio: 0.25, price: 80 }, 5.208333],
  // rB = (100 − 80 − 5) / 5, and 5 × 100 / 97.
  ["rights", { ratio: 0.25, price: 80, dividend_disadvantage: 5 }, 5.154639],
  // From the company's own resources: rB = (100 − 0 − 5) / 5, and 5 × 100 / 81.
  ["rights", { ratio: 0.25, price: 0, dividend_disadvantage: 5 }, 6.17284],
  // 98 + 5 is above the market price, so the right is worth nothing.
  ["rights", { ratio: 0.25, price: 98, dividend_disadvantage: 5 }, 5],
  ["capital_reduction", { ratio: 4 }, 1.25],
  ["split", { ratio: 3 }, 15],
])("takes five shares through a %s of %o to %d", (type, terms, shares) => {
  expect(sharesOf(run(pair().action("A", DAY, type, terms)), "A")).toBe(shares);
});

describe("a takeover at 120", () => {
  const takenOver = () =>
    pair("2021-05-07")
      .action("B", DAY, "takeover", { price: 120 })
      .flat("B", null, { from: DAY })
      .security("NEXT", { close: 50 })
      .flat("NEXT", 60, { from: "2021-02-12" });

  it("freezes the holding until the next adjustment day", () => {
    const result = run(takenOver());
    expect([result.level(DAY), result.level("2021-05-07")]).toEqual(["1100.00", "1100.00"]);
    expect([sharesOf(result, "B", "2021-05-05"), sharesOf(result, "B", "2021-05-06")]).toEqual([5, 0]);
  });

  it("moves its value into a successor by decision", () => {
    const result = run(
      takenOver().decision("SOLQIS", "2021-02-11", "replace", { id: "B", other_id: "NEXT" }),
    );
    // 600 / 50 shares, and 500 + 12 × 60.
    expect([sharesOf(result, "NEXT", "2021-02-12"), result.level("2021-02-12")]).toEqual([12, "1220.00"]);
  });
});

it("values an insolvent company at 0 on a day without a close", () => {
  const market = pair()
    .action("B", DAY, "insolvency")
    .closes("B", { [DAY]: 10, "2021-02-11": null });
  expect(run(market).levels()).toMatchObject({ [DAY]: "550.00", "2021-02-11": "500.00" });
});

it("moves to other months from a change of method, and leaves earlier days as they were", () => {
  const changes = [{ from: "2021-02-08", params: { adjustmentMonths: [3, 6, 9, 12] } }];
  const { records } = run(pair("2021-06-04"), {}, { changes });
  const adjusted = records
    .flatMap(({ selections }) => selections)
    .map(({ adjustmentDay }) => formatDay(adjustmentDay));
  expect(adjusted).toEqual(["2021-02-03", "2021-03-03", "2021-06-02"]);
});

describe("the history before the base date", () => {
  /** A gains 20% in 2003, and B 10% after the base date. Both pay every year. */
  function since(from) {
    const market = marketOf({ A: {}, B: {} }, europe({ from, to: "2005-11-04" }))
      .flat("A", 120, { from: "2003-03-10" })
      .flat("B", 110, { from: "2005-11-03" });
    for (let year = 2000; year <= 2005; year++) {
      for (const id of ["A", "B"]) market.action(id, `${year}-06-15`, "cash_dividend", { amount: 3 });
    }
    return market;
  }
  const firstDay = (result) => Object.keys(result.levels())[0];

  it("runs from 2000-11-01, scaled to meet 1000", () => {
    const result = run(since("2000-01-03"), {}, { start: undefined });
    expect(firstDay(result)).toBe("2000-11-01");
    // By itself it goes from 1000 to 1100, so it is scaled by 1000/1100.
    expect(result.levels()).toMatchObject({
      "2000-11-01": "909.09",
      "2003-03-07": "909.09",
      "2003-03-10": "1000.00",
      "2005-11-02": "1000.00",
      "2005-11-03": "1050.00",
    });
  });

  it.each([
    ["with a start", "2000-01-03", "2005-11-02"],
    ["if the data begins later", "2004-01-02", undefined],
  ])("is left out %s", (_, from, start) => {
    const result = run(since(from), {}, { start });
    expect([firstDay(result), result.level("2005-11-03")]).toEqual(["2005-11-02", "1050.00"]);
  });

  it("is left out with a warning if the prices reach back and the list does not", () => {
    const { tables } = since("2000-01-03");
    const members = tables.members.map((row) => ({ ...row, from: "2005-01-03" }));
    const result = run({ ...tables, members }, {}, { start: undefined });
    expect(firstDay(result)).toBe("2005-11-02");
    expect(result.notes("2005-11-02")[0]).toMatchObject({ code: "history-left-out" });
  });
});
