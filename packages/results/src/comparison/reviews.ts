import { compareText, type Day, formatDay } from "@indexwright/core";
import type { Pair } from "./levels.js";
import { type TargetWeights, targetTurnover } from "./turnover.js";

/** Less than this is the noise of doubles. */
const LEAST_WEIGHT = 1e-12;

/** The two indices' latest selections, on a day on which either selects. */
export interface ReviewComparison {
  readonly selectionDay: string;
  /** Absent for the one that does not select on that day. */
  readonly adjustmentDay: { readonly index?: string; readonly with?: string };
  /** The members that only `with` has. */
  readonly gains: readonly string[];
  /** Those that only `index` has. */
  readonly loses: readonly string[];
  /** The fraction of the one's target weights that has to move to make the other's. */
  readonly weightMoved: number;
}

function onlyIn({ members }: TargetWeights, other: TargetWeights): string[] {
  const ids = new Set(other.members.map(({ id }) => id));
  return members.flatMap(({ id }) => (ids.has(id) ? [] : id)).sort(compareText);
}

/** From the first day on which both have selected. */
export function compareReviews([own, others]: Pair<readonly TargetWeights[]>): ReviewComparison[] {
  const days = [...new Set([...own, ...others].map(({ selectionDay }) => selectionDay))].sort(
    (a, b) => a - b,
  );
  return days.flatMap((day: Day) => {
    const [a, b] = [own, others].map((all) => all.findLast(({ selectionDay }) => selectionDay <= day));
    if (!a || !b) return [];
    const adjusts = ({ selectionDay, adjustmentDay }: TargetWeights): string | undefined =>
      selectionDay === day ? formatDay(adjustmentDay) : undefined;
    const moved = targetTurnover(a, b);
    return {
      selectionDay: formatDay(day),
      adjustmentDay: { index: adjusts(a), with: adjusts(b) },
      gains: onlyIn(b, a),
      loses: onlyIn(a, b),
      weightMoved: moved < LEAST_WEIGHT ? 0 : moved,
    };
  });
}

/** How a review differs, as a clause. Undefined if it does not. */
export function reviewDifference(review: ReviewComparison, [a, b]: Pair<string>): string | undefined {
  const { adjustmentDay: adjusts, gains, loses, weightMoved } = review;
  const members = Object.entries({ gains, loses })
    .filter(([, ids]) => ids.length > 0)
    .map(([verb, ids]) => `${verb} ${ids.join(", ")}`);
  if (!adjusts.index || !adjusts.with) return `only ${adjusts.index ? a : b} selects`;
  if (members.length > 0) return `${b} ${members.join(" and ")}`;
  if (weightMoved > 0) return `${b} has the same members at other weights`;
  if (adjusts.index === adjusts.with) return undefined;
  return `${a} selects for ${adjusts.index}, and ${b} for ${adjusts.with}`;
}
