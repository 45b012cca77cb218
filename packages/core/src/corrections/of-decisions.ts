import type { DifferingDay } from "../plugin/correction.js";
import type { Decision, DecisionType } from "../tables/decisions.js";
import { buysAcross, isCalculating, isComing, lastUndisrupted, positionOf } from "./reach.js";

export function decisionsBy({ index, market, through }: DifferingDay, wanted: DecisionType): Decision[] {
  return [...market.decisions(index.id).keys()].filter(({ type, day }) => type === wanted && day <= through);
}

export function buysAdjustedShares(day: DifferingDay): boolean {
  return decisionsBy(day, "adjust_shares").some((decision) => buysAcross(day, decision.id!, decision.day));
}

export function replacesSelected(day: DifferingDay): boolean {
  return decisionsBy(day, "replace").some((decision) => {
    const isDue = !day.state || decision.day > lastUndisrupted(day);
    return isDue && isCalculating(day) && !positionOf(day, decision.id!) && isComing(day, decision.id!);
  });
}
