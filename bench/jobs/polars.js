import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeRandomWalks } from "../data/random-walks.js";
import { firstRun, indexwright, inRepository, inTurn, measure, PYTHON, ratio } from "../measure.js";

function levelsIn(file) {
  const [header, ...rows] = readFileSync(file, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((row) => `${row[header.indexOf("date")]} ${row[header.indexOf("level")]}`);
}

/** Floats may put a level that is on a rounding boundary on its other side, and no further. */
function checkAgreement(folder, baseline) {
  const [ours, theirs] = ["out/levels.csv", baseline].map((file) => levelsIn(join(folder, file)));
  const agrees = (line, at) => {
    const [[date, level], [otherDate, otherLevel]] = [line, theirs[at] ?? ""].map((each) => each.split(" "));
    return date === otherDate && Math.abs(level - otherLevel) < 0.0101;
  };
  if (ours.length !== theirs.length || !ours.every(agrees))
    throw new Error("The levels differ from those of polars.");
  return `${ours.filter((line, at) => line === theirs[at]).length} of ${ours.length} levels are those of polars to the cent.`;
}

/** The job of examples/low-volatility on 675 securities × 5,000 days, against polars and numpy. */
export function polars(folder, repeats) {
  writeRandomWalks(folder, 675, 5000);
  const script = (...args) => measure([PYTHON, inRepository("bench/baseline.py"), "data", ...args], folder);
  // These also let both sides compile their code.
  script("polars.csv");
  indexwright(["run"], folder);
  const note = checkAgreement(folder, "polars.csv");
  const { baseline, first, later } = inTurn(3 * repeats, {
    baseline: () => script(),
    first: () => firstRun(["run"], folder),
    later: () => indexwright(["run"], folder),
  });
  return {
    note,
    rows: [
      ratio("first run / polars", first, baseline, { atMost: 2 }),
      ratio("later run / polars", later, baseline, { atMost: 1 }),
    ],
  };
}
