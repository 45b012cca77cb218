import { Decimal, priceEffect } from "../src/index.js";
import { describe, expect, it } from "vitest";
import { action, distributed } from "./support.js";

const onPrice100 = (adjustment) => priceEffect(adjustment, new Decimal(100), distributed(adjustment));

describe("the theoretical price, from 100", () => {
  it.each([
    ["cash_dividend", { amount: 2.5 }, "100 − 2.5", "97.5", "1"],
    ["special_dividend", { amount: 20 }, "100 − 20", "80", "1"],
    ["spin_off", { ratio: 0.5, price: 40 }, "100 − 0.5 × 40", "80", "1"],
    ["rights", { ratio: 0.25, price: 60 }, "(100 + 60 × 0.25) / (1 + 0.25)", "92", "1.25"],
    ["rights", { ratio: 0.25, price: 0 }, "(100 + 0 × 0.25) / (1 + 0.25)", "80", "1.25"],
    ["repurchase", { ratio: 0.2, price: 120 }, "(100 − 120 × 0.2) / (1 − 0.2)", "95", "0.8"],
    ["split", { ratio: 4 }, "100 / 4", "25", "4"],
    ["split", { ratio: 0.1 }, "100 / 0.1", "1000", "0.1"],
    ["stock_dividend", { ratio: 0.25 }, "100 / (1 + 0.25)", "80", "1.25"],
    ["capital_reduction", { ratio: 5 }, "100 × 5", "500", "0.2"],
  ])("after a %s of %j is %s = %s", (type, terms, working, price, shareRatio) => {
    const effect = onPrice100(action(type, terms));
    expect(effect.price.toString()).toBe(price);
    expect(effect.shareRatio.toString()).toBe(shareRatio);
    expect(effect.formula).toBe(`p* = ${working} = ${price}`);
  });

  it.each([
    ["rights", 100],
    ["rights", 101],
    ["repurchase", 100],
    ["repurchase", 99],
  ])("is untouched by a %s offer at %i, which nobody takes up", (type, price) => {
    expect(onPrice100(action(type, { ratio: 0.5, price }))).toBeUndefined();
  });

  it("goes below zero for the caller to refuse, and is not cut off", () => {
    expect(onPrice100(action("special_dividend", { amount: 130 })).price.toString()).toBe("-30");
  });

  it("keeps 40 digits, and shows 12", () => {
    const effect = onPrice100(action("split", { ratio: 3 }));
    expect(effect.price.toString()).toBe(`33.${"3".repeat(38)}`);
    expect(effect.formula).toBe("p* = 100 / 3 = 33.3333333333");
  });
});
