import { formatDay, IndexwrightError } from "@indexwright/core";
import type { Chain } from "../chain/chain.js";
import { describeEntry } from "../chain/entry.js";
import { recordDifference } from "../history/compare.js";
import type { Comparison, Divergence } from "../history/divergence.js";
import { type EarlierDay, type Uncorrected, uncorrectedIn } from "../history/earlier.js";
import { History, publishedIndices } from "../history/history.js";
import type { IndexLoader } from "../history/method.js";
import { Replay } from "../history/replay.js";
import { blockAt, type StoredBlock } from "../history/stored-blocks.js";
import { keptThrough } from "./recheck.js";

export interface VerifyOptions<Source = unknown> {
  readonly load: IndexLoader<Source>;
  /** A hash that was noted outside the ledger. It shows a cut-off end, or a chain that was written anew. */
  readonly anchor?: string;
  /** Called with the part of the work that is done, from 0 to 1. */
  readonly onProgress?: (share: number, index: string) => void;
}

export interface VerifiedIndex {
  readonly index: string;
  /** Recalculated and found as recorded, superseded versions included. */
  readonly days: number;
  /** Days from before a change of code that was recorded, which only the old code reproduces. */
  readonly skippedDays: number;
  /** How the code has changed since those. */
  readonly changedVersions: readonly string[];
  /** Days that an earlier release calculated, and that differ as a correction explains. They are not among the `days`. */
  readonly earlierDays?: number;
  /** Those days, by correction. */
  readonly uncorrected?: readonly Uncorrected[];
}

export interface Verification {
  readonly entries: number;
  /** Of the last entry. */
  readonly hash: string;
  readonly indices: readonly VerifiedIndex[];
}

interface Fault {
  readonly entry: number;
  readonly error: IndexwrightError;
}

function faultOf(
  { index, mark, entries }: StoredBlock,
  divergence: Divergence,
  versions: readonly string[],
): Fault {
  const date = formatDay(divergence.day);
  const day = divergence.inState ? undefined : entries.find((each) => each.date >= date);
  const row = day
    ? day
    : ({ entry: mark.entry, kind: "state", subject: index, date: formatDay(mark.day) } as const);
  const remedy =
    versions.length > 0
      ? `Verify with the code that calculated it: ${versions.join("; ")}.`
      : "Either a plugin has changed without a new version, or the ledger was rewritten.";
  const problem = `${describeEntry(row)} differs from its recalculation on ${date}: ${divergence.description}.`;
  return { entry: row.entry, error: new IndexwrightError("calculation", problem, remedy) };
}

/** Whether a level or the like differs on a day that was neither restated nor left alone when the code was accepted. */
async function isInForce(
  history: History,
  { entries }: StoredBlock,
  { day, published, step }: Comparison,
  isFinal: boolean,
): Promise<boolean> {
  if (!published || (isFinal && published.phase === "backtest")) return false;
  if (step && !recordDifference(published, step.record, "published")) return false;
  if (day <= ((await keptThrough({ history })) ?? -Infinity)) return false;
  const { entry } = entries.find(({ date }) => date === formatDay(day)) ?? {};
  return (await history.dayEntries()).some((each) => each.entry === entry);
}

async function verifyIndex(
  replay: Replay,
  index: string,
  onBlock: (share: number) => void,
): Promise<VerifiedIndex | Fault> {
  const history = new History(replay.reader, index);
  const marks = await history.allMarks();
  // Once the ledger has accepted the installed code, an old day that it does not reproduce was restated or is final.
  const { basis } = (await history.position()) ?? marks.at(-1)!;
  const isAccepted = (await replay.engines.changedVersions(basis)).length === 0;
  const changedVersions = new Set<string>();
  const earlier: EarlierDay[] = [];
  let earlierDays = 0;
  let days = 0;
  let skippedDays = 0;
  for (const [at, mark] of marks.entries()) {
    const block = await blockAt(history, marks, at);
    const { engine, divergence, ...found } = await replay.run(block);
    if (divergence) {
      const versions = await replay.engines.changedVersions(mark.basis);
      const isFinal = engine.index.terms.backtestIsFinal === true;
      if (versions.length === 0 || !isAccepted || (await isInForce(history, block, divergence, isFinal)))
        return faultOf(block, divergence, versions);
      for (const version of versions) changedVersions.add(version);
      skippedDays += block.entries.length;
    } else if (block.entries.length > 0) {
      const differing = found.earlier.filter(({ isPublished }) => isPublished).length;
      earlier.push(...found.earlier);
      earlierDays += differing;
      days += block.entries.length - differing;
    }
    onBlock((at + 1) / marks.length);
  }
  const [stray] = await replay.reader.all({
    kind: ["day", "corrected"],
    subject: index,
    after: marks.at(-1)!.entry,
  });
  if (!stray) {
    const ofEarlier = earlier.length > 0 && { earlierDays, uncorrected: uncorrectedIn(earlier) };
    return { index, days, skippedDays, changedVersions: [...changedVersions], ...ofEarlier };
  }
  const problem = `${describeEntry(stray)} has no state after it.`;
  return {
    entry: stray.entry,
    error: new IndexwrightError("bad-data", problem, "Restore the ledger from a backup."),
  };
}

/** Checks the chain, and then recalculates every day. Throws at the first entry that differs. */
export async function verify(
  chain: Chain,
  { load, anchor, onProgress }: VerifyOptions,
): Promise<Verification> {
  const { head, reader } = await chain.check(anchor);
  const replay = new Replay(reader, load);
  const ids = await publishedIndices(reader);
  const indices: VerifiedIndex[] = [];
  let first: Fault | undefined;
  for (const [at, index] of ids.entries()) {
    const result = await verifyIndex(replay, index, (share) =>
      onProgress?.((at + share) / ids.length, index),
    );
    if (!("error" in result)) indices.push(result);
    else if (!first || result.entry < first.entry) first = result;
  }
  if (first) throw first.error;
  return { entries: head.entry, hash: head.hash, indices };
}
