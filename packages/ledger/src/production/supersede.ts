import { formatDay, IndexwrightError } from "@indexwright/core";
import type { Writer } from "../chain/writer.js";
import { blocksOf, writeBlock } from "../history/blocks.js";
import type { ForwardBody, RestatementBody } from "../history/bodies.js";
import { History } from "../history/history.js";
import type { Job } from "./job.js";
import type { Recheck } from "./recheck.js";

/**
 * Records new versions of an index's days, from the first that a recheck found to differ, and returns the entry.
 * Those of a forward correction are not published: they only lead to the state that the index goes on from.
 */
export async function supersede(
  writer: Writer,
  job: Job,
  { start, divergence }: Recheck,
  body: RestatementBody,
  isForward?: true,
): Promise<number> {
  const { id: subject, engine } = job;
  const last = job.position!.checkpoint.day;
  const { day, agreed } = divergence ?? { day: last + 1 };
  const before = agreed ? { state: agreed.state, phase: agreed.record.phase } : start;
  const date = formatDay(day);
  const basis = await job.storeBasis(writer);
  const entry = await writer.append(
    isForward
      ? {
          kind: "forward",
          subject,
          date,
          body: { ...body, through: formatDay(last) } satisfies ForwardBody,
          format: 2,
        }
      : { kind: "restatement", subject, date, body },
  );

  let from = start?.entry;
  if (before) from = await writeBlock(writer, engine, { ...before, days: [] }, { basis, from });
  for (const block of blocksOf(engine.run(last, before?.state)))
    from = await writeBlock(writer, engine, block, { basis, from, isForward });
  if (isForward && (await new History(writer, subject).position())?.checkpoint.day !== last) {
    const problem = `It would no longer be calculated on ${formatDay(last)}, its last published day, so it cannot go on from there.`;
    throw new IndexwrightError("config", problem, "Restate without --forward, or withdraw that day first.", {
      index: subject,
    });
  }
  return entry;
}
