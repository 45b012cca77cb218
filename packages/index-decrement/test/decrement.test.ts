import { parseDay } from "@indexwright/core";
import { checkPlugin, runIndex } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";
import plugin from "../src/index.js";

const series = (byDate) => Object.entries(byDate).map(([date, level]) => ({ series: "U", date, level }));
// A Friday, and the Monday and Tuesday after it.
const levels = series({ "2024-02-02": 200, "2024-02-05": 210, "2024-02-06": 189 });
const run = (params, tables = { levels }, setup = {}) =>
  runIndex({ plugin, params: { underlying: "U", ...params }, ...setup }, tables);
const values = (...given) => Object.values(run(...given).levels());

it("takes a percentage for each calendar day", () => {
  // 100 × (1.05 − 0.0003), then × (0.9 − 0.0001).
  expect(values({ percent: 0.0365 })).toEqual(["100.00", "104.97", "94.46"]);
});

it("takes points, on the day count that is given", () => {
  // 105 − 0.3, then × 0.9 − 0.1.
  expect(values({ points: 36, dayCount: 360 })).toEqual(["100.00", "104.70", "94.13"]);
});

it("passes the checks for any plugin", () => {
  const setup = { plugin, params: { underlying: "U", percent: 0.05 } };
  expect(checkPlugin(setup, { market: { levels } }).days).toBe(3);
});

describe("like any overlay, it", () => {
  it("has the underlying's days: a Sunday, and no holiday", () => {
    const given = series({ "2024-02-02": 200, "2024-02-04": 210, "2024-02-06": 220 });
    const { records } = run({}, { levels: given });
    expect(records.map(({ day }) => day)).toEqual(given.map(({ date }) => parseDay(date)));
  });

  it("refuses a start on another day", () => {
    expect(() => run({}, { levels }, { start: "2024-02-03" })).toThrow(
      "U has no level on its start, 2024-02-03. Add the level, or start on 2024-02-02 or 2024-02-05.",
    );
  });

  it("ends with its underlying, and warns if other data goes on", () => {
    const result = run({}, { levels: [...levels, { series: "V", date: "2024-02-09", level: 1 }] });
    expect(result.records).toHaveLength(3);
    expect(result.notes()).toMatchObject([{ code: "underlying-ends", date: "2024-02-06" }]);
    expect(run({}).notes()).toEqual([]);
  });

  it("is estimated where its underlying is", () => {
    const { records } = run({}, { levels: levels.with(1, { ...levels[1], status: "estimated" }) });
    expect(records.map(({ levels }) => levels[0].status)).toEqual(["ok", "estimated", "ok"]);
  });

  it("carries its level unrounded, or as published", () => {
    const tables = { levels: series({ "2024-02-05": 3000, "2024-02-06": 1000, "2024-02-07": 3000 }) };
    expect(values({}, tables)).toEqual(["100.00", "33.33", "100.00"]);
    expect(values({ chain: "published" }, tables)).toEqual(["100.00", "33.33", "99.99"]);
  });

  it("rounds a return half away from zero", () => {
    const tables = { levels: series({ "2024-02-05": 200, "2024-02-06": 199.99 }) };
    expect(values({ returnPlaces: 4, baseLevel: 10000 }, tables)[1]).toBe("9999.00");
  });

  it("rounds half a cent up, though the return has no last digit", () => {
    // 1500 × 3000.01 / 3000 = 1500.005.
    const tables = { levels: series({ "2024-02-05": 3000, "2024-02-06": 3000.01 }) };
    expect(values({ baseLevel: 1500 }, tables)[1]).toBe("1500.01");
  });

  it("ends at 0, and so does an overlay on it", () => {
    expect(values({ points: 36500 })).toEqual(["100.00", "0.00"]);
    const underlyings = [{ plugin, id: "D", params: { underlying: "U", points: 36500 } }];
    expect(values({ underlying: "D" }, { levels }, { underlyings })).toEqual(["100.00", "0.00"]);
  });

  it("changes its method from a day on, but not its underlying", () => {
    const from = "2024-02-06";
    expect(values({}, { levels }, { changes: [{ from, params: { points: 365 } }] })[2]).toBe("93.50");
    expect(() => run({}, { levels }, { changes: [{ from, params: { underlying: "V" } }] })).toThrow(
      "alters the underlying",
    );
  });

  it("goes on from an opening level", () => {
    const opening = { day: parseDay("2024-02-05"), books: [{ series: "DECREMENT", level: "500" }] };
    expect(values({}, { levels }, { opening })).toEqual(["500.00", "450.00"]);
  });
});
