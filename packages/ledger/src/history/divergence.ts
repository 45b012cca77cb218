import {
  type Day,
  type DayRecord,
  type Engine,
  type EngineState,
  type EngineStep,
  IndexwrightError,
} from "@indexwright/core";
import { type Depth, recordDifference, stateDifference } from "./compare.js";

/** Days as the ledger has them, with the states around them. */
export interface Stretch {
  /** Absent at the index's start. */
  readonly start?: EngineState;
  readonly records: readonly DayRecord[];
  readonly end: EngineState;
}

/** Where a recalculation first departs from the ledger. */
export interface Divergence {
  readonly day: Day;
  readonly description: string;
  /** The recalculation's last step before that day, if it made one. */
  readonly agreed?: EngineStep;
  /** Set if the days agree, and the state after them does not. */
  readonly inState?: boolean;
}

/** One day in the ledger and in a recalculation, either of which may lack it. The last is of the state alone. */
export interface Comparison extends Omit<Divergence, "description"> {
  readonly published?: DayRecord;
  readonly step?: EngineStep;
  /** Why the recalculation did not get this far. */
  readonly error?: IndexwrightError;
  /** Absent if they agree. */
  readonly description?: string;
}

/** `newNotes` are the codes of notes that the code which published the stretch did not have. */
export function* comparisons(
  engine: Engine,
  { start, records, end }: Stretch,
  depth: Depth,
  newNotes: readonly string[] = [],
): Generator<Comparison, void> {
  let at = 0;
  let agreed: EngineStep | undefined;
  let beforeLast: EngineStep | undefined;
  let error: IndexwrightError | undefined;
  const failure = (): string | undefined => error && `it cannot be calculated (${error.message})`;
  function* missedBefore(day: Day): Generator<Comparison, void> {
    while (at < records.length && records[at]!.day < day) {
      const published = records[at++]!;
      const description = failure() ?? "it is no longer a day of the index";
      yield { day: published.day, published, agreed, error, description };
    }
  }
  try {
    for (const { state, record } of engine.run(end.day, start)) {
      const { day } = record;
      yield* missedBefore(day);
      const published = records[at]?.day === day ? records[at++] : undefined;
      const notes = record.notes.filter(({ code }) => !newNotes.includes(code));
      const step = { state, record: { ...record, notes } };
      const description = published
        ? recordDifference(published, step.record, depth)
        : "it is now a day of the index";
      yield { day, published, step, agreed, description };
      [beforeLast, agreed] = [agreed, step];
    }
  } catch (thrown) {
    if (!(thrown instanceof IndexwrightError)) throw thrown;
    error = thrown;
  }
  yield* missedBefore(Infinity);
  const reached = agreed?.state ?? start;
  if (error || !reached) yield { day: end.day, agreed, error, description: failure() };
  else yield { day: end.day, agreed: beforeLast, inState: true, description: stateDifference(end, reached) };
}

/** Recalculates a stretch, as far as it agrees. */
export function divergence(engine: Engine, stretch: Stretch, depth: Depth): Divergence | undefined {
  for (const { description, ...rest } of comparisons(engine, stretch, depth)) {
    if (description !== undefined) return { ...rest, description };
  }
  return undefined;
}
