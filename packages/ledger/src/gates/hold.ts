import type { Engine } from "@indexwright/core";
import type { Finding } from "@indexwright/core/host";
import type { Usage } from "../usage/usage.js";

/** The limits beyond which a new day is held. */
export interface Gates {
  /** A security's move against the median of the others, as a fraction. By default 0.25. */
  readonly move?: number;
  /** A rate's move. By default 0.1. */
  readonly rate?: number;
  /** Whether a finding on a close, action or rate in use holds its day. By default it does. */
  readonly findings?: boolean;
}

/** Why a day is held: one security or pair. It is plain JSON. */
export interface Hold {
  readonly date: string;
  /** The security or the pair, as `accept` names it. */
  readonly id: string;
  /** An `error` is a finding that cannot be right, and so cannot be accepted. */
  readonly gate: "move" | "rate" | "finding" | "error";
  readonly file?: string;
  readonly row?: number;
  /** The last close, taken through the actions since, or the last rate. Absent if there was none. */
  readonly before?: number;
  readonly after?: number;
  /** What was seen, as a sentence. */
  readonly problem: string;
  /** The likely cause, as a sentence. */
  readonly cause: string;
  /** What it adds to a series' level, and that level. Absent if it does not act on this day's, or that is not known. */
  readonly effect?: { readonly series: string; readonly points: number; readonly level: string };
}

/** A hold, with the other names that release it. */
export interface Suspect extends Hold {
  readonly aliases?: readonly string[];
}

/** What the gates go by. */
export interface Watch extends Required<Omit<Gates, "findings">> {
  /** Those that can hold a day. */
  readonly findings: readonly Finding[];
}

/** The limit itself passes, however the doubles fall. */
export function exceeds(ratio: number, limit: number): boolean {
  return Math.abs(ratio - 1) > limit + 1e-12;
}

/** A day against the same day without what is suspect, in the series that moves most. */
export function effectAgainst(calm: Engine, { before, record }: Usage): Hold["effect"] {
  const { levels } = calm.step(before).record;
  const effects = record.levels.flatMap(({ series, level }) => {
    const points = Number(level) - Number(levels.find((each) => each.series === series)?.level);
    return points ? { series, level, points: Number(points.toFixed(2)) } : [];
  });
  return effects.sort((a, b) => Math.abs(b.points) - Math.abs(a.points))[0];
}
