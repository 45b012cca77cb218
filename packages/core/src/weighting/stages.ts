import { groupBy, sum } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { Measure } from "../market/view.js";
import { refuseUnknownOptions } from "../options.js";
import type { Weight } from "../plugin/stages.js";
import { compareToLimit, percent } from "../selection/limits.js";
import { rank } from "../selection/ranking.js";
import { factorFor, held, infeasible, NOISE } from "./bounds.js";

/** A cap that waits for a trigger, and then cuts deeper than that. Without `above` or `largest` it is on each weight. */
export interface CapStage {
  /** The stage does nothing unless a weight, or the sum of the large ones, is over this. */
  readonly when: number;
  /** What that weight or sum is then cut to. */
  readonly to: number;
  /** The large weights are those over this. */
  readonly above?: number;
  /** The large weights are so many of the largest. */
  readonly largest?: number;
  /** The most for each of the others. They never pass a large one, nor `above`. */
  readonly others?: number;
  /** Applies it to the sums of groups, such as companies, in place of single members. */
  readonly of?: Measure<string>;
}

type Sums = ReadonlyMap<string, number>;

function check(stage: CapStage): void {
  refuseUnknownOptions("A stage of stageCapped", stage, ["when", "to", "above", "largest", "others", "of"]);
  const { when, to, above, largest, others } = stage;
  const areFractions = [when, to, above ?? 1, others ?? 1].every((each) => each > 0 && each <= 1);
  const isCount = largest === undefined || (Number.isInteger(largest) && largest > 0 && above === undefined);
  if (areFractions && isCount && to <= when && (others === undefined || (above ?? largest) !== undefined))
    return;
  const remedy =
    "Give fractions, with to at most when, and one of above and largest or neither. others needs one.";
  throw new IndexwrightError("plugin", `stageCapped is given ${JSON.stringify(stage)}.`, remedy);
}

/** Shares a total pro rata, under a cap. */
function shared(sums: Sums, ids: readonly string[], total: number, cap: number): [string, number][] {
  const among = ids.map((id) => ({ id, raw: sums.get(id)!, low: 0, high: cap }));
  const count = among.filter(({ raw }) => raw > 0).length;
  if (count * cap < total - NOISE)
    throw infeasible(
      `A stage of the caps has ${count} weights of at most ${percent(cap)} to make up ${percent(total)}.`,
    );
  const factor = factorFor(among, total);
  return among.map((each) => [each.id, held(each, factor)]);
}

function afterStage(sums: Sums, { when, to, above, largest, others = 1 }: CapStage): Sums {
  const weightOf = (id: string): number => sums.get(id)!;
  const ids = rank(sums.keys(), weightOf);
  const count =
    above === undefined ? largest : ids.filter((id) => compareToLimit(weightOf(id), above) > 0).length;
  const large = ids.slice(0, count ?? 1);
  const total = sum(large.map(weightOf));
  if (compareToLimit(total, when) <= 0) return sums;
  if (count === undefined) return new Map(shared(sums, ids, 1, to));
  const cut = large.map((id): [string, number] => [id, (weightOf(id) * to) / total]);
  const most = Math.min(cut.at(-1)![1], above ?? 1, others);
  return new Map([...cut, ...shared(sums, ids.slice(count), 1 - to, most)]);
}

/** Applies each stage once, in order, to the weights that the one before has left. */
export function stageCapped(weights: readonly Weight[], stages: readonly CapStage[]): Weight[] {
  stages.forEach(check);
  let current = weights.map((each) => ({ ...each, uncapped: each.uncapped ?? each.weight }));
  for (const stage of stages) {
    // A member without a group is one of its own.
    const groupOf = ({ id }: Weight): string => stage.of?.(id) ?? (stage.of ? `\0${id}` : id);
    const before = new Map(
      Array.from(groupBy(current, groupOf), ([group, lines]) => [
        group,
        sum(lines.map(({ weight }) => weight)),
      ]),
    );
    const after = afterStage(before, stage);
    current = current.map((each) => {
      const group = groupOf(each);
      return { ...each, weight: each.weight && after.get(group)! * (each.weight / before.get(group)!) };
    });
  }
  return current;
}
