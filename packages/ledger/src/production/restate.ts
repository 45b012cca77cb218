import { type Day, formatDay, IndexwrightError } from "@indexwright/core";
import type { Chain } from "../chain/chain.js";
import type { Writer } from "../chain/writer.js";
import { writeState } from "../history/blocks.js";
import type { Authority, RestatementBody, RevisionBody } from "../history/bodies.js";
import { History, type Position } from "../history/history.js";
import type { IndexLoader } from "../history/method.js";
import {
  type ForwardCorrection,
  readForward,
  readRestatement,
  type Restatement,
} from "../history/restatements.js";
import { checkedAuthority } from "../history/authority.js";
import { examine, type Examined, withLeftDays } from "./examine.js";
import { inOrder, Job, type Production } from "./job.js";
import { describeDivergence, keptThrough, recheck } from "./recheck.js";
import { stateBefore } from "./state-before.js";
import { supersede } from "./supersede.js";

export interface RestateOptions<Source = unknown> extends Authority {
  /** Recalculates from this day, whether or not anything has changed, and leaves earlier days as they are. */
  readonly from?: Day;
  /** Leaves every published level, and goes on from the state that the corrected data gives. */
  readonly forward?: boolean;
  /** Does all the work, and records none of it. */
  readonly dryRun?: boolean;
  /** For the state before `from`, which comes from the old method. */
  readonly load: IndexLoader<Source>;
}

/** What a call did for one index. Without a restatement or a forward correction, nothing published differs. */
export interface Correction {
  readonly index: string;
  /** What has changed behind its published days. */
  readonly changes: readonly string[];
  /** Days up to this one can be affected and stay as they were: a final backtest, or those before `from`. */
  readonly finalThrough?: Day;
  readonly restatement?: Restatement;
  readonly forward?: ForwardCorrection;
}

/** Corrects each index in turn. It is one transaction, so that none is ever out of step with those that it reads. */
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

/** Finds the first published day that would now differ, and supersedes the days from there, or from `from`. */
async function restateIndex(
  writer: Writer,
  job: Job,
  position: Position,
  options: RestateOptions,
): Promise<Correction> {
  const { from, forward } = options;
  const examined = await examine(job, position, from);
  if (!examined)
    return { index: job.id, changes: [], ...(forward && { finalThrough: await keptThrough(job) }) };
  const { changes } = examined.revision;
  const differs = examined.checked.divergence;
  const isTooEarly = differs !== undefined && from !== undefined && differs.day < from;
  const { kept, checked: found } = isTooEarly
    ? await leaveEarlierDays(writer, job, differs.day, options)
    : examined;
  const checked = from === undefined || forward ? found : await withLeftDays(job, found, from);

  const correction = { index: job.id, changes, finalThrough: checked.finalThrough };
  const divergence = differs ?? checked.divergence;
  if (!divergence) {
    await recordHarmless(writer, job, examined);
    return correction;
  }
  const body: RestatementBody = {
    ...checkedAuthority(options),
    causes: changes.length > 0 ? changes : [describeDivergence(divergence)],
    keptThrough: kept === undefined ? undefined : formatDay(kept),
  };
  return forward
    ? { ...correction, forward: await readForward(writer, await supersede(writer, job, checked, body, true)) }
    : {
        ...correction,
        restatement: await readRestatement(writer, await supersede(writer, job, checked, body)),
      };
}

/** Changes that alter nothing published only give the index a new basis. */
async function recordHarmless(writer: Writer, job: Job, { revision, wasAwaited }: Examined): Promise<void> {
  if (revision.changes.length === 0 && !wasAwaited) return;
  const basis = await job.storeBasis(writer);
  const body: RevisionBody = { basis, ...revision, ...(wasAwaited && { uncorrected: [] }) };
  await writer.append({ kind: "revision", subject: job.id, body });
}

/** Recalculates again, this time from the state that was published before `from`. */
async function leaveEarlierDays(
  writer: Writer,
  job: Job,
  differs: Day,
  { from, load }: RestateOptions,
): Promise<Pick<Examined, "kept" | "checked">> {
  const before = await stateBefore(job.history, from!, load, "restate");
  if (!before) {
    const problem = `It would now start on ${formatDay(differs)}, before ${formatDay(from!)}.`;
    throw new IndexwrightError("config", problem, "Restate without --from.", { index: job.id });
  }
  if (!before.isStored) await writeState(writer, job.id, before.state, before.body);
  const kept = before.day;
  const withKept = { engine: job.engine, history: new History(writer, job.id) };
  return { kept, checked: await recheck(withKept, job.position!, -Infinity, kept) };
}
