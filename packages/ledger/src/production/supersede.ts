import { type Day, formatDay, IndexwrightError } from "@indexwright/core";
import type { Writer } from "../chain/writer.js";
import { blocksOf, writeBlock } from "../history/blocks.js";
import type { RestatementBody } from "../history/bodies.js";
import type { IndexLoader } from "../history/method.js";
import { earlierRelease, Replay, reproduced } from "../history/replay.js";
import { blockWith } from "../history/stored-blocks.js";
import type { Job } from "./job.js";
import type { Recheck } from "./recheck.js";

/** Records new versions of the days up to `last`, from the first that a recheck found to differ. Returns the entry. */
export async function supersede(
  writer: Writer,
  job: Job,
  last: Day,
  { start, divergence }: Recheck,
  body: RestatementBody,
): Promise<number> {
  const { id: subject, engine } = job;
  const { day, agreed } = divergence ?? { day: last + 1 };
  const basis = await job.storeBasis(writer);
  const entry = await writer.append({ kind: "restatement", subject, date: formatDay(day), body });

  let from = start?.entry;
  const before = agreed ? { state: agreed.state, phase: agreed.record.phase } : start;
  if (before) from = await writeBlock(writer, engine, { ...before, days: [] }, { basis, from });
  for (const block of blocksOf(engine.run(last, before?.state)))
    from = await writeBlock(writer, engine, block, { basis, from });
  return entry;
}

/** Sees to it that the published state of the last day before `from` is stored, and returns that day. */
export async function keepBefore(
  writer: Writer,
  { id, history }: Job,
  from: Day,
  load: IndexLoader,
): Promise<Day | undefined> {
  const kept = await history.dayOnOrBefore(from - 1);
  if (!kept || (await history.marks()).some(({ day }) => day === kept.day)) return kept?.day;
  const block = await blockWith(history, kept.entry);
  const replayed = reproduced(await new Replay(history.reader, load).runOn(block));
  const step = replayed.steps.find(({ record }) => record.day === kept.day);
  if (!step) {
    const [first, next] = [replayed.earlier[0]!.day, block.mark.day + 1].map(formatDay);
    const remedy = `Its state is not stored, so restate from ${first} or earlier, or from ${next} or later.`;
    throw new IndexwrightError("config", earlierRelease(replayed, kept.day), remedy, { index: id });
  }
  const { state, record } = step;
  await writeBlock(writer, replayed.engine, { days: [], state, phase: record.phase }, block.mark);
  return kept.day;
}
