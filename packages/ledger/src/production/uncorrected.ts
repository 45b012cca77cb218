import { type EngineStep, IndexwrightError, parseDay } from "@indexwright/core";
import { audit } from "../history/audit.js";
import type { RevisionBody } from "../history/bodies.js";
import { type Divergence, divergence, type Stretch } from "../history/divergence.js";
import { describeCorrection, type EarlierDay, lackedBy, type Uncorrected } from "../history/earlier.js";
import type { History, Position } from "../history/history.js";
import type { MethodRecord } from "../history/method.js";
import type { Change } from "../inputs/changes.js";
import type { Job } from "./job.js";
import type { Recheck } from "./recheck.js";

/** What corrections would alter in an index's published days, as `publish` found it, until a restatement deals with it. */
export async function awaitingRestatement(history: History): Promise<readonly Uncorrected[]> {
  const { reader, index } = history;
  const after = (await history.corrections()).findLast(({ body }) => !body.withdrawn)?.entry;
  const revisions = await reader.all<RevisionBody>({ kind: "revision", subject: index, after });
  const { entry = 0, body } = revisions.findLast((each) => each.body.uncorrected) ?? {};
  if (!body?.uncorrected?.length) return [];
  return (await history.inForce(body.uncorrected.map((each) => ({ each, entry, date: each.from })))).map(
    ({ each }) => each,
  );
}

export function asChange(uncorrected: Uncorrected): Change {
  return { from: parseDay(uncorrected.from), description: describeCorrection(uncorrected), of: "code" };
}

/** The ledger is no measure for days that a correction alters. The same code on the recorded inputs is. */
async function isUnaltered(job: Job, { basis }: Position, { start, end }: Stretch): Promise<boolean> {
  let steps: EngineStep[];
  try {
    steps = [...(await job.engineOn(basis)).run(end.day, start)];
  } catch (error) {
    if (error instanceof IndexwrightError) return false;
    throw error;
  }
  const expected = { start, records: steps.map(({ record }) => record), end: steps.at(-1)?.state ?? end };
  return !divergence(job.engine, expected, "published");
}

/**
 * Tells a recheck's differences that corrections explain from the first that the changes make, if there is one.
 * After days that an earlier release calculated differently, it goes on from the state that this stored.
 */
export async function sortOut(
  job: Job,
  position: Position,
  changes: readonly Change[],
  checked: Recheck,
): Promise<{ earlier: EarlierDay[]; divergence?: Divergence }> {
  const { history, engine } = job;
  const earlier: EarlierDay[] = [];
  if (!checked.divergence) return { earlier };
  let start = checked.start?.state;
  const marks = (await history.marks()).filter(({ day }) => day > (start?.day ?? -Infinity));
  for (const mark of marks) {
    const { body } = await history.reader.get<MethodRecord>("method", mark.basis.method);
    const { state: end } = await history.checkpoint(mark.entry);
    const records = checked.records.filter(({ day }) => day > (start?.day ?? -Infinity) && day <= mark.day);
    const stretch = { start, records, end };
    const found = audit(engine, stretch, "published", lackedBy(body, engine.index));
    earlier.push(...found.earlier);
    // As in the recheck, a state on the way may differ, so long as nothing comes of it.
    const isOnTheWay = found.divergence?.inState === true && mark !== marks.at(-1);
    if (found.divergence && !isOnTheWay) return { earlier, divergence: found.divergence };
    const reaching = changes.filter(({ from, of }) => from <= mark.day && of !== "code");
    if (found.earlier.length > 0 && reaching.length > 0) {
      const isHarmless =
        reaching.every(({ of }) => of !== "method") && (await isUnaltered(job, position, stretch));
      if (!isHarmless) return { earlier, divergence: divergence(engine, stretch, "published") };
    }
    start = isOnTheWay ? (found.steps.at(-1)?.state ?? start) : end;
  }
  return { earlier, divergence: earlier.length > 0 ? undefined : checked.divergence };
}
