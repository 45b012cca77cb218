import { formatDay } from "@indexwright/core";
import { checkPlugin, inventedMarket, runIndex, smallMarket } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";
import plugin from "../src/index.js";

/** Capitalisations of 400, 300, 200 and 100. B and C are lines of one company. */
function market() {
  const facts = (shares, more = {}) => ({ shares_outstanding: shares, ...more });
  return smallMarket({
    from: "2024-01-02",
    to: "2024-04-30",
    currency: "USD",
    exchange: "XNYS",
    country: "US",
    close: 10,
  })
    .security("A", { facts: facts(40, { sector: 10, green: "yes", factor: 0.5 }) })
    .security("B", { company: "X", facts: facts(30, { sector: 20, green: "no", factor: 1 }) })
    .security("C", { company: "X", facts: facts(20, { sector: 20, green: "no", factor: 1 }) })
    .security("D", { country: "CA", close: 20, facts: facts(5, { sector: 10, factor: 1.25 }) });
}

const MONTHLY = { currency: "USD", reviews: { months: [1, 2, 3], day: "last" } };
const setup = (params) => ({ plugin, id: "X", start: "2024-01-31", params: { ...MONTHLY, ...params } });
const run = (params, on = market()) => runIndex(setup(params), on);
const ids = (weights) => Object.keys(weights).join("");
const close = (weights) =>
  Object.fromEntries(Object.entries(weights).map(([id, each]) => [id, expect.closeTo(each, 10)]));
const reviewsOf = ({ records }) =>
  records.flatMap(({ selections }) =>
    selections.map((each) => `${formatDay(each.selectionDay)} ${formatDay(each.adjustmentDay)}`),
  );

describe("onlyIn", () => {
  const select = [
    { by: "market_cap", top: 1, onlyIn: [3] },
    { by: "market_cap", top: 2, onlyIn: [1, 4] },
  ];

  it("goes by the review's own month, when a holiday rolls it into the next", () => {
    const reviews = { months: [1, 3, 4], day: "last friday" };
    const { records } = run({ calendar: "XNYS", reviews, select });
    expect(reviewsOf({ records })[1]).toBe("2024-04-01 2024-04-01");
    expect(records.flatMap(({ selections }) => selections.map(({ members }) => members.length))).toEqual([
      2, 1, 2,
    ]);
  });

  it("has a start in a month that only weighs go by the last that selects", () => {
    const reviews = { months: [1, 3], day: "last", selectIn: [3] };
    expect(ids(run({ reviews, select: [select[0]] }).weights("2024-01-31"))).toBe("A");
  });

  it("is refused for a month without a selection", () => {
    expect(() => run({ select })).toThrow("No review selects in month 4");
  });
});

it("weighs again when the large companies together breach their limit", () => {
  // Of equal weights only X is large. A gains 20%, and the two have 80 of 105.
  const maintain = { per: "company", concentration: { above: 0.26, total: 0.76 } };
  const moved = market().closes("A", { "2024-02-05": 12 });
  const changes = run({ maintain }, moved).records.flatMap((record) => record.changes ?? []);
  expect(changes[0].message).toBe(
    "Over the limit of 76% for all weights over 26% together at the close: A at 28.57142857%, B + C at 47.61904762%.",
  );
});

