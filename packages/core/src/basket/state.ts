import type { Day, Review } from "@indexwright/calendars";
import { IndexwrightError } from "../errors.js";
import type { Effect } from "../plugin/records.js";

// Ledgers store these shapes. A field may be added if it is optional; none may be renamed or given another meaning.

export interface Position {
  readonly id: string;
  readonly shares: string;
  /** The price at which it stays after an exit. */
  readonly frozenAt?: string;
  /** From this day on, it is worth 0 without a close. */
  readonly insolventFrom?: Day;
}

/** A dividend that was reinvested and is not yet confirmed. */
export interface Estimate {
  readonly id: string;
  readonly exDate: Day;
  readonly amount: number;
  /** Shares × (1 − withholding) × rate: what the index is owed for each unit more that is paid. */
  readonly exposure: string;
}

/** One series' basket after a close. */
export interface Book {
  readonly series: string;
  /** By id. */
  readonly positions: readonly Position[];
  readonly divisor: string;
  /** Set if the basket changed after the close: the level before that, and how the change moved it. */
  readonly closed?: { readonly level: string; readonly effects: readonly Effect[] };
  readonly estimates?: readonly Estimate[];
  /** What the divisor is multiplied by at the next rebalance. */
  readonly trueUp?: string;
}

/** A selected security's place in a plan. One that took another's place may have two. */
export interface PlannedWeight {
  readonly id: string;
  readonly weight: number;
  /** The securities that had the place before, oldest first, each until the close at which it was replaced. */
  readonly predecessors?: readonly { readonly id: string; readonly until: Day }[];
}

/** A review that is selected and not yet fully implemented. */
export interface Plan extends Review {
  readonly weights: readonly PlannedWeight[];
  readonly stepsLeft: number;
  /** The last close at which its members were revised, which settled the removals up to then. */
  readonly revisedOn?: Day;
}

export interface BasketState {
  /** The last day that was not disrupted. */
  readonly day: Day;
  readonly books: readonly Book[];
  /** For each converted series, the rate at which it equals the series that it converts. */
  readonly baseRates: readonly { readonly series: string; readonly rate: string }[];
  readonly plans: readonly Plan[];
  /** In a row, up to now. */
  readonly disruptedDays: number;
  /** The holdings whose closes have stopped, and that a warning has named. */
  readonly stale: readonly string[];
}

/** What another plugin's calculator has left, if that held baskets too. */
export function asBasketState(state: unknown, previous: string): BasketState {
  const { day, books, baseRates, plans, stale } = Object(state) as Partial<BasketState>;
  if (typeof day === "number" && [books, baseRates, plans, stale].every(Array.isArray))
    return state as BasketState;
  throw new IndexwrightError(
    "plugin",
    `Its calculator cannot go on from the state that the calculator of ${previous} has left.`,
    "Give it a migrate method, or begin a new index from an openingState.",
  );
}
