import { smallMarket } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";
import { column, defineTable, parseDay, z } from "../../src/index.js";

const day = (ofMarch) => parseDay(`2021-03-${ofMarch}`);
const market = (options) => smallMarket({ from: "2021-03-01", to: "2021-03-31" }).security("A", options);
const on = (ofMarch, built) => built.build().on(day(ofMarch));

describe("a view", () => {
  it("has each fact's latest value, until a blank ends it", () => {
    const built = market()
      .facts("A", { roic: 1 })
      .facts("A", { roic: 2 }, "2021-03-10")
      .facts("A", { roic: null }, "2021-03-20");
    expect(["09", "10", "20"].map((each) => on(each, built).number("roic")("A"))).toEqual([1, 2, undefined]);
  });

  it("finds a field under another case and spacing", () => {
    expect(on("10", market().facts("A", { "Free Float": 0.5 })).number("free_float")("A")).toBe(0.5);
  });

  it("takes a field's spellings for one field, so that a later one hides no earlier row", () => {
    const built = market().facts("A", { "Free Float": 0.5 }).facts("A", { free_float: 0.6 }, "2021-03-10");
    expect(["09", "10"].map((each) => on(each, built).number("free_float")("A"))).toEqual([0.5, 0.6]);
  });

  it("does not choose between two other spellings that differ on one day", () => {
    const view = on("10", market().facts("A", { "Free Float": 0.5, FreeFloat: 0.6 }));
    expect(() => view.number("free_float")("A")).toThrow(/are both free_float, and differ/);
    expect(view.number("FreeFloat")("A")).toBe(0.6);
  });

  it("refuses a fact of the wrong type, with its row", () => {
    expect(() => on("10", market().facts("A", { roic: "high" })).number("roic")("A")).toThrow(
      /facts row 1, A, 2021-03-01: The roic "high"/,
    );
  });

  it("follows a security's dated rows", () => {
    const built = market({ name: "Old" }).rows("securities", [
      { id: "A", exchange: "XTSE", currency: "USD", country: "CA", from: "2021-03-10" },
    ]);
    expect(on("09", built).security("A")).toMatchObject({ name: "Old", country: "US", listingCountry: "US" });
    expect(on("10", built).security("A")).toMatchObject({ name: "Old", country: "CA", listingCountry: "CA" });
  });

  it("has a list's members on both of their days", () => {
    const built = market().members("main", ["A"], { from: "2021-03-10", to: "2021-03-11" });
    expect(["09", "10", "11", "12"].map((each) => on(each, built).members("main").length)).toEqual([
      0, 1, 1, 0,
    ]);
  });

  it("keeps each security's own days, where they are nearly those of another", () => {
    const built = market({ close: null })
      .security(["B", "C"], { close: null })
      .closes("A", { "2021-03-01": 1, "2021-03-02": 2, "2021-03-04": 3, "2021-03-05": 4 })
      .closes("B", { "2021-03-01": 5, "2021-03-03": 6, "2021-03-04": 7, "2021-03-05": 8 })
      .closes("C", { "2021-03-02": 9, "2021-03-04": 10 })
      .build();
    const pricesOn = (ofMarch) => [..."ABC"].map((id) => built.on(day(ofMarch)).price(id));
    expect(["01", "02", "03", "05"].map(pricesOn)).toEqual([
      [1, 5, undefined],
      [2, 5, 9],
      [2, 6, 9],
      [4, 8, 10],
    ]);
  });

  it("answers for the security that is named, in whatever order they are asked for", () => {
    const view = on("10", market({ close: 1 }).security("B", { close: 2 }).security("C", { close: 3 }));
    expect([..."ABCABCACBBA"].map((id) => view.price(id)).join("")).toBe("12312313221");
    expect(() => view.price("D")).toThrow("securities table");
    expect([..."ABC"].map((id) => view.price(id))).toEqual([1, 2, 3]);
  });

  it("shows nothing that is dated later", () => {
    const stars = defineTable("stars", z.object({ date: column.day }), { key: ["date"], datedBy: "date" });
    const view = market()
      .security("NEW", { close: null })
      .flat("NEW", 1, { from: "2021-03-11" })
      .action("A", "2021-03-05", "cash_dividend", { amount: 1, final_amount: 2, confirmed_on: "2021-03-11" })
      .action("A", "2021-03-11", "delisting")
      .rows("stars", [{ date: "2021-03-10" }, { date: "2021-03-11" }])
      .build([stars])
      .on(day("10"));
    expect([view.ids(), view.exit("A"), view.rows(stars)]).toEqual([["A"], undefined, [{ date: day("10") }]]);
    expect(view.actions(day("01"))).toMatchObject([{ amount: 1, confirmed: undefined }]);
    expect(() => view.on(day("11"))).toThrow("cannot look ahead");
  });
});