describe("a rule", () => {
  it.each([
    [{ by: "country", noneOf: ["US"] }, "D"],
    [{ by: "sector", oneOf: [10] }, "AD"],
    [{ by: "green", oneOf: [true] }, "A"],
    [{ by: "green", has: true }, "ABC"],
    [{ by: "price", above: 10 }, "D"],
    [{ by: "market_cap", atLeast: 200, below: 400 }, "BC"],
    [{ by: "market_cap", rank: true, lowest: true }, "DCBA"],
    [{ by: "market_cap", top: 1, companies: true }, "BC"],
    [{ by: "market_cap", atLeast: 450, companies: true }, "BC"],
    [{ by: "market_cap", top: 1, per: "company" }, "ABD"],
    [{ by: "market_cap", cover: 0.7, per: "sector" }, "ABC"],
    [{ by: "facts.factor", top: 2 }, "DB"],
  ])("%j keeps %s", (rule, kept) => {
    expect(ids(run({ select: [rule] }).weights())).toBe(kept);
  });

  it("takes amounts in the index's currency", () => {
    const { funnel } = run(
      { currency: "EUR", select: [{ by: "price", atLeast: 9 }] },
      market().fx("EUR", "USD", 2),
    ).selection();
    expect(funnel.at(-1)).toMatchObject({ rule: "Price (EUR)", limit: "at least 9", remaining: 1 });
    expect(funnel.at(-1).dropped[0]).toEqual({ id: "A", value: 5 });
  });

  it.each([
    [{ by: "market_cap", atLeast: 250, held: 50 }, "AD"],
    [{ by: "market_cap", top: 2, buffer: [1, 4] }, "AD"],
    [{ by: "market_cap", top: 2, buffer: [1, 3] }, "AB"],
  ])("%j favours what is held, not what was selected", (rule, kept) => {
    const changed = market()
      .decision("X", "2024-02-05", "replace", { id: "B", other_id: "D" })
      .facts("B", { shares_outstanding: 24 }, "2024-02-06");
    expect(ids(run({ select: [rule] }, changed).weights("2024-02-29"))).toBe(kept);
  });
});

it.each([
  [
    { by: "price", times: "factor" },
    { A: 0.1, B: 0.2, C: 0.2, D: 0.5 },
  ],
  [
    { by: "market_cap", inverse: true },
    { A: 0.12, B: 0.16, C: 0.24, D: 0.48 },
  ],
  [
    { by: "market_cap", floor: 0.19 },
    { A: 0.62 * (4 / 7), B: 0.62 * (3 / 7), C: 0.19, D: 0.19 },
  ],
])("weighs %j", (weight, expected) => {
  expect(run({ weight }).weights()).toEqual(close(expected));
});

it("counts pence as pounds", () => {
  const listed = market()
    .security("P", { currency: "GBp", close: 500 })
    .security("Q", { currency: "GBP" })
    .fx("GBP", "USD", 2);
  expect(ids(run({ select: [{ by: "currency", oneOf: ["GBP"] }] }, listed).weights())).toBe("PQ");
  const { P, Q } = run({ weight: { groups: [{ by: "currency", cap: 0.5 }] } }, listed).weights();
  expect({ P, Q }).toEqual(close({ P: 0.25, Q: 0.25 }));
});

it("starts with its parent, though its selection day is earlier", () => {
  const reviews = { months: [1, 2], day: "last", lead: 5 };
  const parent = { ...setup({ reviews, select: [{ by: "market_cap", top: 3 }] }), id: "BIG" };
  const select = [{ by: "market_cap", top: 2, lowest: true }];
  const child = setup({ reviews, universe: { index: "BIG" }, select });
  const index = runIndex({ ...child, underlyings: [parent] }, market());
  expect(reviewsOf(index)).toEqual(["2024-01-31 2024-01-31", "2024-02-22 2024-02-29"]);
  expect(ids(index.weights("2024-01-31"))).toBe("CB");
  expect(index.notes()).toMatchObject([{ code: "late-parent", date: "2024-01-31" }]);
});

it("caps several groups at once", () => {
  const groups = [
    { by: "company", cap: 0.4 },
    { by: "country", cap: 0.65 },
  ];
  expect(run({ weight: { groups } }).weights()).toEqual(close({ A: 0.25, B: 0.2, C: 0.2, D: 0.35 }));
});

describe("reviews", () => {
  it("roll forward over a holiday, and count their lead in calculation days", () => {
    // New York was closed on 29 March 2024.
    const reviews = { months: [3], day: "Last Friday", lead: 2 };
    const index = runIndex({ ...setup({ calendar: "XNYS", reviews }), start: "2024-03-27" }, market());
    expect(reviewsOf(index)).toEqual(["2024-03-27 2024-04-01"]);
  });

  it("follow a list", () => {
    const listed = market().members("L", ["A"]).members("L", ["B"], { from: "2024-02-14" });
    const index = run({ reviews: "list-changes", universe: { list: "L" } }, listed);
    expect(reviewsOf(index)).toEqual(["2024-01-31 2024-01-31", "2024-02-14 2024-02-14"]);
    expect(index.weights()).toEqual({ A: 0.5, B: 0.5 });
  });
});

