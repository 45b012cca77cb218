import { join } from "node:path";
import { writeRandomWalks } from "../data/random-walks.js";
import { firstRun, inTurn, ratio } from "../measure.js";

const SIZES = { base: [675, 5000], securities: [6750, 5000], days: [675, 50_000] };

/** The polars job's first run with ten times the securities, and with ten times the days. */
export function growth(folder, repeats) {
  const sides = Object.entries(SIZES).map(([name, size]) => {
    writeRandomWalks(join(folder, name), ...size);
    return [name, () => firstRun(["run"], join(folder, name))];
  });
  const { base, ...larger } = inTurn(repeats, Object.fromEntries(sides));
  const rows = Object.entries(larger).flatMap(([name, side]) => [
    ratio(`10 × the ${name}, time`, side, base, { atMost: 12 }),
    ratio(`10 × the ${name}, memory`, side, base, { atMost: 12, of: "megabytes" }),
  ]);
  return { rows };
}
