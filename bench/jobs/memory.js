import { statSync } from "node:fs";
import { join } from "node:path";
import { writeConfig, writeEurope } from "../data/demo-markets.js";
import { firstRun, ratio } from "../measure.js";

const SIZES = [200, 1000];
const FILES = ["levels.csv", "selections.csv", "adjustments.csv"];

/** The peak memory of 1,000 variants of SOLQIS against that of 200, on two threads. Each is run once. */
export function memory(folder) {
  writeEurope(folder, 150);
  const [few, many] = SIZES.map((size) => {
    const grid = { minAdv: Array.from({ length: size }, (_, at) => 1e5 + 500 * at) };
    const entry = { plugin: "@indexwright/index-solqis", start: "2020-01-07", params: { components: 10 } };
    writeConfig(folder, "grid", [{ ...entry, grid }]);
    return firstRun(["run", "grid.json", "--jobs", "2"], folder);
  });
  const bytes = FILES.reduce((total, file) => total + statSync(join(folder, "out/grid", file)).size, 0);
  return {
    note: `The results of ${SIZES[1]} variants take ${Math.round(bytes / 1e6)} MB.`,
    rows: [ratio(`memory, ${SIZES[1]} variants / ${SIZES[0]}`, many, few, { atMost: 1.2, of: "megabytes" })],
  };
}
