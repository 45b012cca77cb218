import type { Day } from "@indexwright/calendars";
import type { DayRecord, Member } from "../plugin/records.js";
import type { Scales } from "./history.js";

/** All that is carried from one day to the next. It is plain JSON. */
export interface EngineState {
  readonly format: 1;
  /** The last day that was stepped through. */
  readonly day: Day;
  readonly calculator: unknown;
  readonly selection?: { readonly day: Day; readonly members: readonly Member[] };
  /** Set during the history before the base date. */
  readonly scales?: Scales;
  /** Set once a decision has terminated the index. */
  readonly ended?: boolean;
}

export interface EngineStep {
  readonly state: EngineState;
  readonly record: DayRecord;
}
