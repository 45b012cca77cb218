import { writeWorld } from "../data/demo-markets.js";
import { kept } from "../data/kept.js";
import { firstRun, indexwright, inTurn, ratio, reading } from "../measure.js";

/** All five indices on about 5,000 securities × 25 years, against only reading the files. */
export function five(folder, repeats) {
  const { securities, closes } = kept(folder, writeWorld, 4400);
  const { read, first, later } = inTurn(repeats, {
    read: () => reading(folder),
    first: () => firstRun(["run"], folder),
    later: () => indexwright(["run"], folder),
  });
  return {
    note: `The five indices ran on ${securities} securities with ${closes} closes.`,
    rows: [
      ratio("five indices, first run / reading", first, read, { atMost: 1.5 }),
      ratio("five indices, later run / reading", later, read, {}),
      ratio("five indices, memory / 1.2 GB", first, { megabytes: 1200 }, { atMost: 1, of: "megabytes" }),
    ],
  };
}
