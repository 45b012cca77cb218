import { calculate, formatDay, parseDay } from "@indexwright/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { demoOptions, fewMarkets, fiveIndicesOn, fraction } from "./indices.js";

const FIGURES = ["close", "volume", "spot", "forward_1m", "amount", "shares", "rank", "value"];

/** Every third later row goes, and the others get other figures. So do the cells that tell of a later day. */
function withAnotherFuture(tables, date) {
  const altered = (row, at) => {
    if ((row.date ?? row.ex_date ?? row.from) > date) {
      const figures = FIGURES.filter((name) => typeof row[name] === "number").map((name) => [
        name,
        row[name] * (2 + (at % 5)),
      ]);
      return at % 3 === 0 ? [] : { ...row, ...Object.fromEntries(figures) };
    }
    if (row.confirmed_on > date) return { ...row, final_amount: 2 * row.final_amount };
    return row.to > date ? { ...row, to: undefined } : row;
  };
  return Object.fromEntries(Object.entries(tables).map(([name, rows]) => [name, rows.flatMap(altered)]));
}

it("data after a day changes nothing up to it", () => {
  fc.assert(
    fc.property(demoOptions, fraction, (options, part) => {
      const { tables, configure, marketOf } = fiveIndicesOn(options);
      const market = marketOf(tables);
      const lastStart = Math.max(...configure().map(({ config }) => config.start));
      const to = lastStart + Math.floor(part * (parseDay(options.to) - lastStart));
      // The first run goes on to the end, so that where a run stops is shown not to matter either.
      const expected = [...calculate(configure(), market)].filter(({ day }) => day <= to);
      expect([...calculate(configure(), marketOf(withAnotherFuture(tables, formatDay(to))), { to })]).toEqual(
        expected,
      );
    }),
    fewMarkets,
  );
});
