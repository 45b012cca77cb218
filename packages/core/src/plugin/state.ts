import type { Day, Review } from "@indexwright/calendars";
import type { DayRecord, Held, Member } from "./records.js";
import type { OpeningBook } from "./stages.js";

/** By series, what a history's levels are multiplied by to meet the base level. */
export type Scales = Readonly<Record<string, string>>;

/** The last review that selected. */
export interface LastSelection {
  readonly day: Day;
  readonly members: readonly Member[];
  /** Kept only for a maintainer. */
  readonly ranking?: readonly Member[];
}

/** A review that is not yet implemented, with what it takes to weigh it again as of its selection day. */
export interface PendingReview extends Review, Omit<LastSelection, "day"> {
  readonly holdings?: readonly Held[];
}

/** All that is carried from one day to the next. It is plain JSON. */
export interface EngineState {
  readonly format: 1;
  /** The last day that was stepped through. */
  readonly day: Day;
  readonly calculator: unknown;
  readonly selection?: LastSelection;
  /** Only those whose members can still change. */
  readonly pending?: readonly PendingReview[];
  /** Set during the history before the base date. */
  readonly scales?: Scales;
  /** Set once a decision has terminated the index. */
  readonly ended?: boolean;
}

export interface EngineStep {
  readonly state: EngineState;
  readonly record: DayRecord;
}

/** Where a live index stood when it was taken over: after a day's close and any rebalance. */
export interface OpeningState {
  readonly day: Day;
  readonly books: readonly OpeningBook[];
  /** The last selection, best first. Weights are needed while it is not yet fully implemented. */
  readonly selection?: readonly { readonly id: string; readonly score?: number; readonly weight?: number }[];
}
