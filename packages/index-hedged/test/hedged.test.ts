import {
  basketCalculator,
  CALCULATOR,
  defineOverlay,
  equalWeights,
  EVERY_MONTH,
  formatDay,
  Funnel,
  lastDayOf,
  monthlySchedule,
  overlayParams,
  parseDay,
  SELECTOR,
  WEIGHTER,
  weekdays,
  z,
} from "@indexwright/core";
import { checkPlugin, runIndex } from "@indexwright/testkit";
import { expect, it } from "vitest";
import plugin from "../src/index.js";

const dates = weekdays.between(parseDay("2021-03-30"), parseDay("2021-05-31")).map(formatDay);
const pair = (base, quote, spot, forward_1m) =>
  dates.map((date) => ({ date, base, quote, spot, forward_1m }));
// April's period has 30 days, so FFX = 100 − 0.1 × the days to 04-30, and the hedge has earned 100/97 − 100/FFX.
const fx = pair("USD", "JPY", 100, 97);
const levels = dates.map((date) => ({ series: "U", date, level: 1000 }));
const setup = (params = {}) => ({
  plugin,
  params: { underlying: "U", currency: "USD", currencies: { JPY: 1 }, ...params },
});
const run = (params, tables = {}, more = {}) =>
  runIndex({ ...setup(params), ...more }, { fx, levels, ...tables });

it("earns the forward points over the month", () => {
  expect(run().levels()).toMatchObject({
    "2021-04-15": "101.57",
    "2021-04-30": "103.09",
    "2021-05-31": "106.28",
  });
  expect(run({ ratio: 0.5, currencies: { JPY: 0.5, USD: 0.5 } }).level("2021-04-30")).toBe("100.77");
});

it("opens a short period in mid-month", () => {
  // 100/98.5
  expect(run({}, {}, { start: "2021-04-15" }).level("2021-04-30")).toBe("101.52");
});

it("keeps its hedge through a new version, and opens one when it takes over from another overlay", () => {
  const params = z.strictObject(overlayParams);
  const plain = defineOverlay({
    id: "PLAIN",
    name: "Unhedged",
    core: "^1.0.0",
    params,
    move: () => ({ parts: [] }),
  });
  const hedged = { from: "2021-04-16", ...setup() };
  const atMonthEnd = (more) => run({}, {}, more).level("2021-04-30");
  expect(atMonthEnd({ changes: [hedged] })).toBe("103.09");
  // 100/98.5
  expect(atMonthEnd({ plugin: plain, params: { underlying: "U", currency: "USD" }, changes: [hedged] })).toBe(
    "101.52",
  );
  // (1 + 100/97 − 100/97.9) × 100/98.5: the hedge that was closed on 04-09 earns nothing after that.
  expect(atMonthEnd({ changes: [{ from: "2021-04-12", plugin: plain }, hedged] })).toBe("102.49");
});

it("rolls late, at spot, where the month's end has no level", () => {
  // 103.0928 × 100 / (100 − 3 × 28/31)
  const result = run({}, { levels: levels.filter(({ date }) => date !== "2021-04-30") });
  expect(result.levels()).toMatchObject({ "2021-05-03": "103.09", "2021-05-31": "105.96" });
});

it("rolls on the month ends of its calendar", () => {
  // New York is closed on 05-31.
  expect(run({ calendar: "XNYS" }).level("2021-05-28")).toBe("106.28");
});

it("estimates from the last spot and the last forward points", () => {
  const gapped = fx.map((row) =>
    row.date === "2021-04-15" ? { ...row, spot: 110, forward_1m: undefined } : row,
  );
  const { records } = run({}, { fx: gapped });
  // 1 + 100/97 − 100/108.5
  expect(records.flatMap(({ levels }) => levels).filter(({ status }) => status !== "ok")).toEqual([
    { series: "HEDGED", level: "110.93", status: "estimated" },
  ]);
});

it("crosses a forward that is not quoted", () => {
  const crossed = [...fx, ...pair("EUR", "USD", 1.25, 1.25)];
  expect(run({ currency: "EUR" }, { fx: crossed }).level("2021-04-30")).toBe("103.09");
});

it("is taken over in mid-month with its hedge open", () => {
  const opening = { day: parseDay("2021-04-15"), books: [{ series: "HEDGED", level: "101.57" }] };
  const result = run({}, {}, { opening });
  expect(result.level("2021-04-30")).toBe("103.09");
  expect(result.notes()).toEqual([]);
  expect(run({}, { levels: levels.slice(5) }, { opening }).notes()).toMatchObject([
    { code: "short-hedge-period" },
  ]);
});

it("is taken over from the roll's published level, if that is what it chains", () => {
  // From 100.00 it stood at 100 × (1 + 100/97 − 100/97.5) = 100.5287, and ends at 100 × (3 + 100/97 − 1) = 303.0928.
  // 100.53 scaled back is 100.0013, which would end at 303.10.
  const opening = { day: parseDay("2021-04-05"), books: [{ series: "HEDGED", level: "100.53" }] };
  const risen = levels.map((row) => (row.date === "2021-04-30" ? { ...row, level: 3000 } : row));
  expect(run({ chain: "published" }, { levels: risen }, { opening }).level("2021-04-30")).toBe("303.09");
});

const equal = {
  id: "EQ",
  name: "Equal weights",
  core: "^1.0.0",
  params: z.strictObject({}),
  terms: () => ({ base: { date: dates[0], level: 100 }, series: [{ currency: "USD", returns: "price" }] }),
  needs: () => ({}),
  schedule: () => monthlySchedule({ calendar: weekdays, months: EVERY_MONTH, anchor: lastDayOf(weekdays) }),
  register(container) {
    container.register(SELECTOR, { useValue: { select: ({ market }) => Funnel.of(market).selection() } });
    container.register(WEIGHTER, { useValue: { weigh: equalWeights } });
    container.register(CALCULATOR, { useValue: basketCalculator({}) });
  },
};
const basket = {
  securities: [
    { id: "J", exchange: "XTKS", currency: "JPY", country: "JP" },
    { id: "L", exchange: "XLON", currency: "GBp", country: "GB" },
  ],
  prices: dates.flatMap((date) => ["J", "L"].map((id) => ({ date, id, close: 500 }))),
  fx: [...fx, ...pair("USD", "GBP", 0.8, 0.8)],
};
const byHoldings = { plugin, params: { underlying: "EQ" }, underlyings: [equal] };

it("takes its currency and its weights from an underlying that is calculated", () => {
  // 1 + 0.5 × (100/97 − 1)
  expect(runIndex(byHoldings, basket).level("2021-04-30")).toBe("101.55");
  expect(checkPlugin(byHoldings, { market: basket }).days).toBe(dates.length);
});

it("refuses a currency or weights that are wrong or not known", () => {
  const inEuros = { ...byHoldings, params: { underlying: "EQ", currency: "EUR" } };
  expect(() => runIndex(inEuros, basket)).toThrow("It needs EQ in EUR, and that series is in USD.");
  expect(() => run({ currency: undefined })).toThrow("The currency of U is not known");
  expect(() => run({ currencies: undefined })).toThrow("The holdings of U are not known");
});
