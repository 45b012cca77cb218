import { type Day, formatDay, IndexwrightError, parseDay } from "@indexwright/core";
import { didYouMean } from "@indexwright/core/host";
import type { Chain } from "../chain/chain.js";
import type { Writer } from "../chain/writer.js";
import { writeState } from "../history/blocks.js";
import type { Authority, RestatementBody } from "../history/bodies.js";
import { History, publishedIndices } from "../history/history.js";
import type { IndexLoader } from "../history/method.js";
import { readWithdrawal, type Withdrawal } from "../history/restatements.js";
import { checkedAuthority } from "../history/authority.js";
import { keptThrough } from "./recheck.js";
import { stateBefore } from "./state-before.js";

export interface WithdrawOptions<Source = unknown> extends Authority {
  /** The first day to take back. All later ones go with it. */
  readonly from: Day;
  /** By default all. The indices that read their levels are always included. */
  readonly indices?: readonly string[];
  /** Does all the work, and records none of it. */
  readonly dryRun?: boolean;
  /** For the state before `from`, if that is not stored. */
  readonly load: IndexLoader<Source>;
}

/** Takes days back in one transaction, so that no index keeps a level that rests on a withdrawn one. */
export function withdraw(chain: Chain, options: WithdrawOptions): Promise<Withdrawal[]> {
  checkedAuthority(options);
  const all = async (writer: Writer): Promise<Withdrawal[]> => {
    const withdrawals: Withdrawal[] = [];
    for (const [index, causes] of await concerned(writer, options))
      withdrawals.push(await withdrawIndex(writer, index, causes, options));
    return withdrawals;
  };
  return chain.write(all, options.dryRun ? "rollback" : "commit");
}

/** The indices that have days to take back: those asked for, and then those that read them, with that as the cause. */
async function concerned(writer: Writer, { from, indices }: WithdrawOptions): Promise<Map<string, string[]>> {
  const known = await publishedIndices(writer);
  for (const index of indices?.filter((each) => !known.includes(each)) ?? []) {
    const remedy = didYouMean(index, known) || `It has ${known.join(", ") || "none"}.`;
    throw new IndexwrightError("config", `The ledger has no index ${index}.`, remedy);
  }
  const reads = new Map<string, Set<string>>();
  for (const index of known) {
    const history = new History(writer, index);
    const position = await history.position();
    if (!position || position.checkpoint.day < from) continue;
    const bases = [position, ...(await history.marks()).filter(({ day }) => day >= from)];
    reads.set(index, new Set(bases.flatMap(({ basis }) => basis.underlyings?.indices ?? [])));
  }
  const found = new Map(
    (indices ?? known).filter((index) => reads.has(index)).map((index) => [index, [] as string[]]),
  );
  // The loop reaches the indices that it adds, which others may read in turn.
  for (const underlying of found.keys()) {
    for (const [index, underlyings] of reads)
      if (underlyings.has(underlying) && !found.has(index)) found.set(index, [`it reads ${underlying}`]);
  }
  if (found.size > 0) return found;
  const problem = `Nothing is published${indices ? ` of ${indices.join(", ")}` : ""} on or after ${formatDay(from)}.`;
  throw new IndexwrightError("config", problem, "Name an earlier day.");
}

/** Supersedes the days with none, and puts the index back where it stood before them. */
async function withdrawIndex(
  writer: Writer,
  index: string,
  causes: readonly string[],
  options: WithdrawOptions,
): Promise<Withdrawal> {
  const history = new History(writer.asOf(writer.head), index);
  const last = await history.dayOnOrBefore(options.from - 1);
  const before = await stateBefore(history, options.from, options.load, "withdraw");
  if (before?.day !== last?.day) {
    const problem = `A forward correction has changed which days it has just before ${formatDay(options.from)}.`;
    throw new IndexwrightError("config", problem, "Withdraw from another day.", { index });
  }
  const days = [...(await history.dayEntries()), ...(await history.corrected.dayEntries())];
  const dates = days.map(({ date }) => date).filter((date) => parseDay(date) >= options.from);
  const kept = await keptThrough({ history });
  const body: RestatementBody = {
    ...checkedAuthority(options),
    causes,
    withdrawn: true,
    ...(last && kept !== undefined && { keptThrough: formatDay(Math.min(kept, last.day)) }),
  };
  const date = dates.sort()[0];
  const entry = await writer.append({ kind: "restatement", subject: index, date, body, format: 2 });
  if (before) await writeState(writer, index, before.state, before.body);
  return readWithdrawal(writer, entry);
}
