import { figure } from "@indexwright/corporate-actions";
import { groupBy, sum } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { Measure } from "../market/view.js";
import { refuseUnknownOptions } from "../options.js";
import type { Weight } from "../plugin/stages.js";

export interface WeightLimits {
  /** The most for one member: the same for all, or each one's own. */
  readonly cap?: number | ((id: string) => number);
  /** The least for one member. A cap below it wins. */
  readonly floor?: number;
  /** The most for all members of one group, such as a sector. A member without a group is a group of its own. */
  readonly group?: { readonly of: Measure<string>; readonly cap: number };
}

interface Bounded {
  readonly id: string;
  readonly raw: number;
  readonly low: number;
  readonly high: number;
}

/** Ten caps of 0.1 sum to a hair under 1. */
const NOISE = 1e-12;

function percent(weight: number): string {
  return `${figure(Math.round(weight * 1e8) / 1e6)}%`;
}

function infeasible(problem: string): IndexwrightError {
  const remedy =
    "Check the data behind the selection, change the limit, or record a keep_composition decision.";
  return new IndexwrightError("calculation", problem, remedy);
}

function refuseShortfall(caps: number, count: number): void {
  if (caps >= 1 - NOISE) return;
  throw infeasible(
    `The caps of the ${count} members sum to ${percent(caps)}, ${percent(1 - caps)} short of 100%.`,
  );
}

function held({ raw, low, high }: Bounded, factor: number): number {
  return Math.min(high, Math.max(low, factor * raw));
}

/** The factor at which the bounded weights sum to `total`. That sum is linear between bends, so nothing iterates. */
function factorFor(members: readonly Bounded[], total: number): number {
  const floors = sum(members.map(({ low }) => low));
  if (floors > total + NOISE) {
    throw infeasible(
      `The floors of ${members.length} members sum to ${percent(floors)}, over ${percent(total)}.`,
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

/**
 * Scales the weights by one factor and holds each within its limits, such that they sum to 1. This is where
 * cutting to the cap and sharing the excess pro rata, again and again, would end.
 */
export function capped(weights: readonly Weight[], limits: WeightLimits): Weight[] {
  refuseUnknownOptions("capped", limits, ["cap", "floor", "group"]);
  const { cap = 1, floor = 0, group } = limits;
  if (group) refuseUnknownOptions("The group of capped", group, ["of", "cap"]);
  const members = weights.map(({ id, weight }): Bounded => {
    const high = typeof cap === "number" ? cap : cap(id);
    return { id, raw: weight, low: Math.min(floor, high), high };
  });
  const groupCap = group?.cap ?? Infinity;
  let open = [...groupBy(members, (member) => group?.of(member.id) ?? member).values()];
  const room = open.map((each) =>
    Math.min(groupCap, sum(each.map(({ raw, low, high }) => (raw > 0 ? high : low)))),
  );
  refuseShortfall(sum(room), members.length);

  const result = new Map<string, number>();
  const share = (among: readonly Bounded[], total: number): void => {
    const factor = factorFor(among, total);
    for (const member of among) result.set(member.id, held(member, factor));
  };
  // Each round closes at least one group at its cap, and a closed group would only grow in later rounds.
  for (let left = 1, isSettled = false; !isSettled;) {
    share(open.flat(), left);
    const full = open.filter((each) => sum(each.map(({ id }) => result.get(id)!)) > groupCap + NOISE);
    for (const each of full) {
      share(each, groupCap);
      left -= groupCap;
    }
    open = open.filter((each) => !full.includes(each));
    isSettled = full.length === 0 || open.length === 0;
  }
  return weights.map((each) => ({
    ...each,
    weight: result.get(each.id)!,
    uncapped: each.uncapped ?? each.weight,
  }));
}

/** Cuts all weights to the cap, then pours the excess into them in the order given, each up to the cap. */
export function waterfallCapped(weights: readonly Weight[], cap: number): Weight[] {
  refuseShortfall(weights.length * cap, weights.length);
  let excess = sum(weights.map(({ weight }) => Math.max(0, weight - cap)));
  return weights.map((each) => {
    const cut = Math.min(each.weight, cap);
    const weight = Math.min(cap, cut + excess);
    excess = Math.max(0, excess - (weight - cut));
    return { ...each, weight, uncapped: each.uncapped ?? each.weight };
  });
}
