import { Market, parseDay } from "@indexwright/core";
import { describe, expect, it } from "vitest";
import { hoursOn } from "../src/live/hours.js";
import { IntradayLevels } from "../src/live/intraday.js";
import { LiveRates } from "../src/live/rates.js";
import { closedOn, market } from "./support.js";

/** Feeds ticks, and returns for each the levels that it gave, or why it was skipped. */
function feed(intraday: IntradayLevels, ticks) {
  return ticks.map((tick) => {
    const levels = {};
    const line = typeof tick === "string" ? tick : JSON.stringify(tick);
    return intraday.take(line, (_, series, level) => (levels[series] = level)) ?? levels;
  });
}

const places = new Map([
  ["ALPHA", 2],
  ["ALPHA-EUR", 2],
]);
const after = (date: string, data = market()) => new IntradayLevels([{ ...closedOn(date, data), places }]);

const time = "2021-03-08T12:00:00Z";
const alpha = (results) => results.map((each) => each.ALPHA);

describe("intraday levels", () => {
  it("follow prices and rates, with the last price where no tick has come", () => {
    const ticks = [
      { time, id: "A", price: 110 },
      { time, id: "B", price: 1 },
      { time, base: "EUR", quote: "USD", spot: 1.6 },
      { time, base: "EUR", quote: "JPY", spot: 130 },
      { time: "2021-03-08T11:59:00Z", id: "A", price: 50 },
    ];
    expect(feed(after("2021-03-05"), ticks)).toEqual([
      { ALPHA: "1050.00", "ALPHA-EUR": "1050.00" },
      {},
      { ALPHA: "1190.00", "ALPHA-EUR": "929.69" },
      {},
      {},
    ]);
  });

  it("take a rate per unit or in pence, as the same pair", () => {
    const ticks = [
      // 500 + 400 × 1.6, then 500 + 400 × 1.5.
      { time, base: "EUR", quote: "USD", spot: 160, unit: 100 },
      { time, base: "EUR", quote: "USD", spot: 1.5 },
    ];
    expect(alpha(feed(after("2021-03-05"), ticks))).toEqual(["1140.00", "1100.00"]);
    const rates = new LiveRates(Market.of({}), parseDay("2021-03-05"));
    rates.set({ time, instant: 1, base: "EUR", quote: "GBP", spot: 0.8 });
    rates.set({ time, instant: 2, base: "EUR", quote: "GBp", spot: 90 });
    expect(rates.exact("EUR", "GBP").toString()).toBe("0.9");
  });

  it("start from the opening basket, after the night's actions, and leave a frozen price alone", () => {
    const data = market()
      .action("A", "2021-03-08", "split", { ratio: 2 })
      .action("C", "2021-03-08", "insolvency", { price: 4 });
    const ticks = [
      { time, id: "A", price: 51 },
      { time, id: "C", price: 30 },
    ];
    // 10 × 51 + 10 × 4 × 1.25.
    expect(alpha(feed(after("2021-03-05", data), ticks))).toEqual(["560.00", undefined]);
  });

  it("follow a rename into another currency, and tell of a tick under the old id", () => {
    const data = market()
      .security("D", { close: null })
      .action("C", "2021-03-08", "rename", { other_id: "D", ratio: 2 });
    const ticks = [
      { time, id: "C", price: 44 },
      { time, id: "A", price: 100 },
      { time, id: "D", price: 30 },
    ];
    const [old, ...levels] = feed(after("2021-03-05", data), ticks);
    expect(old).toBe("C has been renamed D.");
    // 10 shares at 40 euros are 20 at 25 dollars. Then 500 + 20 × 30.
    expect(alpha(levels)).toEqual(["1000.00", "1100.00"]);
  });

  it("round prices, rates and a level on a tie as the guideline does", () => {
    const ticks = [
      // 5 × 100.001 + 500 = 1000.005, from a price that is itself on a tie.
      { time, id: "A", price: 100.00095 },
      { time, id: "A", price: "100.00094" },
      // 1 / 0.7999 = 1.250156…, rounded to 1.2502: 500.0045 + 400 × 1.2502.
      { time, base: "USD", quote: "EUR", spot: 0.7999 },
    ];
    expect(alpha(feed(after("2021-03-05"), ticks))).toEqual(["1000.01", "1000.00", "1000.08"]);
  });

  it("come only within the hours, though an earlier tick counts as a price", () => {
    const ticks = [
      { time: "2021-03-08T08:59:59+01:00", id: "A", price: 110 },
      { time: "2021-03-08T08:00:00Z", id: "C", price: 44 },
      { time: "2021-03-08T21:30:00Z", id: "C", price: 40 },
      { time: "2021-03-08T21:30:01Z", id: "C", price: 44 },
    ];
    expect(alpha(feed(after("2021-03-05"), ticks))).toEqual([undefined, "1100.00", "1050.00", undefined]);
  });

  it.each([
    ["2021-03-26", "Europe/Berlin", "09:00", "22:30", ["2021-03-26T08:00", "2021-03-26T21:30"]],
    ["2021-03-29", "Europe/Berlin", "01:00", "22:50", ["2021-03-28T23:00", "2021-03-29T20:50"]],
    ["2021-03-14", "America/New_York", "01:00", "04:00", ["2021-03-14T06:00", "2021-03-14T08:00"]],
    ["2021-03-01", "Asia/Kolkata", "20:00", "02:00", ["2021-03-01T14:30", "2021-03-01T20:30"]],
    ["2021-03-01", "UTC", "09:00", "17:00", ["2021-03-01T09:00", "2021-03-01T17:00"]],
  ])("know the hours of %s in %s", (date, timeZone, from, to, expected) => {
    expect(hoursOn(parseDay(date), { from, to, timeZone })).toEqual(
      expected.map((each) => Date.parse(`${each}Z`)),
    );
  });

  it("skip a bad line, say why, and go on", () => {
    const faults = [
      ["{", "not JSON"],
      ["null", "no time"],
      [{ time: "2021-03-08T12:00:00", id: "A", price: 1 }, "with an offset"],
      [{ time: "2021-02-30T12:00:00Z", id: "A", price: 1 }, "with an offset"],
      [{ time, id: "A", price: 0 }, "above 0"],
      [{ time, id: "A", price: "1,5" }, "above 0"],
      [{ time, id: 7, price: 1 }, "not text"],
      [{ time, id: "Z", price: 1 }, "Z is not in the securities table"],
      [{ time, base: "EUR", quote: "eur", spot: 1 }, "two currencies"],
      [{ time, price: 1 }, "either id and price"],
      [{ time: "2021-03-05T12:00:00Z", id: "A", price: 1 }, "does not belong to 2021-03-08"],
      [{ time: "2021-03-09T12:00:00Z", id: "A", price: 1 }, "does not belong to 2021-03-08"],
    ];
    const intraday = after("2021-03-05");
    expect(
      feed(
        intraday,
        faults.map(([line]) => line),
      ),
    ).toEqual(faults.map(([, why]) => expect.stringContaining(why)));
    expect(alpha(feed(intraday, [{ time, id: "C", price: 40 }]))).toEqual(["1000.00"]);
  });
});
