import type { Day } from "@indexwright/calendars";
import type { IndexwrightError } from "../errors.js";
import type { Market } from "../market/market.js";
import type { Method } from "./method.js";
import type { DayRecord } from "./records.js";
import type { EngineState, OpeningState } from "./state.js";
import type { Needs, ReadSeries, Series } from "./terms.js";

/** A day that an earlier release published, and that the installed code calculates differently. */
export interface DifferingDay {
  readonly index: {
    readonly id: string;
    readonly series: readonly Series[];
    readonly needs: Required<Needs>;
    readonly methods: readonly Method[];
    readonly reads?: readonly ReadSeries[];
    readonly config: { readonly opening?: OpeningState };
  };
  /** All the recorded inputs, as an earlier release may have read past the day. */
  readonly market: Market;
  /** The calculation took in what is dated in (after, through]. */
  readonly after: Day;
  readonly through: Day;
  /** What it went on from. Absent on the index's first day. */
  readonly state?: EngineState;
  /** As published. Absent if it was no day of the index then. */
  readonly record?: DayRecord;
  /**
   * The first of these that differs. `day` is the schedule: whether it is a day of the index, and of which review.
   * A `state` is compared only where one is stored, which may be on a later day.
   */
  readonly part: "day" | "selection" | "calculation" | "notes" | "state";
  /** Set if the installed code refuses to calculate the day. */
  readonly error?: IndexwrightError;
}

/**
 * A mended fault, through which an earlier release can have published something else than the code gives.
 * A ledger records the corrections of the code that wrote each day, and lets only the others explain a difference.
 */
export interface CodeCorrection {
  /** Ledgers store it, so it never changes, and the correction is never taken off its list. */
  readonly name: string;
  /** The right behaviour, as one sentence for users. */
  readonly description: string;
  /** Whether the fault can have made this difference. Keep it tight: what it accepts passes an audit unproved. */
  explains?(day: DifferingDay): boolean;
  /** For a fault that first goes into the state alone: whether it can come to show on this later day. */
  showsOn?(record: DayRecord): boolean;
  /** Set if the fault left closes and rates alone, so that a level still follows from its published shares and divisor. */
  readonly keepsCloses?: boolean;
  /** The codes of the notes that it brings, which earlier records lack. */
  readonly notes?: readonly string[];
  /** The columns that it brings, as `table.column`, which earlier inputs lack although their files had them. */
  readonly columns?: readonly string[];
  /** The extensions of the files that it reads differently, so that they can give other inputs than before. */
  readonly formats?: readonly string[];
}
