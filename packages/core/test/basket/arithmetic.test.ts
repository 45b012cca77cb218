import { inventedMarket, runIndex, smallMarket } from "@indexwright/testkit";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { configureIndex, Decimal, Engine, parseDay } from "../../src/index.js";
import { basketPlugin, march, runBasket } from "../support/basket.js";
import { everything } from "../support/everything.js";

/** One day's record, of an index that is taken over with the given holdings and divisor. */
function secondDay(holdings, divisor, rules, prepare = () => {}) {
  const market = smallMarket({ from: "2021-03-01", to: "2021-03-02" });
  holdings.forEach(([, close], at) => market.security(`S${at}`, { close }));
  prepare(market);
  const shares = holdings.map(([count], at) => ({ id: `S${at}`, shares: String(count) }));
  const plugin = basketPlugin({ series: [{ currency: "USD", returns: "gross" }], ...rules });
  const opening = { day: parseDay("2021-03-01"), books: [{ series: "X", shares, divisor: String(divisor) }] };
  return [...new Engine(configureIndex({ plugin, opening }), market.build()).run(parseDay("2021-03-02"))][1]
    .record;
}

const valueOf = (holdings) =>
  Decimal.sum(...holdings.map(([shares, close]) => new Decimal(shares).times(close)));

const holdings = fc.array(
  fc.tuple(
    fc.integer({ min: 1, max: 1e9 }),
    fc.integer({ min: 100, max: 1e8 }).map((units) => units / 1e4),
  ),
  { minLength: 1, maxLength: 40, size: "max" },
);

/** On the boundary, or off it by anything from far below a double's precision to well above. */
const offset = fc.record({ side: fc.constantFrom(-1, 0, 1), exponent: fc.integer({ min: 1, max: 16 }) });
const nearHalf = (units, { side, exponent }) =>
  new Decimal(side).times(`1e-${exponent}`).plus(0.5).plus(units);

describe("rounding", () => {
  it("publishes exactly 1.005 as 1.01", () => {
    const run = runBasket(march().closes("A", { "2021-03-02": 100.5 }), { weights: { A: 1 }, level: 1 });
    expect(run.level("2021-03-02")).toBe("1.01");
  });

  it("takes a price half up, in decimal", () => {
    // No double is exactly one of these, and some are a hair below.
    for (const close of [1.00005, 8.34565, 1234.56785]) {
      const [{ level }] = secondDay([[1e6, close]], 1, { rounding: { prices: 4 } }).levels;
      expect(level).toBe(new Decimal(close).plus("0.00005").times(1e6).toFixed(2));
    }
  });
});

describe("the shortcut through doubles", () => {
  it("publishes the digits of pure decimal for levels built to sit on a rounding boundary", () => {
    fc.assert(
      fc.property(holdings, fc.integer({ min: 100, max: 1e7 }), offset, (held, cents, by) => {
        const divisor = valueOf(held).div(nearHalf(cents, by).div(100));
        const expected = new Decimal(by.side < 0 ? cents : cents + 1).div(100).toFixed(2);
        for (const arithmetic of ["fast", "decimal"]) {
          expect(secondDay(held, divisor, { arithmetic }).levels[0].level).toBe(expected);
        }
      }),
      { numRuns: 120 },
    );
  });

  it("sets the divisor of pure decimal for dividends built to put it on a rounding boundary", () => {
    fc.assert(
      fc.property(holdings, fc.integer({ min: 1e6, max: 1e15 }), offset, (held, units, by) => {
        const value = valueOf(held);
        const kept = value.minus(new Decimal(held[0][0]).times(0.001)).div(value);
        const divisor = nearHalf(units, by).div(1e6).div(kept);
        const pay = (market) => market.action("S0", "2021-03-02", "cash_dividend", { amount: 0.001 });
        const expected = new Decimal(by.side < 0 ? units : units + 1).div(1e6).toFixed(6);
        for (const arithmetic of ["fast", "decimal"]) {
          expect(secondDay(held, divisor, { arithmetic }, pay).levels[0].divisor).toBe(expected);
        }
      }),
      { numRuns: 120 },
    );
  });

  it("changes no record on invented markets", () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const market = inventedMarket({ seed, size: 15, to: "2021-04-30" });
        const [fast, exact] = ["fast", "decimal"].map(
          (arithmetic) => runIndex(everything({ arithmetic }), market).records,
        );
        expect(fast).toEqual(exact);
      }),
      { numRuns: 2 },
    );
  });
});
