import { sum } from "../collections.js";
import { refuseUnknownOptions, withoutNamesakes } from "../options.js";
import type { Weight } from "../plugin/stages.js";
import { type Bounded, refuseShortfall } from "./bounds.js";
import { type Concentration, underConcentration } from "./concentration.js";
import { type GroupLimit, groupingBy, underGroupings } from "./groups.js";

export interface WeightLimits {
  /** The most for one member: the same for all, or each one's own. */
  readonly cap?: number | ((id: string) => number);
  /** The least for one member. A cap below it wins. */
  readonly floor?: number;
  /** The most for all members of one group, such as a sector. A member without a group is a group of its own. */
  readonly group?: GroupLimit;
  /** Several such limits, which all hold at once. */
  readonly groups?: readonly GroupLimit[];
  /** The most for the large members together, as in the 5/10/40 rule. */
  readonly concentration?: Concentration;
}

/**
 * Scales the weights by one factor and holds each within its limits, such that they sum to 1. This is where
 * cutting to the cap and sharing the excess pro rata, again and again, would end.
 */
export function capped(weights: readonly Weight[], limits: WeightLimits): Weight[] {
  refuseUnknownOptions("capped", limits, ["cap", "floor", "group", "groups", "concentration"]);
  const {
    cap = 1,
    floor = 0,
    group,
    groups = [],
    concentration,
  } = withoutNamesakes(limits, ["groups", "concentration"]);
  const members = weights.map(({ id, weight }): Bounded => {
    const high = typeof cap === "number" ? cap : cap(id);
    return { id, raw: weight, low: Math.min(floor, high), high };
  });
  const groupings = (group ? [group, ...groups] : groups).map((limit) => groupingBy(members, limit));
  const result = concentration
    ? underConcentration(members, groupings, concentration)
    : underGroupings(members, groupings);
  return weights.map((each, at) => ({
    ...each,
    weight: result[at]!,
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