describe("a measure", () => {
  const splitOnTenth = (options) =>
    market(options).action("A", "2021-03-10", "split", { ratio: 2 }).flat("A", 50, { from: "2021-03-10" });

  it("of price takes the last close through later actions", () => {
    const built = splitOnTenth()
      .action("A", "2021-03-10", "cash_dividend", { amount: 4 })
      .flat("A", null, { from: "2021-03-10" });
    expect(on("11", built).price("A")).toBe(48);
  });

  it("of capitalisation restates shares for what went ex after the day that they describe", () => {
    const known = (as_of) =>
      splitOnTenth().rows("facts", [
        { date: "2021-03-12", id: "A", field: "shares_outstanding", value: 1000, as_of },
      ]);
    expect(on("15", known("2021-03-09")).marketCap("USD")("A")).toBe(100_000);
    expect(on("15", known(undefined)).marketCap("USD")("A")).toBe(50_000);
    expect(on("11", known("2021-03-09")).marketCap("USD")("A")).toBeUndefined();
  });

  it("of value traded averages over the days with a close, or over all full days", () => {
    const built = market({ close: null })
      .closes("A", {
        "2021-03-01": 1,
        "2021-03-08": { close: 10, volume: 100 },
        "2021-03-09": { close: 10, volume: 200 },
      })
      .fx("USD", "EUR", 1)
      .fx("USD", "EUR", 0.5, { from: "2021-03-09" });
    // 1000 + 1000 euros, over two days or five.
    expect(on("12", built).adv(day("05"), "EUR")("A")).toBe(1000);
    expect(on("12", built).advOverFullDays(day("05"), "EUR")("A")).toBe(400);
  });

  it("of volatility is the sample deviation of adjusted log returns, times √252", () => {
    const built = splitOnTenth().closes("A", { "2021-03-10": 55 });
    // The returns are ln 1.1 and −ln 1.1, whose sample deviation is ln 1.1 × √2.
    expect(on("11", built).volatility(day("09"))("A")).toBeCloseTo(Math.log(1.1) * Math.sqrt(504), 12);
    expect(on("10", built).volatility(day("09"))("A")).toBeUndefined();
  });

  it("of volatility is the same to the last digit, whichever windows were measured before", () => {
    const build = () =>
      splitOnTenth()
        .action("A", "2021-03-13", "split", { ratio: 2 })
        .action("A", "2021-03-14", "stock_dividend", { ratio: 0.1 })
        .closes("A", { "2021-03-03": 103, "2021-03-09": 97, "2021-03-11": 55, "2021-03-15": 24 })
        .build();
    const measure = (of, after, through) => of.on(day(through)).volatility(day(after))("A");
    const used = build();
    for (const window of ["02 09", "04 11", "08 15", "10 12", "01 15", "11 15", "01 04", "09 15", "03 10"]) {
      const [after, through] = window.split(" ");
      expect(measure(used, after, through), window).toBeGreaterThan(0);
      expect(measure(used, after, through), window).toBe(measure(build(), after, through));
    }
  });

  it.each([100.0001, 101, 110.5, 110.6, 300])(
    "of volatility has the exact logarithm of a move to %d",
    (close) => {
      const volatility = on("11", market().closes("A", { "2021-03-10": close })).volatility(day("09"))("A");
      expect(volatility / (Math.log1p((close - 100) / 100) * Math.sqrt(504))).toBeCloseTo(1, 14);
    },
  );

  it("of return adjusts for rights, and not for dividends", () => {
    const built = market()
      .action("A", "2021-03-10", "rights", { ratio: 1, price: 60 })
      .action("A", "2021-03-11", "special_dividend", { amount: 8 })
      .flat("A", 72, { from: "2021-03-10" });
    // 72 × 100/80 = 90.
    expect(on("12", built).priceReturn(day("09"))("A")).toBeCloseTo(-0.1, 14);
  });

  it("of yield restates dividends for splits, or takes each at the price of its day", () => {
    const built = splitOnTenth()
      .action("A", "2021-03-10", "cash_dividend", { amount: 4 })
      .action("A", "2021-03-12", "special_dividend", { amount: 1 })
      .closes("A", { "2021-03-15": 30 });
    // (4/2 + 1)/30, and 4/100 + 1/50.
    expect(on("15", built).dividendYield(day("01"))("A")).toBeCloseTo(0.1, 14);
    expect(on("15", built).realisedDividendYield(day("01"))("A")).toBeCloseTo(0.06, 14);
  });

  it("refuses a window that begins before the data", () => {
    expect(() => on("15", market()).volatility(parseDay("2020-03-15"))).toThrow(
      "needs closes from 2020-03-15 to 2021-03-15, but the prices begin on 2021-03-01",
    );
  });
});
