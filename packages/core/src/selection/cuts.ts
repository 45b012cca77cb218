import { figure } from "@indexwright/corporate-actions";
import { groupBy, remember, sum } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { Measure } from "../market/view.js";
import { refuseUnknownOptions } from "../options.js";
import { checkHeld, compareToLimit, type HeldLimit, percent } from "./limits.js";
import { buffered, checkBuffer, type RankBuffer, type Ranking, type RankOptions } from "./ranking.js";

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

/** One group's places, best first. A place is a security's, or of those that are ranked together. */
interface Places {
  /** Of each one's best security. */
  readonly ids: readonly string[];
  readonly scores: readonly number[];
  readonly isIncumbent: (id: string) => boolean;
}

interface Choice {
  readonly isChosen: (place: number) => boolean;
  /** What it took. */
  readonly limit: string;
}

export type Cut = (places: Places) => Choice;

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

function downTo(last: number | undefined, lowest = false): string {
  return last === undefined ? "" : `, ${lowest ? "up" : "down"} to ${figure(last)}`;
}

export function topCut(count: number, options: TopOptions): Cut {
  refuseUnknownOptions("top", options, [...OPTIONS, "buffer"], true);
  const { buffer, held, lowest } = options;
  checkBuffer("top", buffer);
  checkHeld("top", held);
  if (buffer && held) throw new IndexwrightError("plugin", "top has both buffer and held.", "Give one.");
  const best = `the ${count} ${lowest ? "lowest" : "highest"}`;
  return ({ ids, scores, isIncumbent }) => {
    if (buffer) {
      const incumbents = ids.filter(isIncumbent).map((id) => ({ id }));
      const chosen = buffered(ids, count, { ...buffer, incumbents });
      return {
        isChosen: (place) => chosen.has(ids[place]!),
        limit: `${best}, entering at rank ${buffer.enterAt} and staying to rank ${buffer.stayAt}`,
      };
    }
    const limit = best + downTo(scores[count - 1], lowest);
    if (held) {
      return {
        isChosen: (place) => place < (isIncumbent(ids[place]!) ? held.limit : count),
        limit: `${limit}, and members to rank ${held.limit}`,
      };
    }
    // A count that is not whole is cut as `slice` cuts it.
    const { length } = ids.slice(0, count);
    return { isChosen: (place) => place < length, limit };
  };
}

export function coverCut(rule: string, fraction: number, options: CutOptions): Cut {
  refuseUnknownOptions("cover", options, OPTIONS);
  const { held, lowest } = options;
  checkHeld("cover", held);
  const stray = [fraction, held?.limit ?? 1].find((each) => !(each > 0 && each <= 1));
  if (stray !== undefined)
    throw new IndexwrightError("plugin", `cover is given ${stray}.`, "Give a fraction: 0.85 for 85%.");
  return ({ ids, scores, isIncumbent }) => {
    const negative = scores.findIndex((score) => score < 0);
    if (negative >= 0) {
      const problem = `Its "${rule}" is ${scores[negative]}, and a negative value has no share of a total.`;
      const remedy = "Correct the data, or drop such securities by an earlier rule.";
      throw new IndexwrightError("bad-data", problem, remedy, { id: ids[negative] });
    }
    const total = sum(scores);
    let before = 0;
    let last: number | undefined;
    const chosen = scores.map((score, place) => {
      const isShortOf = (share: number): boolean => compareToLimit(before, share * total) < 0;
      if (isShortOf(fraction)) last = score;
      const isIn = isShortOf(held && isIncumbent(ids[place]!) ? held.limit : fraction);
      before += score;
      return isIn;
    });
    const best = `the ${lowest ? "lowest" : "highest"} that cover ${percent(fraction)} of the total`;
    const forMembers = held ? `, and members to ${percent(held.limit)}` : "";
    return { isChosen: (place) => chosen[place]!, limit: best + downTo(last, lowest) + forMembers };
  };
}

/** Cuts the securities at some positions of a ranking, which have a score. Those ranked together win or lose as one. */
export function applyCut(
  cut: Cut,
  ranking: Ranking,
  group: readonly number[],
  { together, held, buffer }: TopOptions,
): { readonly losers: readonly number[]; readonly limit: string } {
  const [ids, scores]: [string[], number[]] = [[], []];
  const newPlace = (at: number): number => {
    scores.push(ranking.scores[at]!);
    return ids.push(ranking.ids[at]!) - 1;
  };
  const keyOf = (id: string): string => {
    const key = together?.(id);
    return key === undefined ? id : `\0${key}`;
  };
  const byKey = new Map<string, number>();
  const places = group.map((at) => remember(byKey, keyOf(ranking.ids[at]!), () => newPlace(at)));
  const incumbents = new Set((buffer ?? held)?.incumbents?.map(({ id }) => keyOf(id)));
  const { isChosen, limit } = cut({ ids, scores, isIncumbent: (id) => incumbents.has(keyOf(id)) });
  return { losers: group.filter((_, nth) => !isChosen(places[nth]!)), limit };
}
