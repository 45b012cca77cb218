import { type Day, type DayRecord, formatDay, parseDay } from "@indexwright/core";
import type { RevisionBody } from "../history/bodies.js";
import { type Divergence, divergence } from "../history/divergence.js";
import type { Checkpoint, Position } from "../history/history.js";
import type { Change } from "../inputs/changes.js";
import type { Job } from "./job.js";

/** What a recalculation of published days found. */
export interface Recheck {
  /** The stored state that it began with. Absent if it began at the index's start. */
  readonly start?: Checkpoint;
  /** The days after that, as the index has gone on from them. */
  readonly records: readonly DayRecord[];
  readonly divergence?: Divergence;
  /** Set if it left out days that can be affected, because they are final. */
  readonly finalThrough?: Day;
}

export function firstAffected(changes: readonly Change[]): Day {
  return changes.reduce((first, { from }) => Math.min(first, from), Infinity);
}

/** The day up to which an earlier restatement chose to leave the published days alone. */
export async function keptThrough({ history }: Pick<Job, "history">): Promise<Day | undefined> {
  const date = (await history.corrections()).at(-1)?.body.keptThrough;
  return date === undefined ? undefined : parseDay(date);
}

/** Recalculates the published days from `from` on, but none up to `kept`, and no backtest that is final. */
export async function recheck(
  { history, engine }: Pick<Job, "history" | "engine">,
  position: Position,
  from: Day,
  kept = -Infinity,
): Promise<Recheck> {
  const marks = await history.marks();
  const isFinal = engine.index.terms.backtestIsFinal === true;
  const floor = marks.findLast(({ phase, day }) => day <= kept || (isFinal && phase === "backtest"));
  const before = marks.findLast(({ day }) => day < from);
  let start = before && (await history.checkpoint(before.entry));
  // History before the base date is scaled by where it ends, so every day of it depends on all the others.
  if (start?.state.scales) start = undefined;
  const isHeld = floor !== undefined && floor.day > (start?.day ?? -Infinity);
  if (isHeld) start = await history.checkpoint(floor.entry);
  const records = await history.corrected.records(start?.day);
  return {
    start,
    records,
    divergence: divergence(
      engine,
      { start: start?.state, records, end: position.checkpoint.state },
      "published",
    ),
    ...(isHeld && { finalThrough: floor.day }),
  };
}

/** The most changes that an entry lists. The `rows` entries have them all. */
const MOST_RECORDED = 200;

/** In words, beginning with those of the method and of securities that the index has to do with. */
export function describeChanges(
  changes: readonly Change[],
  { start, records, divergence }: Recheck,
  most: number,
): string[] {
  const loud = changes.filter(({ isQuiet }) => !isQuiet);
  const concerned = new Set([
    undefined,
    ...(start?.state.selection?.members ?? []).map(({ id }) => id),
    ...records.flatMap(({ selections, adjustments }) => [
      ...selections.flatMap(({ members }) => members.map(({ id }) => id)),
      ...adjustments.map(({ id }) => id),
    ]),
  ]);
  const rank = ({ id }: Change): number => (concerned.has(id) ? 0 : 1);
  const ordered = (divergence ? changes : loud).toSorted(
    (a, b) => rank(a) - rank(b) || (a.from === b.from ? 0 : a.from - b.from),
  );
  const more = ordered.length > most ? [`and ${ordered.length - most} more`] : [];
  return [...ordered.slice(0, most).map(({ description }) => description), ...more];
}

/** What is recorded of some changes. */
export function revisionOf(changes: readonly Change[], checked: Recheck): Omit<RevisionBody, "basis"> {
  return {
    changes: describeChanges(changes, checked, MOST_RECORDED),
    ...(checked.finalThrough !== undefined && { finalThrough: formatDay(checked.finalThrough) }),
  };
}

export function describeDivergence({ day, description }: Divergence): string {
  return `${formatDay(day)}: ${description}`;
}
