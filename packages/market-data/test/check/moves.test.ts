import { describe, expect, it } from "vitest";
import { findings, found, market } from "./support.js";

const DAY = "2021-06-15";
const london = { exchange: "XLON", currency: "GBp", country: "GB", close: 612.2 };

describe("a change of unit", () => {
  it("is an error between pence and pounds", () => {
    const small = market(london).closes("A", { "2021-06-14": 609.6 }).flat("A", 5.854, { from: DAY });
    expect(found(small)).toEqual([`error unit-change A ${DAY}`]);
    expect(findings(small)[0].message).toBe(
      "The close goes from 609.6 to 5.854: a change of unit between pence and pounds.",
    );
  });

  it("is reported both ways when it lasts a day", () => {
    expect(found(market(london).closes("A", { [DAY]: 6.1 }))).toEqual([
      `error unit-change A ${DAY}`,
      "error unit-change A 2021-06-16",
    ]);
  });

  it("is a warning in a currency that is never quoted in hundredths", () => {
    expect(found(market().flat("A", 1.02, { from: DAY }))).toEqual([`warning unit-change A ${DAY}`]);
  });

  it("is not seen in a 100:1 split or in an insolvency", () => {
    const fallen = () => market(london).flat("A", 6.1, { from: DAY });
    expect(found(fallen().action("A", DAY, "split", { ratio: 100 }))).toEqual([]);
    expect(found(fallen().action("A", "2021-06-18", "insolvency"))).toEqual([]);
  });
});

describe("a jump with no action", () => {
  it.each([
    [51, "2:1 split"],
    [33, "3:1 split"],
    [24.5, "4:1 split"],
    [20.6, "5:1 split"],
    [9.8, "10:1 split"],
    [1010, "1:10 reverse split"],
  ])("from 100 to %d is a likely missing %s", (close, split) => {
    const small = market().flat("A", close, { from: DAY });
    expect(found(small)).toEqual([`warning missing-split A ${DAY}`]);
    expect(findings(small)[0].message).toContain(`a likely missing ${split}`);
  });

  it("is found beside a dividend, and names its row", () => {
    const small = market().flat("A", 49.5, { from: "2021-01-06" });
    small.action("A", "2021-01-06", "cash_dividend", { amount: 1 });
    expect(findings(small)).toMatchObject([{ code: "missing-split", file: "prices", row: 3 }]);
  });

  it("is only a jump if no usual ratio fits, and nothing if it is a fall by a third", () => {
    expect(found(market().flat("A", 41, { from: DAY }))).toEqual([`warning price-jump A ${DAY}`]);
    expect(found(market().flat("A", 66, { from: DAY }))).toEqual([]);
  });

  it("is one spike if the price comes back", () => {
    const small = market().closes("A", { [DAY]: 400, "2021-06-16": 404 });
    expect(found(small)).toEqual([`warning price-spike A ${DAY}`]);
  });
});

describe("a recorded change in the number of shares", () => {
  it.each([
    ["split", { ratio: 2 }, 49],
    ["split", { ratio: 0.1 }, 1030],
    ["stock_dividend", { ratio: 1 }, 51],
    ["capital_reduction", { ratio: 5 }, 490],
    ["rights", { ratio: 3, price: 20 }, 40],
  ])("passes if the closes follow the %s", (type, terms, close) => {
    expect(found(market().action("A", DAY, type, terms).flat("A", close, { from: DAY }))).toEqual([]);
  });

  it("passes on a day without a close, before the first close and after the last", () => {
    const small = market()
      .flat("A", 50, { from: DAY })
      .closes("A", { [DAY]: null });
    for (const day of ["2020-05-05", DAY, "2022-02-01"]) small.action("A", day, "split", { ratio: 2 });
    expect(found(small)).toEqual([]);
  });

  it.each([2, 1.5, 1.1, 0.2])("is reported once if the closes do not move with a split of %d", (ratio) => {
    const small = market().action("A", DAY, "split", { ratio });
    expect(found(small)).toEqual([`warning false-split A ${DAY}`]);
    expect(findings(small)[0].message).toContain("already adjusted");
  });

  it.each([0.25, 2, 10])("is reported if a 4:1 split has the ratio %d", (ratio) => {
    const small = market().action("A", DAY, "split", { ratio }).flat("A", 25, { from: DAY });
    expect(found(small)).toEqual([`warning false-split A ${DAY}`]);
  });

  it("explains a second move by its ratio as closes that are partly adjusted", () => {
    const small = market().action("A", DAY, "split", { ratio: 0.4 });
    small.flat("A", 250, { from: "2021-06-08" }).flat("A", 625, { from: DAY });
    expect(found(small)).toEqual(["warning partly-adjusted A 2021-06-08"]);
  });

  it("names the day on which the closes do move", () => {
    const small = market().action("A", DAY, "split", { ratio: 3 }).flat("A", 33, { from: "2021-06-08" });
    expect(found(small)).toEqual([`warning split-date A ${DAY}`]);
    expect(findings(small)[0].message).toContain("2021-06-08");
  });
});

describe("a spin-off", () => {
  const parent = () => market().action("A", DAY, "spin_off", { other_id: "B", ratio: 2 });

  it("that is worth more than its parent is an error", () => {
    expect(found(parent().security("B", { close: 60 }))).toEqual([`error impossible-action A ${DAY}`]);
  });

  it("with no price for the child is a warning", () => {
    expect(found(parent().security("B", { close: null }))).toEqual([`warning unpriced-action A ${DAY}`]);
  });
});
