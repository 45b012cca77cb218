import { describe, expect, it } from "vitest";
import { frankfurt, marketOf, run } from "./support/market.js";

// From 02-03 at 100: 500m shares each of A and B at €100, over a divisor of 10⁹.
const pair = () => marketOf({ A: {}, B: {} }, frankfurt("2021-04-09"));
const DAY = "2021-02-10";

it("converts prices into EUR on every weekday", () => {
  const market = marketOf({ A: {}, B: { currency: "USD" } }, frankfurt("2021-04-09"))
    .fx("EUR", "USD", 1)
    .fx("EUR", "USD", 1.25, { from: "2021-04-02" });
  // The exchange is closed on Good Friday, and B loses a fifth in EUR.
  expect(run(market).levels()).toMatchObject({ "2021-04-01": "100.00", "2021-04-02": "90.00" });
});

it.each([
  ["cash_dividend", { amount: 8 }, 92, "96.00"],
  // y = 6 after tax, so D = 10⁹ × 97/100 and the level is 96 / 0.97.
  ["special_dividend", { amount: 8 }, 92, "98.97"],
  // p* = (100 + 80 × 0.25) / 1.25.
  ["rights", { ratio: 0.25, price: 80 }, 96, "100.00"],
  ["split", { ratio: 2 }, 50, "100.00"],
  ["stock_dividend", { ratio: 0.25 }, 80, "100.00"],
])("takes a %s of %o, with a close of %d, to %s", (type, terms, close, level) => {
  expect(
    run(
      pair()
        .action("A", DAY, type, terms)
        .closes("A", { [DAY]: close }),
    ).level(DAY),
  ).toBe(level);
});

describe("a merger", () => {
  const merged = () =>
    marketOf({ A: {}, B: {}, C: {}, D: {} })
      .action("B", DAY, "merger", { other_id: "A", ratio: 1 })
      .flat("B", null, { from: DAY })
      .flat("A", 120, { from: DAY });

  it.each([
    // A gains 20% on a half of the index, on a third, or on a quarter.
    ["merge", "110.00"],
    ["remove", "106.67"],
    ["freeze", "105.00"],
  ])("under %s gives %s", (onExit, level) => {
    expect(run(merged(), onExit === "merge" ? {} : { onExit }).level(DAY)).toBe(level);
  });
});

it("values an insolvent company at 0 without a close, but not on a holiday", () => {
  const market = pair()
    .action("B", "2021-03-31", "insolvency")
    .flat("B", 20, { from: "2021-03-31" })
    .closes("B", { "2021-04-06": null });
  expect(run(market).levels()).toMatchObject({
    "2021-04-01": "60.00",
    // Good Friday and Easter Monday.
    "2021-04-02": "60.00",
    "2021-04-05": "60.00",
    "2021-04-06": "50.00",
    "2021-04-07": "60.00",
  });
});
