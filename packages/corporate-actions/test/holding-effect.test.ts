import { Decimal, reinvest } from "../src/index.js";
import { describe, expect, it } from "vitest";
import { action, apply } from "./support.js";

const outcome = ({ shares, valueChange }) => [shares.toNumber(), valueChange.toNumber()];

describe("10 shares at 100", () => {
  // Each row gives the shares and the change in value under the divisor formula, then under the standard one.
  describe.each([
    // 10 × 20 leaves, or buys shares at 80: 1000 / 80.
    ["cash_dividend", { amount: 20 }, [10, -200], [12.5, 0]],
    ["special_dividend", { amount: 50 }, [10, -500], [20, 0]],
    // The 200 that the parent loses is in the child.
    ["spin_off", { ratio: 0.5, price: 40 }, [10, 0], [10, 0]],
    // p* = (100 + 60) / 2 = 80. Ten new shares cost 600.
    ["rights", { ratio: 1, price: 60 }, [20, 600], [12.5, 0]],
    // p* = (100 − 180 × 0.2) / 0.8 = 80. Two shares fetch 360.
    ["repurchase", { ratio: 0.2, price: 180 }, [8, -360], [12.5, 0]],
    ["split", { ratio: 2 }, [20, 0], [20, 0]],
    ["split", { ratio: 0.1 }, [1, 0], [1, 0]],
    ["stock_dividend", { ratio: 0.05 }, [10.5, 0], [10.5, 0]],
    ["capital_reduction", { ratio: 4 }, [2.5, 0], [2.5, 0]],
  ])("after a %s of %j", (type, terms, divisor, standard) => {
    it.each([
      ["divisor", divisor],
      ["standard", standard],
    ])("under the %s formula are %j", (formula, expected) => {
      expect(outcome(apply(action(type, terms), 10, 100, { formula }))).toEqual(expected);
    });
  });

  it("reinvest only the net amount, and show the working", () => {
    const position = { shares: new Decimal(10), price: new Decimal(100) };
    // 5 gross, less 20% tax.
    const net = new Decimal(4);
    expect(reinvest(position, net, { formula: "divisor" }).formula).toBe("ΔV = −10 × 4");
    expect(reinvest(position, net, { formula: "standard", sharePlaces: 6 }).formula).toBe(
      "x′ = 10 × 100 / (100 − 4) = 10.416667",
    );
  });
});

describe("rounded index shares", () => {
  it("give the divisor the value of the rounded shares at the unrounded price", () => {
    // 12.5 shares become 13, at p* = (100 + 15) / 1.25 = 92: 1196 − 1000.
    const effect = apply(action("rights", { ratio: 0.25, price: 60 }), 10, 100, {
      formula: "divisor",
      sharePlaces: 0,
    });
    expect(outcome(effect)).toEqual([13, 196]);
    expect(effect.formula).toBe("x′ = 10 × 1.25 = 13; ΔV = 13 × 92 − 10 × 100");
  });

  it("leave the divisor alone in a split", () => {
    const effect = apply(action("split", { ratio: 1.5 }), 5, 100, { formula: "divisor", sharePlaces: 0 });
    expect(outcome(effect)).toEqual([8, 0]);
  });

  it("round a true half up, though a third does not terminate", () => {
    const effect = apply(action("capital_reduction", { ratio: 3 }), 1.5, 100, {
      formula: "standard",
      sharePlaces: 0,
    });
    expect(outcome(effect)).toEqual([1, 0]);
  });
});
