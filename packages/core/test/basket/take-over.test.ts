import { runIndex } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";
import { parseDay } from "../../src/index.js";
import { basketPlugin, march } from "../support/basket.js";

const series = [{ currency: "USD", returns: "gross" }];
const TEN_EACH = ["A", "B"].map((id) => ({ id, shares: "10" }));

function takeOver(date, market, rules, { selection = [{ id: "A" }], ...book } = {}) {
  const books = [{ series: "X", shares: TEN_EACH, divisor: "1", ...book }];
  const opening = { day: parseDay(date), books, selection };
  return runIndex({ plugin: basketPlugin({ series, ...rules }), opening }, market);
}

describe("a holding with two exits", () => {
  const market = () =>
    march("2021-03-09")
      .flat("A", null, { from: "2021-03-03" })
      .action("A", "2021-03-03", "insolvency")
      .closes("A", { "2021-03-03": 30, "2021-03-04": 20, "2021-03-08": 5 })
      .action("A", "2021-03-05", "delisting");
  const DAYS = ["02", "03", "04", "05", "08", "09"].map((day) => `2021-03-${day}`);

  // 10 × A's price + 1000.
  it.each([
    ["hold-or-zero", "freeze", [2000, 1300, 1200, 1200, 1200, 1200]],
    ["hold", "freeze", [2000, 1300, 1200, 1200, 1200, 1200]],
    ["hold", "hold-or-zero", [2000, 1300, 1200, 1000, 1050, 1000]],
    ["freeze", "remove", [2000, 2000, 2000, 2000, 2000, 2000]],
  ])(
    "has the same levels under %s and %s, on whichever day it is taken over",
    (onInsolvency, onExit, levels) => {
      DAYS.forEach((date, at) => {
        const run = takeOver(date, market(), { onInsolvency, onExit });
        expect(Object.values(run.levels()).map(Number)).toEqual(levels.slice(at));
      });
    },
  );

  it("is refused if the second took it out", () => {
    expect(() => takeOver("2021-03-08", market(), { onInsolvency: "hold" })).toThrow(
      /holds it, but it left by delisting on 2021-03-05/,
    );
  });
});

it("freezes a holding after the actions of its exit's day", () => {
  const market = march("2021-03-09")
    .action("A", "2021-03-03", "split", { ratio: 4 })
    .action("A", "2021-03-03", "takeover");
  // 10 × 100/4 + 1000.
  expect(takeOver("2021-03-08", market, { onExit: "freeze" }).level("2021-03-09")).toBe("1250.00");
});

describe("equal dividends of one day", () => {
  const row = { id: "A", exDate: "2021-03-03", shares: "50" };
  const run = (dividends) => {
    const market = march("2021-03-17")
      .action("A", "2021-03-03", "cash_dividend", { amount: 2, final_amount: 12, confirmed_on: "2021-03-09" })
      .action("A", "2021-03-03", "special_dividend", { amount: 2 });
    return takeOver("2021-03-04", market, { trueUp: "corrected" }, { dividends });
  };

  it.each([[[row]], [[row, row]]])("are each settled once, from the rows %j", (dividends) => {
    // 50 × 10 is owed on a V of 2000.
    expect(run(dividends).level("2021-03-16")).toBe("2500.00");
  });

  it("cannot have been earned by different shares", () => {
    expect(() => run([row, { ...row, shares: "5" }])).toThrow(
      /dividends of 2021-03-03 with different shares/,
    );
  });
});

describe("a replacement since the pending selection", () => {
  const selection = ["A", "C"].map((id) => ({ id, weight: 0.5 }));
  const run = (successor) => {
    const market = march("2021-03-17")
      .security(["C", "D"])
      .decision("X", "2021-03-11", "replace", { id: "C", other_id: successor });
    return takeOver("2021-03-12", market, {}, { selection });
  };

  it("gives the place to a successor that is not held", () => {
    expect(Object.keys(run("D").holdings("2021-03-16"))).toEqual(["A", "D"]);
  });

  it("is taken for that of a holding if the successor is held, with a warning", () => {
    expect(Object.keys(run("B").holdings("2021-03-16"))).toEqual(["A"]);
    expect(run("B").notes()).toMatchObject([{ code: "opening-replacement", id: "C" }]);
  });
});
