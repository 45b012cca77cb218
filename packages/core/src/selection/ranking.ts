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

/** The ids, best first. Those without a score come last. */
export function rank(ids: Iterable<string>, score: Measure, options: RankOptions = {}): string[] {
  // A ranking drops nothing, so it needs no buffer, but it may share its options with a `top` that has one.
  const shared: RankOptions & { readonly buffer?: RankBuffer } = options;
  refuseUnknownOptions("rank", shared, ["lowest", "tieBreak", "buffer"], true);
  checkBuffer("rank", shared.buffer);
  const { lowest, tieBreak } = options;
  const scored = Array.from(ids, (id) => {
    const value = score(id);
    return { id, key: value === undefined ? undefined : comparable(lowest ? -value : value) };
  });
  scored.sort(
    (a, b) =>
      descending(a.key, b.key) || descending(tieBreak?.(a.id), tieBreak?.(b.id)) || compareText(a.id, b.id),
  );
  return scored.map(({ id }) => id);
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
