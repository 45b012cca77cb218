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

/** Recalculates a stretch, as far as it agrees. `onStep` gets each step that does. */
export function divergence(
  engine: Engine,
  { start, records, end }: Stretch,
  depth: Depth,
  onStep?: (step: EngineStep) => void,
): Divergence | undefined {
  let at = 0;
  let agreed: EngineStep | undefined;
  let beforeLast: EngineStep | undefined;
  try {
    for (const step of engine.run(end.day, start)) {
      const { day } = step.record;
      const published = records[at];
      if (!published || day < published.day)
        return { day, description: "it is now a day of the index", agreed };
      if (day > published.day) break;
      const description = recordDifference(published, step.record, depth);
      if (description !== undefined) return { day, description, agreed };
      onStep?.(step);
      [beforeLast, agreed] = [agreed, step];
      at++;
    }
  } catch (error) {
    if (!(error instanceof IndexwrightError)) throw error;
    return {
      day: records[at]?.day ?? end.day,
      description: `it cannot be calculated (${error.message})`,
      agreed,
    };
  }
  if (at < records.length)
    return { day: records[at]!.day, description: "it is no longer a day of the index", agreed };
  const description = stateDifference(end, agreed?.state ?? start!);
  return description === undefined
    ? undefined
    : { day: end.day, description, agreed: beforeLast, inState: true };
}
