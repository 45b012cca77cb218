import { checkPlugin, inventedMarket } from "@indexwright/testkit";
import { expect, it } from "vitest";
import buyjpuh from "../src/index.js";

it("passes the checks for any plugin", () => {
  const { tables, start } = inventedMarket({ size: 1 });
  const rates = tables.fx.filter(({ quote, date }) => quote === "JPY" && date >= start);
  // An underlying that rises by 3 on each of four days and then falls by 10.
  const levels = rates.flatMap(({ date, spot }, at) => {
    const level = 1000 + 3 * at - 13 * Math.floor(at / 5);
    return [
      { series: "BUYJP", date, level },
      { series: "BUYJP-USD", date, level: ((level * rates[0].spot) / spot).toFixed(2) },
    ];
  });
  // Tokyo's trading days in 2021.
  expect(checkPlugin(buyjpuh, { market: { tables: { ...tables, levels }, start } }).days).toBe(245);
});
