import { type Day, type EngineState, formatDay, IndexwrightError } from "@indexwright/core";
import { nextDate } from "../history/blocks.js";
import type { RevisionBody, StateBody } from "../history/bodies.js";
import type { History } from "../history/history.js";
import type { IndexLoader } from "../history/method.js";
import { earlierRelease, Replay } from "../history/replay.js";
import { blockWith } from "../history/stored-blocks.js";

/** A state that the ledger once went on from, as a block without days would store it. */
export interface EarlierState {
  readonly day: Day;
  readonly state: EngineState;
  readonly body: StateBody;
  /** False if it is from the middle of a block, and had to be replayed. */
  readonly isStored: boolean;
}

/** After an index's last day before `from`, if it has one. `command` is for the remedy, should that be out of reach. */
export async function stateBefore(
  history: History,
  from: Day,
  load: IndexLoader,
  command: "restate" | "withdraw",
): Promise<EarlierState | undefined> {
  const { reader, index } = history;
  const last = await history.corrected.dayOnOrBefore(from - 1);
  if (!last) return undefined;
  const { day } = last;

  const stored = (await history.marks()).findLast((mark) => mark.day === day);
  if (stored) {
    // Rows that were recorded before the next day, such as an announced action, belong to where it stood.
    const later = (await history.allMarks()).find(({ entry }) => entry > stored.entry);
    const filter = { kind: "revision", subject: index, after: stored.entry, through: later?.entry } as const;
    const { basis } = (await reader.last<RevisionBody>(filter))?.body ?? stored;
    const { state, phase, next } = await history.checkpoint(stored.entry);
    return { day, state, body: { basis, from: stored.entry, phase, next }, isStored: true };
  }

  const block = await blockWith(history, last.entry);
  const replayed = await new Replay(reader, load).run(block);
  const step = replayed.steps.find(({ record }) => record.day === day);
  if (!step) {
    const [first, next] = [replayed.earlier[0]!.day, block.mark.day + 1].map(formatDay);
    const remedy = `Its state is not stored, so ${command} from ${first} or earlier, or from ${next} or later.`;
    throw new IndexwrightError("config", earlierRelease(replayed, day), remedy, { index });
  }
  const { state, record } = step;
  const body = {
    basis: block.mark.basis,
    from: block.mark.from,
    phase: record.phase,
    next: nextDate(replayed.engine, state),
  };
  return { day, state, body, isStored: false };
}
