import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeConfig, writeEurope } from "../data/demo-markets.js";
import { firstRun, inTurn, ratio } from "../measure.js";

const GRID = {
  volatilityPercentile: [0.3, 0.35, 0.4, 0.45, 0.5],
  minAdv: [1e6, 2e6, 5e6, 8e6, 10e6],
  components: [30, 35, 40, 45],
  adjustmentMonths: [
    [2, 5, 8, 12],
    [2, 5, 8, 11],
  ],
};

/** 200 variants of SOLQIS against one, and two workers against one. Every run starts with an empty cache. */
export function variants(folder, repeats) {
  const { securities, closes, start } = writeEurope(folder, 1190);
  const entry = { plugin: "@indexwright/index-solqis", id: "VARIANT", start };
  writeConfig(folder, "single", [entry]);
  writeConfig(folder, "grid", [{ ...entry, grid: GRID }]);
  const withJobs = (jobs) => () =>
    firstRun(["run", "grid.json", "--jobs", jobs, "--out", `out/${jobs}`], folder);
  const { single, one, two } = inTurn(repeats, {
    single: () => firstRun(["run", "single.json"], folder),
    one: withJobs("1"),
    two: withJobs("2"),
  });
  for (const file of ["levels.csv", "selections.csv", "adjustments.csv"]) {
    const [first, second] = ["1", "2"].map((jobs) => readFileSync(join(folder, "out", jobs, file)));
    if (!first.equals(second)) throw new Error(`${file} depends on the number of workers.`);
  }
  return {
    note: `The variants ran on ${securities} securities with ${closes} closes.`,
    rows: [
      ratio("200 variants on two workers / one variant", two, single, { atMost: 20 }),
      ratio("200 variants, one worker / two", one, two, { atLeast: 1.6 }),
    ],
  };
}
