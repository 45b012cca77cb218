import { compareText } from "../collections.js";
import type { Measure } from "../market/view.js";
import { refuseUnknownOptions } from "../options.js";

export interface RankOptions {
  /** Puts the lowest score first, as for volatility. */
  readonly lowest?: boolean;
  /** Of two equal scores the larger value of this wins, usually a market capitalisation. After that, the lower id. */
  readonly tieBreak?: Measure;
}

/** A score at ten decimal places, so that noise in a double's last digits cannot decide a rank. */
export function comparable(score: number): number {
  return Math.round(score * 1e10) / 1e10;
}

function descending(a = -Infinity, b = -Infinity): number {
  return a === b ? 0 : a > b ? -1 : 1;
}

export function checkBuffer(part: string, buffer: RankBuffer | undefined): void {
  if (buffer) refuseUnknownOptions(`The buffer of ${part}`, buffer, ["incumbents", "enterAt", "stayAt"]);
}

/** Securities, best first, with their scores beside them. Those without one come last. */
export interface Ranking {
  readonly ids: string[];
  readonly scores: readonly (number | undefined)[];
}

export function rankingOf(
  ids: readonly string[],
  score: Measure,
  { lowest, tieBreak }: RankOptions,
): Ranking {
  const scores = ids.map((id) => score(id));
  const keys = new Float64Array(ids.length);
  scores.forEach(
    (value, at) => (keys[at] = value === undefined ? -Infinity : comparable(lowest ? -value : value)),
  );
  const inTie = (a: string, b: string): number =>
    descending(tieBreak?.(a), tieBreak?.(b)) || compareText(a, b);
  const order = ids
    .map((_, at) => at)
    .sort((a, b) => (keys[a] === keys[b] ? inTie(ids[a]!, ids[b]!) : keys[a]! > keys[b]! ? -1 : 1));
  return { ids: order.map((at) => ids[at]!), scores: order.map((at) => scores[at]) };
}

/** The ids, best first. Those without a score come last. */
export function rank(ids: Iterable<string>, score: Measure, options: RankOptions = {}): string[] {
  // A ranking drops nothing, so it needs no buffer, but it may share its options with a `top` that has one.
  const shared: RankOptions & { readonly buffer?: RankBuffer } = options;
  refuseUnknownOptions("rank", shared, ["lowest", "tieBreak", "buffer"], true);
  checkBuffer("rank", shared.buffer);
  return rankingOf(Array.from(ids), score, options).ids;
}

/** Keeps members in and outsiders out near the cut, to lower turnover. */
export interface RankBuffer {
  /** The holdings, or the previous selection. Without any there is no buffer. */
  readonly incumbents: readonly { readonly id: string }[] | undefined;
  /** Anything at this rank or better is in. */
  readonly enterAt: number;
  /** Then come the incumbents at this rank or better, and only then the rest. */
  readonly stayAt: number;
}

/** The `count` that a buffer chooses from ids in rank order. */
export function buffered(ranked: readonly string[], count: number, buffer: RankBuffer): Set<string> {
  const incumbents = new Set(buffer.incumbents?.map(({ id }) => id));
  const staying = ranked.slice(0, buffer.stayAt).filter((id) => incumbents.has(id));
  const byClaim = new Set([...ranked.slice(0, buffer.enterAt), ...staying, ...ranked]);
  return new Set([...byClaim].slice(0, count));
}
