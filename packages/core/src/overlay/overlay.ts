// What an overlay's author writes, and what it is given. The calculator beside this file does the rest.

import type { Day, Schedule } from "@indexwright/calendars";
import type { Decimal } from "@indexwright/corporate-actions";
import type { DatedValue, MarketView } from "../market/view.js";
import type { Part } from "./part.js";

/** A day on which the underlying has a level. */
interface Observed {
  readonly day: Day;
  /** Ends on `day`. */
  readonly market: MarketView;
  /** Its reviews are the month ends, unless the overlay has a schedule of its own. */
  readonly schedule: Schedule;
  /** The overlay's. Empty if neither its parameters nor its underlying say. */
  readonly currency: string;
  /** U: the underlying's published level. */
  readonly underlying: Decimal;
  /** The underlying's last levels, oldest first and ending with the day's. Fewer where it has no more. */
  readonly history: (count: number) => DatedValue[];
  readonly warn: (code: string, message: string) => void;
  /** Gives the day's level the status `estimated`. */
  readonly estimate: () => void;
}

/** A day whose level is known. */
export interface OverlayClose extends Observed {
  /** As it is carried. */
  readonly level: Decimal;
}

/** A day whose level is to be found. */
export interface OverlayDay extends Observed {
  /** The last day with a level. `level` is I, as it is carried. */
  readonly previous: { readonly day: Day; readonly level: Decimal; readonly underlying: Decimal };
  /** R: the underlying's return since then, rounded as `returnPlaces` says. */
  readonly change: Decimal;
  /** d/B: the calendar days since then, and the day count. */
  readonly years: readonly [days: number, dayCount: number];
  /** r: the last value of the named rate on or before the previous day, or 0 if none is named. */
  readonly rate: Decimal;
}

export interface Move<Memory> {
  /** The parts of the day's move. They are its explanation too. */
  readonly parts: readonly Part[];
  /** For a formula that is not chained from day to day. By default the previous level plus the parts. */
  readonly level?: Decimal;
  /** By default as it was. */
  readonly memory?: Memory;
}

/** An overlay's formula. `Memory` is plain JSON: what it keeps from day to day besides its level. */
export interface OverlayFormula<Params, Memory> {
  move(today: OverlayDay, params: Params, memory: Memory | undefined): Move<Memory>;
  /** The underlying's levels that it needs before its first day. By default none. */
  warmUp?(params: Params): number;
  /** The memory after a close, as when a position is opened at that day's level. The first day has one too. */
  close?(today: OverlayClose, params: Params, memory: Memory | undefined): Memory;
  /** The names of the `figures` that an opening state may give. */
  readonly figures?: readonly string[];
  /** In place of `close` on the day of an opening state, with the figures that it gives. */
  takeOver?(today: OverlayClose, params: Params, figures: Readonly<Partial<Record<string, string>>>): Memory;
}
