import { parseDay, weekdays } from "@indexwright/core";
import { checkPlugin, runIndex } from "@indexwright/testkit";
import { expect, it } from "vitest";
import plugin from "../src/index.js";

const dayAt = (at) => weekdays.shift(parseDay("2024-01-01"), at);
const market = (closes) => ({
  levels: closes.map((level, at) => ({ series: "U", date: dayAt(at), level })),
  rates: [{ name: "CASH", date: "2024-01-01", rate: 0.36 }],
});
const setup = (params) => ({ plugin, params: { underlying: "U", target: 0.1, ...params } });
const values = (params, closes, more = {}) =>
  Object.values(runIndex({ ...setup(params), ...more }, market(closes)).levels());

// Moves of 1% are a volatility of ln 1.01 × √252 = 0.157956, and so an exposure of 0.633086. Then +10%, −10%, +10%.
const closes = [100, 101, 100, 101, 111.1, 99.99, 109.989];

it("starts after its warm-up, and follows the volatility of two days before", () => {
  // The last exposure is 0.1 / √(252 × (ln² 1.01 + ln² 1.1) / 2) = 0.092965.
  expect(values({ windows: [2] }, closes)).toEqual(["100.00", "106.33", "99.60", "100.53"]);
  expect(() => values({ windows: [2] }, closes, { start: "2024-01-03" })).toThrow(
    /needs 3 earlier levels.*start: 2024-01-04/,
  );
});

it("takes the largest variance", () => {
  // 99.5992 × (1 + 0.1 × 0.1 / (ln 1.1 × √252))
  expect(values({ windows: [1, 2] }, closes).at(-1)).toBe("100.26");
});

it("keeps its exposure within the band", () => {
  expect(values({ windows: [2], band: 0.6 }, closes).at(-1)).toBe("105.90");
});

it("takes the most exposure where nothing moved, and pays interest on it", () => {
  const flat = [100, 100, 100, 100, 110];
  // 1 + 0.15 − 0.5 × 0.001, and as an excess return 1 + 0.15 − 1.5 × 0.001.
  expect(values({ windows: [2], rate: "CASH" }, flat)[1]).toBe("114.95");
  expect(values({ windows: [2], rate: "CASH", excess: true }, flat)[1]).toBe("114.85");
});

const long = [...Array.from({ length: 61 }, (_, at) => 100 + (at % 2)), 110, 121];

it("seeds a decaying variance with 60 days", () => {
  // The second exposure is 0.1 / √(252 × (0.9 × ln² 1.01 + 0.1 × ln² 1.1)) = 0.199453.
  expect(values({ decays: [0.9], lag: 1 }, long)).toEqual(["100.00", "106.33", "108.45"]);
  expect(() => values({ decays: [0.9], windows: [20] }, long)).toThrow("not both");
});

it("is taken over with the exposure that is given, or else that of the path", () => {
  const opening = (figures) => ({
    day: dayAt(5),
    books: [{ series: "RISK-CONTROL", level: "100", figures }],
  });
  const params = { windows: [2], band: 0.6 };
  expect(values(params, closes, { opening: opening({ exposure: "0.5" }) })[1]).toBe("105.00");
  const assumed = runIndex({ ...setup(params), opening: opening() }, market(closes));
  expect(assumed.level("2024-01-09")).toBe("106.33");
  expect(assumed.notes()).toMatchObject([{ code: "exposure-assumed" }]);
  expect(() => values(params, closes, { opening: opening({ exposur: "1" }) })).toThrow(
    "Did you mean exposure?",
  );
});

it("passes the checks for any plugin", () => {
  expect(checkPlugin(setup({ decays: [0.9], lag: 1 }), { market: market(long) }).days).toBe(3);
});
