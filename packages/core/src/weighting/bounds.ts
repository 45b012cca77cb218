import { sum } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import { percent } from "../selection/limits.js";

/** A member's weight before any limit, and the least and the most that it may have. */
export interface Bounded {
  readonly id: string;
  readonly raw: number;
  readonly low: number;
  readonly high: number;
}

/** Ten caps of 0.1 sum to a hair under 1. */
export const NOISE = 1e-12;

export function infeasible(problem: string): IndexwrightError {
  const remedy =
    "Check the data behind the selection, change the limit, or record a keep_composition decision.";
  return new IndexwrightError("calculation", problem, remedy);
}

export function refuseShortfall(caps: number, count: number, under = ""): void {
  if (caps >= 1 - NOISE) return;
  throw infeasible(
    `The caps of the ${count} members sum to ${percent(caps)}${under}, ${percent(1 - caps)} short of 100%.`,
  );
}

export function held({ raw, low, high }: Bounded, factor: number): number {
  return Math.min(high, Math.max(low, factor * raw));
}

/** The factor at which the bounded weights sum to `total`. That sum is linear between bends, so nothing iterates. */
export function factorFor(members: readonly Bounded[], total: number, under = ""): number {
  const floors = sum(members.map(({ low }) => low));
  if (floors > total + NOISE) {
    throw infeasible(
      `The floors of ${members.length} members sum to ${percent(floors)}, over ${percent(total)}${under}.`,
    );
  }
  const sumAt = (factor: number): number => sum(members.map((member) => held(member, factor)));
  const bends = [0, ...members.flatMap(({ raw, low, high }) => (raw > 0 ? [low / raw, high / raw] : []))];
  bends.sort((a, b) => a - b);
  let [below, above] = [0, bends.length - 1];
  while (above - below > 1) {
    const middle = (below + above) >>> 1;
    if (sumAt(bends[middle]!) < total) below = middle;
    else above = middle;
  }
  const between = (bends[below]! + bends[above]!) / 2;
  const isFree = ({ raw, low, high }: Bounded): boolean => low < between * raw && between * raw < high;
  const free = sum(members.filter(isFree).map(({ raw }) => raw));
  const fixed = sum(members.filter((member) => !isFree(member)).map((member) => held(member, between)));
  return free > 0 ? (total - fixed) / free : bends[above]!;
}
