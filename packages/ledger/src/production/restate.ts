import { type Day, type DayRecord, formatDay, IndexwrightError } from "@indexwright/core";
import type { Chain } from "../chain/chain.js";
import type { Writer } from "../chain/writer.js";
import { blocksOf, writeBlock } from "../history/blocks.js";
import type { Authority, RestatementBody, RevisionBody } from "../history/bodies.js";
import { uncorrectedIn } from "../history/earlier.js";
import { History, type Position } from "../history/history.js";
import type { IndexLoader } from "../history/method.js";
import { earlierRelease, Replay, reproduced } from "../history/replay.js";
import { readRestatement, type Restatement } from "../history/restatements.js";
import { blockWith } from "../history/stored-blocks.js";
import { checkedAuthority } from "./authority.js";
import { inOrder, Job, type Production } from "./job.js";
import {
  describeDivergence,
  firstAffected,
  keptThrough,
  type Recheck,
  recheck,
  revisionOf,
} from "./recheck.js";
import { asChange, awaitingRestatement, sortOut } from "./uncorrected.js";

export interface RestateOptions<Source = unknown> extends Authority {
  /** Recalculates from this day, whether or not anything has changed, and leaves earlier days as they are. */
  readonly from?: Day;
  /** Does all the work, and records none of it. */
  readonly dryRun?: boolean;
  /** For the state before `from`, which comes from the old method. */
  readonly load: IndexLoader<Source>;
}

/** What a call did for one index. Without a restatement, nothing published differs. */
export interface Correction {
  readonly index: string;
  /** What has changed behind its published days. */
  readonly changes: readonly string[];
  /** Days up to this one can be affected and stay as they were: a final backtest, or those before `from`. */
  readonly finalThrough?: Day;
  readonly restatement?: Restatement;
}

/** Stores the published state of the last day before `from`, for the corrected days to go on from. */
async function keepBefore(writer: Writer, job: Job, from: Day, load: IndexLoader): Promise<Day | undefined> {
  const kept = await job.history.dayOnOrBefore(from - 1);
  if (!kept || (await job.history.marks()).some(({ day }) => day === kept.day)) return kept?.day;
  const replay = new Replay(job.history.reader, load);
  const block = await blockWith(job.history, kept.entry);
  const replayed = reproduced(await replay.runOn(block));
  const step = replayed.steps.find(({ record }) => record.day === kept.day);
  if (!step) {
    const [first, next] = [replayed.earlier[0]!.day, block.mark.day + 1].map(formatDay);
    const remedy = `Its state is not stored, so restate from ${first} or earlier, or from ${next} or later.`;
    throw new IndexwrightError("config", earlierRelease(replayed, kept.day), remedy, { index: job.id });
  }
  const { state, record } = step;
  await writeBlock(writer, replayed.engine, { days: [], state, phase: record.phase }, block.mark);
  return kept.day;
}

/** Supersedes the days from `day` on with those that the engine now gives. */
async function rewrite(
  writer: Writer,
  job: Job,
  position: Position,
  checked: Recheck,
  body: RestatementBody,
): Promise<Restatement> {
  const { id: subject, engine } = job;
  const last = position.checkpoint.day;
  const { day, agreed } = checked.divergence ?? { day: last + 1 };
  const basis = await job.storeBasis(writer);
  const entry = await writer.append({ kind: "restatement", subject, date: formatDay(day), body });

  let from = checked.start?.entry;
  const state = agreed?.state ?? checked.start?.state;
  if (state) {
    const phase: DayRecord["phase"] = agreed?.record.phase ?? checked.start!.phase;
    from = await writeBlock(writer, engine, { days: [], state, phase }, { basis, from });
  }
  for (const block of blocksOf(engine.run(last, state)))
    from = await writeBlock(writer, engine, block, { basis, from });
  return readRestatement(writer, entry);
}

async function restateIndex(
  writer: Writer,
  job: Job,
  position: Position,
  options: RestateOptions,
): Promise<Correction> {
  const { from } = options;
  const changed = (await job.changes(position)) ?? [];
  const awaiting = (await awaitingRestatement(job.history)).map(asChange);
  if (changed.length + awaiting.length === 0 && from === undefined) return { index: job.id, changes: [] };

  let kept = await keptThrough(job);
  // Asked for days that an earlier restatement kept, it has to find what was left different then.
  const isReopened = from !== undefined && kept !== undefined && from <= kept;
  if (isReopened) kept = undefined;
  const first = isReopened ? -Infinity : Math.min(firstAffected([...changed, ...awaiting]), from ?? Infinity);
  let checked = await recheck(job, position, first, kept);
  const sorted = await sortOut(job, position, changed, checked);
  const corrected = uncorrectedIn(sorted.earlier).map(asChange);
  const revision = revisionOf([...corrected, ...changed], { ...checked, divergence: sorted.divergence });
  const { changes } = revision;
  const { divergence } = checked;
  if (!divergence) {
    if (changes.length + awaiting.length > 0) {
      const settled = awaiting.length > 0 && { uncorrected: [] };
      const body: RevisionBody = { basis: await job.storeBasis(writer), ...revision, ...settled };
      await writer.append({ kind: "revision", subject: job.id, body });
    }
    return { index: job.id, changes, finalThrough: checked.finalThrough };
  }

  if (from !== undefined && divergence.day < from) {
    kept = await keepBefore(writer, job, from, options.load);
    if (kept === undefined) {
      const problem = `It would now start on ${formatDay(divergence.day)}, before ${formatDay(from)}.`;
      throw new IndexwrightError("config", problem, "Restate without --from.", { index: job.id });
    }
    const withKept = { engine: job.engine, history: new History(writer, job.id) };
    checked = await recheck(withKept, position, -Infinity, kept);
  }
  const body: RestatementBody = {
    ...checkedAuthority(options),
    causes: changes.length > 0 ? changes : [describeDivergence(divergence)],
    keptThrough: kept === undefined ? undefined : formatDay(kept),
  };
  const restatement = await rewrite(writer, job, position, checked, body);
  return { index: job.id, changes, finalThrough: checked.finalThrough, restatement };
}

/** One transaction for all indices, so that none is ever out of step with those that it reads. */
export function restate(
  chain: Chain,
  production: Production,
  options: RestateOptions,
): Promise<Correction[]> {
  checkedAuthority(options);
  const all = async (writer: Writer): Promise<Correction[]> => {
    const corrections: Correction[] = [];
    for (const [subject, underlyings] of inOrder(production)) {
      const job = await Job.of(writer, subject, production.inputs, underlyings);
      if (job.position) corrections.push(await restateIndex(writer, job, job.position, options));
    }
    return corrections;
  };
  return chain.write(all, options.dryRun ? "rollback" : "commit");
}
