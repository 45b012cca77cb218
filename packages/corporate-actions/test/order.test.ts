import { compareActions, isDividend, isExit } from "../src/index.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { action, apply } from "./support.js";

const EXITS = ["delisting", "nationalisation", "takeover", "merger", "insolvency"];
const inOrder = [
  action("cash_dividend", { amount: 1, currency: "USD" }),
  action("special_dividend", { amount: 0.5, currency: "USD" }),
  action("spin_off", { child: "B" }),
  ...["rights", "repurchase", "split", "stock_dividend", "capital_reduction", ...EXITS].map((type) =>
    action(type),
  ),
  action("cash_dividend", { exDate: 1, amount: 0.1, currency: "USD" }),
];

describe("the order of actions", () => {
  it("is by ex-date and type, whatever the order of the rows", () => {
    fc.assert(
      fc.property(fc.shuffledSubarray(inOrder, { minLength: inOrder.length }), (rows) => {
        expect(rows.toSorted(compareActions)).toEqual(inOrder);
      }),
    );
  });

  it("pays a dividend per share held before that day's split", () => {
    const rows = [action("split", { ratio: 2 }), action("cash_dividend", { amount: 2 })];
    const [first, second] = rows.toSorted(compareActions);
    const paid = apply(first, 10, 100, { formula: "divisor" });
    const split = apply(second, paid.shares, paid.price, { formula: "divisor" });
    // (100 − 2) / 2, with 2 on each of the 10 old shares.
    expect([split.price, split.shares, paid.valueChange].map(Number)).toEqual([49, 20, -20]);
  });
});

describe("kinds of action", () => {
  it("tell exits and dividends from the rest", () => {
    const types = (isKind) => [...new Set(inOrder.filter(isKind).map(({ type }) => type))];
    expect(types(isExit)).toEqual(EXITS);
    expect(types(isDividend)).toEqual(["cash_dividend", "special_dividend"]);
  });
});
