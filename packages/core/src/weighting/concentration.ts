import { sum } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { Measure } from "../market/view.js";
import { refuseUnknownOptions } from "../options.js";
import { percent } from "../selection/limits.js";
import { rank } from "../selection/ranking.js";
import { type Bounded, infeasible } from "./bounds.js";
import { type Grouping, positionsBy, underGroupings } from "./groups.js";

/** The weights over `above` sum to at most `total`. */
export interface Concentration {
  readonly above: number;
  readonly total: number;
  /** Applies it to the sums of groups, such as issuers, in place of single members. */
  readonly of?: Measure<string>;
  /** Of two equal weights the larger value of this counts as the larger. After that, the lower id. */
  readonly tieBreak?: Measure;
}

/** A sum of weights that is held to a limit can pass it by this much. */
const SLACK = 1e-10;

/** Lets the k largest pass `above` and holds the rest to it, for the largest k that keeps within the total. */
export function underConcentration(
  members: readonly Bounded[],
  groupings: readonly Grouping[],
  concentration: Concentration,
): number[] {
  refuseUnknownOptions("The concentration of capped", concentration, ["above", "total", "of", "tieBreak"]);
  const { above, total, of, tieBreak } = concentration;
  if (!(above > 0 && above <= 1 && total >= 0 && total <= 1)) {
    const problem = `A concentration has above ${above} and total ${total}.`;
    throw new IndexwrightError("plugin", problem, "Give both as fractions, such as 0.05 and 0.4.");
  }
  const limit = `the limit of ${percent(total)} for all weights over ${percent(above)} together`;
  const byFirstId = new Map(positionsBy(members, of).map((each) => [members[each[0]!]!.id, each]));
  const rawOf = (id: string): number => sum(byFirstId.get(id)!.map((at) => members[at]!.raw));
  const largestFirst = rank(byFirstId.keys(), rawOf, { tieBreak }).map((id) => byFirstId.get(id)!);

  const withLargest = (count: number): number[] => {
    if (of) {
      const groups = largestFirst.map((positions, at) => ({ positions, cap: at < count ? 1 : above }));
      return underGroupings(members, [...groupings, { limit: `the cap of ${percent(above)}`, groups }]);
    }
    const small = new Set(largestFirst.slice(count).flat());
    const lowered = members.map((each, at) =>
      small.has(at) ? { ...each, low: Math.min(each.low, above), high: Math.min(each.high, above) } : each,
    );
    return underGroupings(lowered, groupings);
  };

  let weights = underGroupings(members, groupings);
  for (;;) {
    const sums = largestFirst.map((positions) => sum(positions.map((at) => weights[at]!)));
    const isLarge = (weight: number): boolean => weight > above + SLACK;
    if (sum(sums.filter(isLarge)) <= total + SLACK) return weights;
    // Holding those down that are not over the limit would change nothing.
    const count = sums.findLastIndex(isLarge);
    try {
      weights = withLargest(count);
    } catch (error) {
      if (!(error instanceof IndexwrightError)) throw error;
      const tried = `With all but the ${count} largest held to ${percent(above)}: ${error.problem}`;
      throw infeasible(`The weights cannot meet ${limit}. ${tried}`);
    }
  }
}
