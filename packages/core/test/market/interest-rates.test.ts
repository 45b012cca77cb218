import { column, datasetFromRows, defineTable, Market, parseDay, z } from "../../src/index.js";
import { expect, it } from "vitest";

const day = parseDay("2024-02-05");

it("gives a rate's last value on or before the day", () => {
  const rates = [
    { name: "CASH", date: "2024-02-06", rate: 0.01 },
    { name: "CASH", date: "2024-02-02", rate: -0.005 },
  ];
  const view = Market.of(datasetFromRows({ rates })).on(day);
  expect(view.interestRate("CASH").value.toString()).toBe("-0.005");
  expect(() => view.on(day - 4).interestRate("CASH")).toThrow("no value on or before 2024-02-01");
});

it("leaves a plugin its own table named rates", () => {
  const own = defineTable("rates", z.object({ date: column.day, fee: z.number() }), {
    key: ["date"],
    datedBy: "date",
  });
  const market = Market.of(datasetFromRows({ rates: [{ date: day, fee: 3 }] }, [own]));
  expect(market.on(day).rows(own)).toEqual([{ date: day, fee: 3 }]);
});
