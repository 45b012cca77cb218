import { expect, test } from "vitest";
import { indexwright, succeed } from "./support/command.js";
import { basketProject, configOf, fixture, smallProject } from "./support/project.js";

// NEXT has no review in February, so it keeps its 11 A and 9 B.
const config = configOf(
  { plugin: "./basket.mjs" },
  { plugin: "./basket.mjs", id: "NEXT", params: { months: [1] } },
);
const withNext = (files = {}) => basketProject({}, { "indexwright.yaml": config, ...files });

test("prints the first difference, each pair of series, and the members that a review gains and loses", () => {
  const { stdout } = succeed(["compare", "--index", "TWO", "--with", "NEXT"], { cwd: withNext() });
  expect(stdout).toContain("The first day that differs is 2021-02-02: only TWO selects.");
  // (11 × 50 + 9 × 42 × 1.3) / 10.
  expect(stdout).toMatch(/NEXT +USD +2021-02-01 to 2021-02-08 +104\.14 +\+4\.14%/);
  expect(stdout).toMatch(/Levels first differ on 2021-02-05: TWO-TR is .* NEXT-TR is/);
  expect(stdout).toMatch(/2021-02-02 +TWO 2021-02-04, NEXT none .* B +C\n/);
});

function compare(cwd: string, index: string, other: string, ...more: string[]) {
  const { stdout, stderr } = succeed(["compare", "--index", index, "--with", other, "--json", ...more], {
    cwd,
  });
  return { ...JSON.parse(stdout), stderr };
}

test("takes single series and a last day", () => {
  const cwd = withNext();
  // The two gross series part only after the review, and a gross one parts from the price series at A's dividend.
  const { series } = compare(cwd, "TWO", "NEXT-TR", "--to", "2021-02-04");
  expect(series).toMatchObject([{ index: { series: "TWO-TR" }, trackingError: 0 }]);
  expect(compare(cwd, "TWO", "TWO-TR").firstDifference).toMatchObject({ date: "2021-02-03" });
  expect(indexwright(["compare", "--index", "TWO", "--with", "NXT"], { cwd }).stderr).toContain(
    "There is no index NXT",
  );
});

test("calculates an overlay's underlying, which the config may leave out", () => {
  const cwd = smallProject(configOf({ plugin: "./overlay.mjs" }), { "overlay.mjs": fixture("overlay.js") });
  expect(compare(cwd, "SUM", "DOUBLE").series).toMatchObject([
    { with: { level: "220.00" }, relativeReturn: 0, trackingError: 0 },
  ]);
});

test("warns that a committee's decision reaches only one of the two", () => {
  const decisions = "index,date,type,reason,approved_by\nTWO,2021-02-03,disruption,A storm,Index Committee\n";
  const { stderr } = compare(withNext({ "data/decisions.csv": decisions }), "TWO", "NEXT");
  expect(stderr).toContain("TWO has 1 committee decision and NEXT has 0");
});
