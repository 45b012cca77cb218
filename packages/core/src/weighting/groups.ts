import { groupBy, sum } from "../collections.js";
import type { Measure } from "../market/view.js";
import { refuseUnknownOptions } from "../options.js";
import { percent } from "../selection/limits.js";
import { type Bounded, factorFor, held, infeasible, NOISE, refuseShortfall } from "./bounds.js";

// Each weight is its raw weight times one factor for all and one for each full group that it is in, held within its
// own bounds. Of all weights that meet the limits, these are the nearest to the raw ones in relative entropy.

export interface GroupLimit {
  readonly of: Measure<string>;
  readonly cap: number;
  /** For errors, such as "sector". */
  readonly name?: string;
}

interface Group {
  /** Among the members. */
  readonly positions: readonly number[];
  readonly cap: number;
}

/** One way to divide all the members. */
export interface Grouping {
  /** As in "the cap of 30% for each sector". */
  readonly limit?: string;
  readonly groups: readonly Group[];
}

/** The members' positions by group. One without a group is alone. */
export function positionsBy(members: readonly Bounded[], of?: Measure<string>): number[][] {
  return [...groupBy(members.keys(), (at) => of?.(members[at]!.id) ?? at).values()];
}

export function groupingBy(members: readonly Bounded[], limit: GroupLimit): Grouping {
  refuseUnknownOptions("The group of capped", limit, ["of", "cap", "name"]);
  const { of, cap = Infinity, name = "group" } = limit;
  return {
    limit: `the cap of ${percent(Math.min(cap, 1))} for each ${name}`,
    groups: positionsBy(members, of).map((positions) => ({ positions, cap })),
  };
}

/** The exact weights under one grouping, and by how much each member's group is scaled down to its cap. */
function underOne(
  members: readonly Bounded[],
  { limit, groups }: Grouping,
): { weights: number[]; discounts: number[] } {
  const under = limit === undefined ? "" : ` under ${limit}`;
  const most = (at: number): number => (members[at]!.raw > 0 ? members[at]!.high : members[at]!.low);
  const room = groups.map(({ positions, cap }) => Math.min(cap, sum(positions.map(most))));
  const isOwnCaps = sum(members.map((_, at) => most(at))) <= sum(room) + NOISE;
  refuseShortfall(sum(room), members.length, isOwnCaps ? "" : under);

  const factors = new Array<number>(members.length);
  const weightAt = (at: number): number => held(members[at]!, factors[at]!);
  const share = (positions: readonly number[], total: number): number => {
    const among = positions.map((at) => members[at]!);
    const factor = factorFor(among, total, total < 1 ? under : "");
    for (const at of positions) factors[at] = factor;
    return factor;
  };
  // Each round closes at least one group at its cap, and a closed group would only grow in later rounds.
  for (let [open, left] = [groups, 1]; ;) {
    const common = share(
      open.flatMap(({ positions }) => positions),
      left,
    );
    const full = new Set(open.filter(({ positions, cap }) => sum(positions.map(weightAt)) > cap + NOISE));
    for (const { positions, cap } of full) {
      share(positions, cap);
      left -= cap;
    }
    open = open.filter((group) => !full.has(group));
    if (full.size > 0 && open.length > 0) continue;
    return { weights: members.map((_, at) => weightAt(at)), discounts: factors.map((each) => each / common) };
  }
}

/** Limits that leave room are met within some hundred rounds. */
const MOST_ROUNDS = 20_000;
/** Under limits that contradict each other the discounts fall without end. */
const LEAST_DISCOUNT = 1e-30;

/** The members' weights under all the groupings. Each is met exactly in turn, until none disturbs the others. */
export function underGroupings(members: readonly Bounded[], groupings: readonly Grouping[]): number[] {
  const [first = { groups: [{ positions: [...members.keys()], cap: Infinity }] }] = groupings;
  if (groupings.length < 2) return underOne(members, first).weights;

  const discounts = groupings.map(() => members.map(() => 1));
  let weights = members.map(() => 0);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    let moved = 0;
    groupings.forEach((grouping, turn) => {
      const discounted = members.map((member, at) => ({
        ...member,
        raw: discounts.reduce((raw, each, other) => (other === turn ? raw : raw * each[at]!), member.raw),
      }));
      const next = underOne(discounted, grouping);
      moved += sum(next.weights.map((weight, at) => Math.abs(weight - weights[at]!)));
      [weights, discounts[turn]] = [next.weights, next.discounts];
    });
    if (moved <= 10 * NOISE) return weights;
    if (discounts.some((each) => each.some((discount) => !(discount > LEAST_DISCOUNT)))) break;
  }
  const binding = groupings.filter((_, turn) => discounts[turn]!.some((discount) => discount < 1));
  const own = [
    ...(members.some(({ high }, at) => high < 1 && weights[at] === high) ? ["the members' caps"] : []),
    ...(members.some(({ low }, at) => low > 0 && weights[at] === low) ? ["the floor"] : []),
  ];
  const limits = [...binding.map(({ limit }) => limit), ...own].join("; ");
  throw infeasible(`The ${members.length} members cannot all have a weight under these limits: ${limits}.`);
}
