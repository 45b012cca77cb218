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

const NAMES = ["id", "other_id", "field", "list", "category"];

/** Later rows in every table that say new things: names in other spellings, new pairs, new members and decisions. */
function withNewcomers(tables, date) {
  const [next, later] = [1, 9].map((days) => formatDay(parseDay(date) + days));
  const respell = (text, at) => [text.toLowerCase(), text.toUpperCase(), text.replaceAll("_", " ")][at % 3];
  const copies = ([name, rows]) => {
    const dated = ["date", "ex_date", "from"].find((column) => rows[0]?.[column]) ?? "from";
    const sample = rows.filter((_, at) => at % Math.ceil(rows.length / 200) === 0);
    const keys = new Set();
    const respelt = sample.flatMap((row, at) => {
      const names = NAMES.filter((column) => row[column]).map((column) => [column, respell(row[column], at)]);
      const key = JSON.stringify(names);
      if (keys.has(key) || names.every(([column, text]) => row[column] === text)) return [];
      keys.add(key);
      return { ...row, ...Object.fromEntries(names), [dated]: later, ...(row.to && { to: undefined }) };
    });
    return [name, [...rows, ...respelt]];
  };
  const { securities, ...given } = tables;
  const others = Object.fromEntries(Object.entries(given).map(copies));
  const newIds = [...new Set(securities.map(({ id }) => id.toLowerCase())), "HEIR"];
  const [{ id }] = securities;
  const add = (name, ...rows) => ({ [name]: [...(others[name] ?? []), ...rows] });
  const moved = securities
    .filter(({ from }) => !from)
    .map((row) => ({ ...row, from: next, country: "IE", exchange: "XDUB", company: "ONE" }));
  const pairs = new Set(tables.fx.map(({ base, quote }) => `${base} ${quote}`));
  const currencies = [...new Set(tables.fx.flatMap(({ base, quote }) => [base, quote]))];
  const newPairs = currencies.flatMap((base) =>
    currencies
      .filter((quote) => quote !== base && !pairs.has(`${base} ${quote}`))
      .map((quote) => ({ date: next, base, quote, spot: 3, forward_1m: 4 })),
  );
  return {
    ...others,
    securities: [...securities, ...moved, ...newIds.map((id) => ({ ...securities[0], id, from: next }))],
    ...add("actions", { id, ex_date: "2030-01-02", type: "rename", other_id: "HEIR" }),
    ...add("fx", ...newPairs),
    ...add("withholding", { country: "JP", from: next, rate: 0.9 }),
    ...add("levels", { series: "BUYJP", date: next, level: 1 }),
    ...add("decisions", {
      index: "SOLQIS",
      date: next,
      type: "terminate",
      reason: "Why",
      approved_by: "Who",
    }),
    ...add("calendars", { exchange: "XNYS", date: next, status: "disrupted" }),
  };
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
      const altered = withNewcomers(withAnotherFuture(tables, formatDay(to)), formatDay(to));
      expect([...calculate(configure(), marketOf(altered), { to })]).toEqual(expected);
    }),
    fewMarkets,
  );
});
