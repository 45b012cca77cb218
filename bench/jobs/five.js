import { writeWorld } from "../data/demo-markets.js";
import { firstRun, indexwright, inRepository, inTurn, measure, ratio } from "../measure.js";

/** All five indices on about 5,000 securities × 25 years, against only reading the files. */
export function five(folder, repeats) {
  const { securities, closes } = writeWorld(folder, 4400);
  const { reading, first, later } = inTurn(repeats, {
    reading: () => measure([process.execPath, inRepository("bench/read.js")], folder),
    first: () => firstRun(["run"], folder),
    later: () => indexwright(["run"], folder),
  });
  const memory = {
    ...ratio(
      "five indices, memory / 2 GB",
      first,
      { seconds: 0, megabytes: 2000 },
      { atMost: 1, of: "megabytes" },
    ),
    against: "2000 MB",
  };
  return {
    note: `The five indices ran on ${securities} securities with ${closes} closes.`,
    rows: [
      ratio("five indices, first run / reading", first, reading, { atMost: 1.5 }),
      ratio("five indices, later run / reading", later, reading, { atMost: 1.5 }),
      memory,
    ],
  };
}
