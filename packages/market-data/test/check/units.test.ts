import { datasetFromRows, Market, parseDay } from "@indexwright/core";
import { expect, it } from "vitest";
import { findings } from "./support.js";

const fx = (...rows) =>
  rows.map(([day, pair, spot, unit, forward_1m]) => {
    const [base, quote] = pair.split("/");
    return { date: `2021-03-${day}`, base, quote, spot, unit, forward_1m };
  });
const view = (...rows) => Market.of(datasetFromRows({ fx: fx(...rows) })).on(parseDay("2021-03-10"));
const check = (...rows) => findings({ tables: { fx: fx(...rows) } });

it("converts minor units, rounding the major pair", () => {
  const rates = view([10, "USD/ZAR", 16.004], [10, "USD/ILA", 320], [10, "KWF/USD", 0.0032]);
  expect(rates.exactRate("ZAc", "USD", 2).value.toString()).toBe("0.000625"); // 1 / 16.00 / 100
  expect(rates.exactRate("KWD", "ILS").value.toString()).toBe("10.24"); // 3.2 × 3.2
  expect(rates.rate("KWD", "KWF")).toBe(1000);
});

it("divides spot and forward by the row's own unit", () => {
  const rows = [
    [10, "JPY/SEK", 7.1, 100, 7.3],
    [11, "JPY/SEK", 0.072],
  ];
  const { spot, forward } = view(...rows).forward("JPY", "SEK")!;
  expect([spot, forward].map(String)).toEqual(["0.071", "0.073"]);
  expect(
    view(...rows)
      .exactRate("SEK", "JPY", 2)
      .value.toString(),
  ).toBe("14.08"); // 100 / 7.1
  expect(check(...rows)).toEqual([]);
});

it("refuses a pair that is more than 5% from its inverse of the day", () => {
  expect(check([10, "EUR/GBp", 80], [10, "GBP/EUR", 1.3125])).toEqual([]); // 0.8 × 1.3125 = 1.05
  expect(check([10, "EUR/GBp", 80], [11, "GBP/EUR", 2])).toEqual([]);
  expect(check([10, "EUR/GBp", 80], [10, "GBP/EUR", 1.32])).toMatchObject([
    {
      severity: "error",
      code: "fx-contradiction",
      row: 1,
      message: expect.stringMatching(/EUR.GBp.*GBP.EUR.*row 2/),
    },
  ]);
});

it("warns once of three rates that do not fit", () => {
  const legs = [
    [10, "EUR/USD", 1.25],
    [10, "EUR/JPY", 125],
  ];
  expect(check(...legs, [10, "JPY/USD", 1.04, 100])).toEqual([]);
  expect(check(...legs, [10, "USD/JPY", 106])).toMatchObject([
    { severity: "warning", code: "fx-off-cross", row: 3, message: expect.stringContaining("cross of 100,") },
  ]);
});

it.each([
  ["ILA", 5],
  ["ZAc", 5],
  ["KWF", 0.5],
])("refuses closes in %s that change their unit", (currency, last) => {
  const securities = [{ id: "A", exchange: "XNYS", currency, country: "US" }];
  const prices = [500, 501, last].map((close, at) => ({ date: `2021-03-1${at}`, id: "A", close }));
  expect(findings({ tables: { securities, prices } })).toContainEqual(
    expect.objectContaining({ severity: "error", code: "unit-change" }),
  );
});
