import { ADJUSTMENT_TYPES, Decimal } from "../src/index.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { action, apply, distributed } from "./support.js";

const hundredths = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);

// Against a price of 100 to 200, these terms leave p* above zero, and every offer is taken up.
const TERMS = {
  cash_dividend: { amount: hundredths(0, 99) },
  special_dividend: { amount: hundredths(0, 99) },
  spin_off: { ratio: hundredths(0.01, 3), price: hundredths(1, 33) },
  rights: { ratio: hundredths(0.01, 10), price: hundredths(0, 99) },
  repurchase: { ratio: hundredths(0.01, 0.3), price: hundredths(201, 300) },
  split: { ratio: hundredths(0.01, 50) },
  stock_dividend: { ratio: hundredths(0.01, 2) },
  capital_reduction: { ratio: hundredths(1, 50) },
  rename: { ratio: hundredths(0.01, 50) },
};

/** The money that a holder pays in per share, from the terms alone. */
function paidIn({ type, amount = 0, ratio, price }) {
  if (type === "rights") return new Decimal(ratio).times(price);
  if (type === "repurchase") return new Decimal(ratio).times(-price);
  return new Decimal(-amount);
}

describe.each(["divisor", "standard"])("at theoretical prices, under the %s formula", (formula) => {
  function forAnyHolding(type, sharePlaces, check) {
    fc.assert(
      fc.property(
        fc.record(TERMS[type]),
        hundredths(1, 1e6),
        hundredths(100, 200),
        (terms, shares, price) => {
          const adjustment = action(type, terms);
          const after = apply(adjustment, shares, price, { formula, sharePlaces });
          const child = type === "spin_off" ? distributed(adjustment).times(shares) : 0;
          const gain = after.shares.times(after.price).plus(child).minus(new Decimal(shares).times(price));
          check({
            after,
            unabsorbed: gain.minus(after.valueChange).abs(),
            cash: paidIn(adjustment).times(shares),
          });
        },
      ),
    );
  }

  it.each(ADJUSTMENT_TYPES)(
    "a %s changes a holding's value only by the cash that the divisor absorbs",
    (type) => {
      forAnyHolding(type, undefined, ({ after, unabsorbed, cash }) => {
        expect(unabsorbed.toNumber()).toBeLessThan(1e-25);
        expect(
          after.valueChange
            .minus(formula === "divisor" ? cash : 0)
            .abs()
            .toNumber(),
        ).toBeLessThan(1e-25);
      });
    },
  );

  it.each(ADJUSTMENT_TYPES)("a %s with rounded shares is off by at most half their last place", (type) => {
    forAnyHolding(type, 2, ({ after, unabsorbed }) => {
      expect(after.shares.decimalPlaces()).toBeLessThanOrEqual(2);
      expect(unabsorbed.div(after.price).toNumber()).toBeLessThanOrEqual(0.005);
    });
  });
});
