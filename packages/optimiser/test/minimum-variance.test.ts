import {
  addMonths,
  datasetFromRows,
  formatDay,
  Funnel,
  Market,
  parseDay,
  sum,
  weekdays,
} from "@indexwright/core";
import { inventedMarket, smallMarket } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";
import { minimumVarianceWeights } from "../src/index.js";

const DAY = parseDay("2021-03-31");
const LAST_FOUR = weekdays.between(weekdays.shift(DAY, -4), DAY).map(formatDay);
const closesOf = (steps) => Object.fromEntries(LAST_FOUR.map((date, at) => [date, 100 * 1.1 ** steps[at]]));

/** Log returns of ±1, ±2 and ±2 times ln 1.1 in patterns that are uncorrelated: variances of 1 : 4 : 4. */
function uncorrelated() {
  return smallMarket({ from: "2021-02-01", to: "2021-03-31", currency: "USD", close: 100 })
    .security(["A", "B", "C"])
    .closes("A", closesOf([1, 0, 1, 0]))
    .closes("B", closesOf([2, 4, 2, 0]))
    .closes("C", closesOf([2, 0, -2, 0]));
}

function weigh(market, ids, options = {}, held?) {
  const input = {
    market: market.build().on(DAY),
    members: [...ids].map((id) => ({ id })),
    warn: () => {},
    holdings: held && (() => Object.entries(held).map(([id, weight]) => ({ id, weight }))),
  };
  return minimumVarianceWeights(input, { currency: "USD", months: 1, ...options });
}

function expectWeights(weights, expected) {
  expect(weights.map(({ weight }) => weight)).toEqual(expected.map((each) => expect.closeTo(each, 6)));
}

describe("uncorrelated securities", () => {
  const pair = { of: (id) => (id === "C" ? undefined : "X"), cap: 0.75, name: "sector" };

  it.each([
    ["no limit", {}, [4 / 6, 1 / 6, 1 / 6]],
    ["a cap", { cap: 0.5 }, [0.5, 0.25, 0.25]],
    ["a floor", { floor: 0.2 }, [0.6, 0.2, 0.2]],
    ["a group's cap", { groups: [pair] }, [0.6, 0.15, 0.25]],
    ["a turnover before there are holdings", { turnover: 0 }, [4 / 6, 1 / 6, 1 / 6]],
  ])("are weighted by 1 / variance under %s", (_, options, expected) => {
    expectWeights(weigh(uncorrelated(), "ABC", options), expected);
  });

  it("are bought only up to the turnover, of which a leaver uses its part", () => {
    const held = { A: 0.1, B: 0.5, C: 0.3, GONE: 0.1 };
    expectWeights(weigh(uncorrelated(), "ABC", { turnover: 0.25 }, held), [0.35, 0.35, 0.3]);
  });

  it("name only the limits that conflict", () => {
    expect(() => weigh(uncorrelated(), "ABC", { cap: 0.3, floor: 0.1 })).toThrow(
      "3 members meet the cap of 30%.",
    );
    expect(() =>
      weigh(uncorrelated(), "ABC", { cap: 0.4, groups: [{ ...pair, cap: 0.5 }], floor: 0.1 }),
    ).toThrow("meet the cap of 40% together with the cap of 50% for each sector.");
    expect(() => weigh(uncorrelated(), "ABC", { turnover: 0.1 }, { A: 0.8, GONE: 0.2 })).toThrow(
      "meet the turnover of 10%, with 20% held in securities that are not selected.",
    );
  });
});

describe("the covariances", () => {
  const doubled = () =>
    uncorrelated()
      .security("D")
      .closes("D", closesOf([2, 0, 2, 0]));

  it("leave out a security that only doubles another's moves", () => {
    const weights = weigh(doubled(), "AD", { shrinkage: 0 });
    expect(weights).toMatchObject([
      { weight: 1 },
      { weight: 0, leftOut: expect.stringContaining("0.0001%") },
    ]);
  });

  it("are shrunk off the diagonal", () => {
    // Variances of 1 and 4 and a covariance of 2 × 0.25: (4 − 0.5) / (1 + 4 − 1).
    expectWeights(weigh(doubled(), "AD", { shrinkage: 0.75 }), [0.875, 0.125]);
  });

  it("are of adjusted prices in the index's currency", () => {
    // E stands still but for its split, and its currency moves as B does.
    const market = uncorrelated()
      .security("E", { currency: "EUR" })
      .action("E", "2021-03-15", "split", { ratio: 2 })
      .flat("E", 50, { from: "2021-03-15" })
      .fx("EUR", "USD", 1);
    [1.21, 1.4641, 1.21].forEach((rate, at) =>
      market.fx("EUR", "USD", rate, { from: LAST_FOUR[at], to: LAST_FOUR[at] }),
    );
    expectWeights(weigh(market, "AE"), [0.8, 0.2]);
  });

  it("need a price throughout", () => {
    const market = uncorrelated().security("N").flat("N", null, { to: "2021-03-10" });
    expect(() => weigh(market, "AN")).toThrow("N: Its variance needs a price on each day from 2021-02-26.");
  });
});

it("gives the same digits again, in any order of the members", () => {
  const market = Market.of(datasetFromRows(inventedMarket({ size: 60 }).tables)).on(DAY);
  const { members } = Funnel.of(market)
    .has("History", market.volatility(addMonths(DAY, -7)))
    .selection();
  const weightsOf = (order) =>
    minimumVarianceWeights(
      { market, members: order, warn: () => {} },
      { currency: "USD", months: 6, cap: 0.05 },
    );
  const weights = weightsOf(members);
  expect(sum(weights.map(({ weight }) => weight))).toBeCloseTo(1, 12);
  expect(weightsOf(members.toReversed()).toReversed()).toEqual(weights);
});
