import { type Day, formatDay, IndexwrightError } from "@indexwright/core";
import type { Chain } from "../chain/chain.js";
import type { Writer } from "../chain/writer.js";
import type { Authority, RestatementBody, RevisionBody } from "../history/bodies.js";
import { History, type Position } from "../history/history.js";
import type { IndexLoader } from "../history/method.js";
import { readRestatement, type Restatement } from "../history/restatements.js";
import { checkedAuthority } from "./authority.js";
import { examine, type Examined } from "./examine.js";
import { inOrder, Job, type Production } from "./job.js";
import { describeDivergence, recheck } from "./recheck.js";
import { keepBefore, supersede } from "./supersede.js";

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
  const examined = await examine(job, position, options.from);
  if (!examined) return { index: job.id, changes: [] };
  const { changes } = examined.revision;
  const { divergence, finalThrough } = examined.checked;
  if (!divergence) {
    await recordHarmless(writer, job, examined);
    return { index: job.id, changes, finalThrough };
  }

  const isTooEarly = divergence.day < (options.from ?? -Infinity);
  const { kept, checked } = isTooEarly
    ? await leaveEarlierDays(writer, job, divergence.day, options)
    : examined;
  const body: RestatementBody = {
    ...checkedAuthority(options),
    causes: changes.length > 0 ? changes : [describeDivergence(divergence)],
    keptThrough: kept === undefined ? undefined : formatDay(kept),
  };
  const restatement = await readRestatement(
    writer,
    await supersede(writer, job, position.checkpoint.day, checked, body),
  );
  return { index: job.id, changes, finalThrough: checked.finalThrough, restatement };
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
  const kept = await keepBefore(writer, job, from!, load);
  if (kept === undefined) {
    const problem = `It would now start on ${formatDay(differs)}, before ${formatDay(from!)}.`;
    throw new IndexwrightError("config", problem, "Restate without --from.", { index: job.id });
  }
  const withKept = { engine: job.engine, history: new History(writer, job.id) };
  return { kept, checked: await recheck(withKept, job.position!, -Infinity, kept) };
}
