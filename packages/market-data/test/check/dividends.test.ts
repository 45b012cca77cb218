import { datasetFromRows, formatDay, parseDay } from "@indexwright/core";
import { describe, expect, it } from "vitest";
import { findings, found, market } from "./support.js";

const DAY = "2021-06-15";

function paying(small, amounts, terms = {}) {
  for (const [day, amount] of Object.entries(amounts)) {
    small.action("A", day, "cash_dividend", { amount, ...terms });
  }
  return small;
}

const usually = (amount, small = market()) =>
  paying(small, { "2021-03-15": amount, "2021-09-15": amount, "2021-12-15": amount });

describe("a dividend that is not below the price", () => {
  it("is an error", () => {
    const small = paying(market({ close: 10 }), { [DAY]: 15 });
    expect(found(small)).toEqual([`error dividend-exceeds-price A ${DAY}`]);
    expect(findings(small)[0].message).toMatch(/15 USD .* 10 USD/);
  });

  it("is judged in the security's currency", () => {
    const inWon = () => paying(market({ close: 10 }), { [DAY]: 150 }, { currency: "KRW" });
    expect(found(inWon().fx("USD", "KRW", 1100))).toEqual([]);
    expect(found(inWon())).toEqual([`warning unpriced-action A ${DAY}`]);
    const inPounds = paying(market({ currency: "GBp", close: 400 }), { [DAY]: 12 }, { currency: "GBP" });
    expect(found(inPounds)).toEqual([`error dividend-exceeds-price A ${DAY}`]);
  });
});

describe("one dividend twice", () => {
  it("on one day, with different rounding, is refused when the table is read", () => {
    const { tables } = paying(paying(market(), { [DAY]: 0.092 }), { [DAY]: 0.0916667 });
    expect(() => datasetFromRows(tables)).toThrow(/A, 2021-06-15: This is a duplicate/);
  });

  it.each(["2021-06-16", "2021-06-18", "2021-06-28"])("is reported if it comes again on %s", (again) => {
    const small = paying(usually(0.09), { [DAY]: 0.092, [again]: 0.0916667 });
    expect(found(small)).toEqual([`warning duplicate-dividend A ${again}`]);
  });

  it("is reported if it is once cash and once special", () => {
    const both = (amount) =>
      paying(market(), { [DAY]: 0.5 }).action("A", DAY, "special_dividend", { amount });
    expect(found(both(0.5))).toEqual([`warning duplicate-dividend A ${DAY}`]);
    expect(found(both(1.2))).toEqual([]);
  });

  it("is not seen in weekly payments", () => {
    const weeks = Array.from({ length: 20 }, (_, week) => [formatDay(parseDay(DAY) + 7 * week), 0.1]);
    expect(found(paying(market(), Object.fromEntries(weeks)))).toEqual([]);
  });
});

describe("a dividend's unit", () => {
  it("is doubted at 100 times the usual amount, unless the price falls by it", () => {
    const large = () => paying(usually(0.2), { [DAY]: 20 });
    expect(found(large())).toEqual([`warning dividend-unit A ${DAY}`]);
    expect(findings(large())[0].message).toContain("100 times the usual 0.2 USD");
    expect(found(large().flat("A", 80.5, { from: DAY }))).toEqual([]);
  });

  it("is doubted at a hundredth of the usual amount only if the price falls by the usual", () => {
    const small = () => paying(usually(1.5), { [DAY]: 0.015 });
    expect(found(small())).toEqual([]);
    expect(found(small().flat("A", 98.4, { from: DAY }))).toEqual([`warning dividend-unit A ${DAY}`]);
  });

  it("is doubted if every ex-date's fall is 100 times the amount", () => {
    const small = usually(0.02).closes("A", { "2021-03-15": 98, "2021-09-15": 97.7, "2021-12-15": 98.2 });
    expect(found(small)).toEqual(["warning dividend-unit A 2021-03-15"]);
    expect(found(usually(0.02))).toEqual([]);
  });

  it("is doubted if it was multiplied by that day's split", () => {
    const splitting = (amount) =>
      paying(market(), { "2021-03-15": 0.5, [DAY]: amount, "2021-09-15": 0.1 })
        .action("A", DAY, "split", { ratio: 5 })
        .flat("A", 19.9, { from: DAY });
    expect(found(splitting(0.5))).toEqual([]);
    expect(found(splitting(2.5))).toEqual([`warning dividend-unit A ${DAY}`]);
  });
});

describe("a dividend with no matching fall", () => {
  it("is a likely wrong unit or date", () => {
    const small = paying(market(), { [DAY]: 8 }).flat("A", 92, { from: "2021-06-22" });
    expect(found(small)).toEqual([`warning dividend-without-fall A ${DAY}`]);
    expect(findings(small)[0].message).toContain("8% of the price, but the price does not move");
  });

  it("is not also taken for a reverse split", () => {
    expect(found(paying(market(), { [DAY]: 50 }))).toEqual([`warning dividend-without-fall A ${DAY}`]);
  });

  it("passes if the price falls, if nothing traded, or if the amount is lost in a day's moves", () => {
    const large = () => paying(market(), { [DAY]: 8 });
    expect(found(large().flat("A", 93, { from: DAY }))).toEqual([]);
    expect(found(large().closes("A", { [DAY]: { close: 100, volume: 0 } }))).toEqual([]);
    expect(found(paying(market(), { [DAY]: 1 }))).toEqual([]);
  });
});