it("replaces a leaver by the best that passes every other rule", () => {
  const select = [
    { by: "market_cap", top: 2 },
    { by: "id", noneOf: ["C"] },
  ];
  const leaving = market().action("B", "2024-02-07", "delisting");
  expect(ids(run({ select, maintain: { replace: true } }, leaving).holdings("2024-02-08"))).toBe("AD");
});

it.each([
  [{ select: [{ by: "market_cpa", top: 2 }] }, 'select.0.by: Unknown measure. Did you mean "market_cap"?'],
  [{ select: [{ by: "price", atleast: 2 }] }, 'select.0.atleast: Unknown key. Did you mean "atLeast"?'],
  [{ select: [{ by: "price" }] }, "select.0: A rule needs one of"],
  [{ select: [{ by: "adv", top: 2 }] }, "select.0.months: This key is needed for adv."],
  [{ select: [{ by: "country", top: 2 }] }, "country is no number"],
  [{ select: [{ by: "country", noneOf: ["us"] }] }, "us is no country code"],
  [{ select: [{ by: "price", atLeast: 2, per: "country" }] }, "per: It has no effect without top or cover."],
  [{ select: [{ by: "price", top: 4, buffer: [5, 3] }] }, "Expected a rank up to 4"],
  [{ select: [{ by: "market_cap", cover: 85 }] }, "0.15 for 15%"],
  [{ select: [{ by: "sectr", oneOf: ["x"] }] }, "The nearest that does is sector."],
  [{ weight: { by: "minimum_varaince", months: 1 } }, 'Did you mean "minimum_variance"?'],
  [{ weight: { by: "price", turnover: 0.1 } }, "weight.turnover: It cannot be used with by: price."],
  [{ weight: { cap: 10 } }, "weight.cap: Expected a fraction"],
  [{ weight: { capp: 0.1 } }, 'weight.capp: Unknown key. Did you mean "cap"?'],
  [
    { reviews: { months: [1], day: "thrid friday" } },
    'reviews.day: Unknown day. Did you mean "third friday"?',
  ],
  [{ reviews: { months: [1], day: "last", selectIn: [2] } }, "There is no review in month 2."],
  [{ reviews: { months: [1] } }, "reviews.day: This key is needed"],
  [
    { reviews: { dates: [["2024-02-02", "2024-02-01"]] } },
    "reviews.dates: The review selected on 2024-02-02",
  ],
  [{ reviews: "list-changes" }, "list-changes needs a universe."],
])("refuses %j", (params, message) => {
  expect(() => run(params)).toThrow(message);
});

it.each([
  [
    "capitalisation",
    {
      by: "free_float_cap",
      cap: 0.12,
      groups: [
        { by: "sector", cap: 0.4 },
        { by: "country", cap: 0.5 },
      ],
    },
  ],
  ["minimum variance", { by: "minimum_variance", months: 3, cap: 0.12, turnover: 0.6 }],
])("passes the checks for any plugin, weighted by %s", (_, weight) => {
  const params = {
    currency: "EUR",
    returns: ["price", "net"],
    reviews: { months: [3, 6, 9, 12], day: "third friday", lead: 5, selectIn: [6, 12] },
    select: [
      { by: "volatility", months: 3, above: 0 },
      { by: "free_float_cap", top: 22, buffer: [18, 26] },
    ],
    weight,
    maintain: { replace: true, reweighAbove: 0.15 },
  };
  const coverage = checkPlugin(
    { plugin, params },
    { market: inventedMarket({ size: 34, to: "2021-07-30" }) },
  );
  expect(coverage.selections).toBe(3);
});
