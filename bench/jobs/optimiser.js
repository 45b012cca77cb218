import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeRandomWalks } from "../data/random-walks.js";
import { indexwright, inTurn, ratio } from "../measure.js";

/**
 * One review of 500 securities by minimum variance: the CPU time that it adds to a run with equal weights.
 * Walks that are independent are the hard case, as nearly all of them get a weight.
 */
export function optimiser(folder, repeats) {
  writeRandomWalks(folder, 500, 285);
  const run = (weight) => () => {
    const params = { currency: "USD", reviews: { months: [1], day: "last" }, weight };
    const indices = [{ plugin: "@indexwright/index-rules", start: "2006-01-31", params }];
    writeFileSync(join(folder, "indexwright.json"), JSON.stringify({ invented: true, indices }));
    return indexwright(["run"], folder);
  };
  const { equal, least } = inTurn(repeats, {
    equal: run("equal"),
    least: run({ by: "minimum_variance", months: 12, cap: 0.015 }),
  });
  const review = { seconds: least.cpu - equal.cpu, megabytes: least.megabytes };
  return { rows: [ratio("a review's CPU time / 5 s", review, { seconds: 5 }, { atMost: 1 })] };
}
