import { figure } from "@indexwright/corporate-actions";
import { groupBy, sum } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { Measure } from "../market/view.js";
import { refuseUnknownOptions } from "../options.js";
import { checkHeld, compareToLimit, type HeldLimit, percent } from "./limits.js";
import { buffered, checkBuffer, type RankBuffer, type RankOptions } from "./ranking.js";

// Where a ranking is cut: after so many places, or once a share of the total is covered.

export interface CutOptions extends RankOptions {
  /** Cuts within each of these groups, such as countries. A security without one is out. */
  readonly per?: Measure<string>;
  /** Securities that are alike in this, such as a company's lines, are summed and take one place. */
  readonly together?: Measure<string>;
  /** The count or the fraction for members. */
  readonly held?: HeldLimit;
}

export interface TopOptions extends CutOptions {
  readonly buffer?: RankBuffer;
}

/** One place in a ranking: a security, or those that are ranked together. */
export interface Contender {
  readonly id: string;
  readonly score: number;
  readonly isIncumbent: boolean;
}

/** Chooses from one group's contenders, which come best first, and says what it took. */
export type Cut = (ranked: readonly Contender[]) => { readonly chosen: Set<string>; readonly limit: string };

const OPTIONS = ["lowest", "tieBreak", "per", "together", "held"] as const;

/** Each security's value becomes the sum over those of `ids` that are alike in `together`, such as a company's lines. */
export function summed(measure: Measure, ids: readonly string[], together: Measure<string>): Measure {
  const alike = groupBy(ids, together);
  return (id) => {
    const [own, key] = [measure(id), together(id)];
    if (own === undefined || key === undefined) return own;
    const lines = alike.get(key) ?? [];
    return sum(lines.map((line) => measure(line) ?? 0)) + (lines.includes(id) ? 0 : own);
  };
}

function downTo(last: Contender | undefined, lowest = false): string {
  return last ? `, ${lowest ? "up" : "down"} to ${figure(last.score)}` : "";
}

export function topCut(count: number, options: TopOptions): Cut {
  refuseUnknownOptions("top", options, [...OPTIONS, "buffer"], true);
  const { buffer, held, lowest } = options;
  checkBuffer("top", buffer);
  checkHeld("top", held);
  if (buffer && held) throw new IndexwrightError("plugin", "top has both buffer and held.", "Give one.");
  const best = `the ${count} ${lowest ? "lowest" : "highest"}`;
  return (ranked) => {
    if (buffer) {
      const incumbents = ranked.filter(({ isIncumbent }) => isIncumbent);
      const ids = ranked.map(({ id }) => id);
      return {
        chosen: buffered(ids, count, { ...buffer, incumbents }),
        limit: `${best}, entering at rank ${buffer.enterAt} and staying to rank ${buffer.stayAt}`,
      };
    }
    const kept = held
      ? ranked.filter(({ isIncumbent }, at) => at < (isIncumbent ? held.limit : count))
      : ranked.slice(0, count);
    const forMembers = held ? `, and members to rank ${held.limit}` : "";
    return {
      chosen: new Set(kept.map(({ id }) => id)),
      limit: best + downTo(ranked[count - 1], lowest) + forMembers,
    };
  };
}

export function coverCut(rule: string, fraction: number, options: CutOptions): Cut {
  refuseUnknownOptions("cover", options, OPTIONS);
  const { held, lowest } = options;
  checkHeld("cover", held);
  const stray = [fraction, held?.limit ?? 1].find((each) => !(each > 0 && each <= 1));
  if (stray !== undefined)
    throw new IndexwrightError("plugin", `cover is given ${stray}.`, "Give a fraction: 0.85 for 85%.");
  return (ranked) => {
    const negative = ranked.find(({ score }) => score < 0);
    if (negative) {
      const problem = `Its "${rule}" is ${negative.score}, and a negative value has no share of a total.`;
      const remedy = "Correct the data, or drop such securities by an earlier rule.";
      throw new IndexwrightError("bad-data", problem, remedy, { id: negative.id });
    }
    const total = sum(ranked.map(({ score }) => score));
    const chosen = new Set<string>();
    let before = 0;
    let last: Contender | undefined;
    for (const each of ranked) {
      const isShortOf = (share: number): boolean => compareToLimit(before, share * total) < 0;
      if (isShortOf(fraction)) last = each;
      if (isShortOf(held && each.isIncumbent ? held.limit : fraction)) chosen.add(each.id);
      before += each.score;
    }
    const best = `the ${lowest ? "lowest" : "highest"} that cover ${percent(fraction)} of the total`;
    const forMembers = held ? `, and members to ${percent(held.limit)}` : "";
    return { chosen, limit: best + downTo(last, lowest) + forMembers };
  };
}

/** Cuts securities that have a score and come best first. Those ranked together win or lose as one. */
export function applyCut(
  cut: Cut,
  ranked: readonly string[],
  score: Measure,
  { together, held, buffer }: TopOptions,
): { readonly losers: readonly string[]; readonly limit: string } {
  const placeOf = (id: string): string => {
    const key = together?.(id);
    return key === undefined ? id : `\0${key}`;
  };
  const incumbents = new Set((buffer ?? held)?.incumbents?.map(({ id }) => placeOf(id)));
  const places = groupBy(ranked, placeOf);
  const { chosen, limit } = cut(
    Array.from(places, ([place, [id]]) => ({
      id: id!,
      score: score(id!)!,
      isIncumbent: incumbents.has(place),
    })),
  );
  return { losers: [...places.values()].flatMap((ids) => (chosen.has(ids[0]!) ? [] : ids)), limit };
}
