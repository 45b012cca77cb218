import type { Day } from "@indexwright/core";
import type { RevisionBody } from "../history/bodies.js";
import { uncorrectedIn } from "../history/earlier.js";
import type { Position } from "../history/history.js";
import type { Job } from "./job.js";
import { firstAffected, keptThrough, type Recheck, recheck, revisionOf } from "./recheck.js";
import { asChange, awaitingRestatement, sortOut } from "./uncorrected.js";

/** What a restatement has to deal with. */
export interface Examined {
  /** What has changed behind the published days, corrections to the code included. */
  readonly revision: Omit<RevisionBody, "basis">;
  /** Whether `publish` has been warning of corrections to the code. */
  readonly wasAwaited: boolean;
  /** The day up to which an earlier restatement still keeps the published days. */
  readonly kept?: Day;
  readonly checked: Recheck;
}

/** Recalculates the published days that can have changed, and any from `from` on. Undefined if there are none. */
export async function examine(job: Job, position: Position, from?: Day): Promise<Examined | undefined> {
  const changed = (await job.changes(position)) ?? [];
  const awaiting = (await awaitingRestatement(job.history)).map(asChange);
  if (changed.length + awaiting.length === 0 && from === undefined) return undefined;

  // Asked for days that an earlier restatement kept, it has to find what was left different then.
  const keptBefore = await keptThrough(job);
  const isReopened = from !== undefined && keptBefore !== undefined && from <= keptBefore;
  const kept = isReopened ? undefined : keptBefore;
  const first = isReopened ? -Infinity : Math.min(firstAffected([...changed, ...awaiting]), from ?? Infinity);

  const checked = await recheck(job, position, first, kept);
  const { earlier, divergence } = await sortOut(job, position, changed, checked);
  const revision = revisionOf([...uncorrectedIn(earlier).map(asChange), ...changed], {
    ...checked,
    divergence,
  });
  return { revision, wasAwaited: awaiting.length > 0, kept, checked };
}

/** After a forward correction a day can agree with the states and not with what is published. `from` asks for those. */
export async function withLeftDays({ history, engine }: Job, checked: Recheck, from: Day): Promise<Recheck> {
  const { start, records, divergence } = checked;
  const day = (await history.leftDays()).find((each) => each >= from && each > (start?.day ?? -Infinity));
  if (day === undefined || day >= (divergence?.day ?? Infinity)) return checked;
  const agreed = records[0]!.day < day ? [...engine.run(day - 1, start?.state)].at(-1) : undefined;
  return {
    ...checked,
    divergence: { day, agreed, description: "a forward correction had left it as it was published" },
  };
}
