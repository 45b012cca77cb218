import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { succeed } from "./support/command.js";
import { folderWith, read, readRows, write } from "./support/files.js";

const PLUGIN = `
import * as core from "@indexwright/core";
const { weekdays } = core;
export default {
  id: "EQ", name: "Equal weights", core: "^1.0.0", params: core.z.strictObject({}),
  terms: () => ({
    base: { date: "2024-01-31", level: 100 },
    series: [{ currency: "USD", returns: "gross" }],
    hours: { from: "09:00", to: "22:00", timeZone: "UTC" },
  }),
  needs: () => ({ tables: ["prices"] }),
  schedule: () => core.monthlySchedule({ calendar: weekdays, months: core.EVERY_MONTH, anchor: core.lastDayOf(weekdays) }),
  register(container) {
    container.register(core.SELECTOR, { useValue: { select: ({ market }) => core.Funnel.of(market).selection() } });
    container.register(core.WEIGHTER, { useValue: { weigh: core.equalWeights } });
    container.register(core.CALCULATOR, { useValue: core.basketCalculator({}) });
  },
};`;
const CONFIG = `indices:
  - { plugin: "@indexwright/index-decrement", id: D, params: { underlying: L, points: 365 } }
  - { plugin: "@indexwright/index-leverage", id: L, params: { underlying: EQ, leverage: 2, rate: CASH } }
  - { plugin: "@indexwright/index-hedged", id: H, params: { underlying: EQ } }
  - { plugin: "@indexwright/index-risk-control", id: R, params: { underlying: U, target: 0.1, windows: [1], lag: 1 } }
  - plugin: ./equal.mjs
`;
const DATES = ["2024-01-31", "2024-02-01", "2024-02-02", "2024-02-05"];

/** The data of the first days. One of two members rises by 2 a day. */
function data(days: number, rate = 0.036) {
  const table = (header, row) => [header, ...DATES.slice(0, days).map(row), ""].join("\n");
  return {
    "data/securities.csv": "id,exchange,currency,country\nA,XNYS,USD,US\nJ,XTKS,JPY,JP\n",
    "data/actions.csv": "id,ex_date,type\n",
    "data/prices.csv": table("date,A,J", (date, at) => `${date},${100 + 2 * at},1000`),
    "data/fx.csv": table("date,base,quote,spot,forward_1m", (date) => `${date},USD,JPY,100,100`),
    "data/levels.csv": table("series,date,level", (date, at) => `U,${date},${100 + at}`),
    "data/rates.csv": table("name,date,rate", (date) => `CASH,${date},${rate}`),
  };
}

it("publishes overlays day by day as it runs them, and explains, restates and verifies them", () => {
  const cwd = folderWith({ "equal.mjs": PLUGIN, "indexwright.yaml": CONFIG, ...data(1) });
  const call = (line: string, input?: string) => succeed(line.split(" "), { cwd, input }).stdout;
  const levelsIn = (out: string) =>
    readRows(cwd, out, "levels.csv")
      .map(({ series, date, level }) => `${series} ${date} ${level}`)
      .sort();

  expect(call("publish")).toContain("waits for U");
  // L is 100 × (1 + 0.2 − 0.0001), and D one point less. H has lost 0.5 × (1 − 100/125) on the yen and won it back.
  const ticks = [
    { id: "A", price: 120 },
    { base: "USD", quote: "JPY", spot: 125 },
  ];
  const lines = ticks.map((tick) => JSON.stringify({ time: "2024-02-01T12:00:00Z", ...tick }));
  const live = call("live", lines.join("\n"))
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const shown = live.map(({ series, level }) => `${series} ${level}`);
  expect(shown.slice(0, 4).sort()).toEqual(["D 118.99", "EQ 110", "H 110", "L 119.99"]);
  expect(shown.slice(4).sort()).toEqual(["D 98.99", "EQ 100", "H 110", "L 99.99"]);

  for (const days of [2, 4]) {
    write(cwd, data(days));
    call("publish");
  }
  write(cwd, data(4, 0.072));
  call("restate --reason Rate --by Analyst");
  call("verify");
  call("export --out published");
  call("run --jobs 2");
  expect(levelsIn("published")).toEqual(levelsIn("out"));
  expect(levelsIn("out")).toContain("D 2024-02-01 100.98");
  expect(call("explain --index L --date 2024-02-01")).toContain("100 × (−1) × 0.072 × 1/360");
  call("report");
  expect(read(cwd, "out/report.html")).toContain("100 on 2024-01-31");
});

it("follows an underlying of the levels table past the last price, and takes no basket there", () => {
  const config = `indices:
  - { plugin: "@indexwright/index-decrement", id: D, params: { underlying: L, points: 365 } }
  - { plugin: "@indexwright/index-leverage", id: L, start: 2024-02-02, params: { underlying: U, leverage: 2 } }
  - { plugin: "@indexwright/index-rules", id: EQ, start: 2024-01-31, params: { currency: USD, baseLevel: 100, reviews: { months: [1], day: last } } }
`;
  const files = { ...data(2), "data/levels.csv": data(4)["data/levels.csv"] };
  const cwd = folderWith({ "indexwright.yaml": config, ...files });
  const call = (line: string) => succeed(line.split(" "), { cwd }).stdout;
  for (const line of ["run", "publish", "verify", "export --out published"]) call(line);
  for (const out of ["out", "published"]) {
    const rows = readRows(cwd, out, "levels.csv").map(
      ({ series, date, level }) => `${series} ${date} ${level}`,
    );
    // L is 100 × (1 + 2/102), and D three points less.
    expect(rows.filter((row) => !row.endsWith("100.00")).sort()).toEqual([
      "D 2024-02-05 98.96",
      "EQ 2024-02-01 101.00",
      "L 2024-02-05 101.96",
    ]);
  }
  expect(call("explain --index D --date 2024-02-05")).toContain("98.96");
});

const reference = process.env.INDEXWRIGHT_REFERENCE;

describe.skipIf(!reference)("on outside data", () => {
  it.each([
    ["overlays", "indexwright.json", []],
    // Its interest rate is worked back from a rounded index.
    ["nifty-leverage", "indexwright.yaml", ["--within", "0.7"]],
  ])("%s has the expected levels", (name, config, flags) => {
    const [cases, out] = [join(reference!, "cases"), folderWith()];
    succeed(["run", join(cases, name, config), "--out", out]);
    const { status, stdout } = spawnSync(
      join(cases, "compare"),
      [join(cases, name, "expected"), out, ...flags],
      { encoding: "utf8" },
    );
    expect(status, stdout).toBe(0);
  });
});
