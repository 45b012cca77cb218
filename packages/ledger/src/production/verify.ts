import { type Day, type EngineState, formatDay, IndexwrightError, parseDay } from "@indexwright/core";
import type { Chain } from "../chain/chain.js";
import { describeEntry } from "../chain/entry.js";
import { type EarlierDay, type Uncorrected, uncorrectedIn } from "../history/earlier.js";
import { History, publishedIndices } from "../history/history.js";
import type { IndexLoader } from "../history/method.js";
import { type Attempt, remedyFor, Replay } from "../history/replay.js";
import { blockAt, type StoredBlock } from "../history/stored-blocks.js";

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
  /** Of the `days`, those that took the ledger's stored code. */
  readonly storedDays?: number;
  /** Of the `days`, those in blocks for which later code gives the same results with other reasons or notes. */
  readonly rewordedDays?: number;
  /** Days that no code at hand reproduces. They are superseded, or were kept from before ledgers stored code. */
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

function faultOf({ index, mark, entries }: StoredBlock, attempt: Attempt): Fault {
  const { divergence } = attempt.best ?? {};
  const date = divergence ? formatDay(divergence.day) : "";
  const state = { entry: mark.entry, kind: "state", subject: index, date: formatDay(mark.day) } as const;
  const row = (divergence?.inState ? undefined : entries.find((each) => each.date >= date)) ?? state;
  const problem = divergence
    ? `${describeEntry(row)} differs from its recalculation on ${date}: ${divergence.description}.`
    : `${describeEntry(row)} cannot be recalculated. ${attempt.failure!.problem}`;
  return { entry: row.entry, error: new IndexwrightError("calculation", problem, remedyFor(attempt)) };
}

/** The first day of a block that is not proved. Infinity if all are. */
function firstUnproved({ best }: Attempt): Day {
  if (!best) return -Infinity;
  return best.divergence && !best.divergence.inState ? best.divergence.day : Infinity;
}

/** Counts an index's days, block by block. */
class Tally {
  readonly #changes = new Set<string>();
  readonly #earlier: EarlierDay[] = [];
  readonly #days = { days: 0, skippedDays: 0, storedDays: 0, rewordedDays: 0, earlierDays: 0 };

  add({ records }: StoredBlock, attempt: Attempt): void {
    if (records.length === 0) return;
    const { best, changes, failure } = attempt;
    const skipped = records.filter(({ day }) => day >= firstUnproved(attempt)).length;
    const differing = best?.earlier.filter(({ isPublished }) => isPublished).length ?? 0;
    const proved = Math.max(0, records.length - skipped - differing);
    this.#days.days += proved;
    this.#days.skippedDays += skipped;
    this.#days.earlierDays += differing;
    if (best?.isStored) this.#days.storedDays += proved;
    if (best?.hasOtherReasons) this.#days.rewordedDays += proved;
    this.#earlier.push(...(best?.earlier ?? []));
    const why = [...changes, ...(failure ? [failure.problem.replace(/\.$/, "")] : [])];
    for (const each of skipped > 0 ? why : []) this.#changes.add(each);
  }

  of(index: string): VerifiedIndex {
    const { days, skippedDays, storedDays, rewordedDays, earlierDays } = this.#days;
    return {
      index,
      days,
      ...(storedDays > 0 && { storedDays }),
      ...(rewordedDays > 0 && { rewordedDays }),
      skippedDays,
      changedVersions: [...this.#changes],
      ...(this.#earlier.length > 0 && { earlierDays, uncorrected: uncorrectedIn(this.#earlier) }),
    };
  }
}

/** Tells whether a block has a day or a state in force that is not proved and has to be. */
async function owedProofs(
  { engines }: Replay,
  history: History,
): Promise<(block: StoredBlock, isCurrent: boolean, attempt: Attempt) => Promise<boolean>> {
  const days = [...(await history.dayEntries()), ...(await history.corrected.dayEntries())];
  const inForce = new Set(days.map(({ entry }) => entry));
  const dates = (await history.corrections()).flatMap(({ body }) => body.keptThrough ?? []);
  const keptThrough = Math.max(...dates.map(parseDay));
  return async ({ mark, entries }, isCurrent, attempt) => {
    // The code that calculated days which `restate --from` kept may be gone for good, if no ledger could store it.
    const kept = (await engines.method(mark.basis)).code ? -Infinity : keptThrough;
    const from = Math.max(firstUnproved(attempt), kept + 1);
    const owesDay = entries.some(({ entry, date }) => inForce.has(entry) && parseDay(date) >= from);
    return owesDay || (isCurrent && mark.day > kept);
  };
}

async function verifyIndex(
  replay: Replay,
  index: string,
  onBlock: (share: number) => void,
): Promise<VerifiedIndex | Fault> {
  const history = new History(replay.reader, index);
  const marks = await history.allMarks();
  const owesProof = await owedProofs(replay, history);
  const position = await history.position();
  const tally = new Tally();
  // Later code may give the same days from a state of another shape. Then the proof goes on from that state.
  const recalculated = new Map<number | undefined, { state: EngineState; fault: Fault }>();
  for (const [at, mark] of marks.entries()) {
    const [stored, before] = [await blockAt(history, marks, at), recalculated.get(mark.from)];
    const block = before ? { ...stored, start: before.state } : stored;
    const attempt = await replay.attempt(block);
    const { best } = attempt;
    if (!best || best.divergence) {
      const fault = before?.fault ?? faultOf(block, attempt);
      const isExact = best?.divergence?.inState === true && best.earlier.length === 0;
      // The last state has to be exact, unless `publish` is yet to renew it.
      const canGoOn =
        isExact && (at < marks.length - 1 || (position && (await replay.isNewTo(index, position.basis))));
      const state = canGoOn ? (best.steps.at(-1)?.state ?? block.start) : undefined;
      if (attempt.hasTriedOwn) return fault;
      if (await owesProof(block, mark.isCurrent, attempt)) {
        if (!state) return fault;
        recalculated.set(mark.entry, { state, fault });
      }
    }
    tally.add(block, attempt);
    onBlock((at + 1) / marks.length);
  }
  const after = marks.at(-1)?.entry;
  const [stray] = await replay.reader.all({ kind: ["day", "corrected"], subject: index, after });
  if (!stray) return tally.of(index);
  const problem = `${describeEntry(stray)} has no state after it.`;
  return {
    entry: stray.entry,
    error: new IndexwrightError("bad-data", problem, "Restore the ledger from a backup."),
  };
}

/** Checks the chain, and then recalculates every day. Throws at the first entry in force that is not proved. */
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
