import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { refusal, succeed } from "../support/command.js";
import { read, readRows, write } from "../support/files.js";
import { basketProject, configOf, fixture, levelsIn, smallProject } from "../support/project.js";

const sums = (grid: object, entry = {}) => configOf({ plugin: "./sum.mjs", grid, ...entry });

test("calculates every combination, and compares them", () => {
  const cwd = smallProject(sums({ factor: [1, 0.5], count: [1, 2] }));
  const { stdout } = succeed(["run"], { cwd });
  expect(Object.entries(levelsIn(cwd))).toEqual([
    ["SUM[count=1][factor=1]", ["60.00", "63.00", "66.00"]],
    ["SUM[count=2][factor=1]", ["100.00", "104.00", "110.00"]],
    ["SUM[count=1][factor=0.5]", ["30.00", "31.50", "33.00"]],
    ["SUM[count=2][factor=0.5]", ["50.00", "52.00", "55.00"]],
  ]);
  expect(stdout).toContain("4 variants of SUM, 2021-01-04 to 2021-01-06");
  // |ln(104/100) − ln(110/104)| / √2 × √252 = 0.0168688 × 11.22497.
  expect(stdout).toMatch(/^ +0.5 +2 +55.00 +\+10.00% +18.94% +0.00% +0.00%$/m);
  expect(readRows(cwd, "out/variants.csv")[3]).toMatchObject({
    grid: "SUM",
    series: "SUM[count=2][factor=0.5]",
    level: "55.00",
    return: "0.1",
    volatility: "0.189351",
    "params.count": "2",
    "params.factor": "0.5",
  });

  write(cwd, { "indexwright.yaml": configOf({ plugin: "./sum.mjs" }) });
  succeed(["run"], { cwd });
  expect(existsSync(join(cwd, "out/variants.csv"))).toBe(false);
});

test("gives drawdown and turnover in JSON, and warns of the decisions that variants do not get", () => {
  const decisions = "index,date,type,reason,approved_by\nTWO,2021-02-03,terminate,Test,Index Committee\n";
  const cwd = basketProject({ grid: { minimum: [10] } }, { "data/decisions.csv": decisions });
  const { stdout, stderr } = succeed(["run", "--json"], { cwd });
  expect(stderr).toContain("TWO: Its variants do not get its 1 committee decision.");
  const [price] = JSON.parse(stdout);
  expect(price).toMatchObject({
    series: "TWO[minimum=10]",
    grid: "TWO",
    params: { minimum: 10 },
    to: "2021-02-08",
  });
  // C enters at 60 / 110 in the place of B, within seven days.
  expect(price.turnover).toBeCloseTo(((60 / 110) * 365.25) / 7);

  const prices = read(cwd, "data/prices.csv").replace("2021-02-02,A,50", "2021-02-02,A,40");
  write(cwd, { "data/prices.csv": prices });
  // 11 A lose 10 each, of a basket worth 1000.
  expect(JSON.parse(succeed(["run", "--json"], { cwd }).stdout)[0].worstDrawdown).toBeCloseTo(-0.11);
});

test("other commands see the variants as indices", () => {
  const cwd = smallProject(sums({ count: [1, 3] }, { id: "MINE" }));
  const published = JSON.parse(succeed(["publish", "--json"], { cwd }).stdout);
  expect(published.map(({ levels }) => levels)).toMatchObject([
    [{ series: "MINE[count=1]", level: "66.00" }],
    [{ series: "MINE[count=3]", level: "129.00" }],
  ]);
  succeed(["verify"], { cwd });
});

test("reports every fault of a grid once, at its line", () => {
  const config = `indices:
  - plugin: ./sum.mjs
    params: { remark: Fixed }
    grid:
      count:
        - 1
        - 0
        - 1
      facter: [1, 2]
      remark: [a]
      factor: 3
`;
  expect(refusal(2, ["run"], { cwd: smallProject(config) }).split("\n")).toEqual([
    "error: indexwright.yaml has 5 errors:",
    expect.stringMatching(/^ {2}line 7, indices\[0\].grid.count\[1\]: Too small.*1\.$/),
    "  line 8, indices[0].grid.count[2]: It gives the same id as an earlier value, 1. Keep one of them.",
    '  line 9, indices[0].grid.facter: Unknown key. Did you mean "factor"?',
    "  line 10, indices[0].grid.remark: It is in params too. Keep one of them.",
    "  line 11, indices[0].grid.factor: Expected a list of the values to try.",
    "",
  ]);
});

test("names the variant whose values do not go together", () => {
  const source = fixture("sum.js").replace(
    "  }),\n  terms",
    '  }).refine(({ count, factor }) => count * factor < 6, "Too much."),\n  terms',
  );
  const cwd = smallProject(sums({ count: [1, 2], factor: [1, 3] }), { "sum.mjs": source });
  expect(refusal(2, ["run"], { cwd })).toContain("Too much. This is in the variant [count=2][factor=3].");
});

test("limits the number of variants", () => {
  const values = Array.from({ length: 101 }, (_, at) => at + 1);
  const cwd = smallProject(sums({ count: values, factor: values }));
  expect(refusal(2, ["run"], { cwd })).toContain("10201 variants, and the limit is 10000");
});
