import type { Review, Schedule } from "@indexwright/calendars";
import type { MarketView } from "../market/view.js";
import type { Decision } from "../tables/decisions.js";
import type { Held, Member, Target } from "./records.js";

/** A member that exits, or that the committee removes. */
export interface Leaver {
  readonly id: string;
  /** The type of the exit or the decision. */
  readonly cause: string;
}

export interface ReplacementInput {
  /** Ends on the close whose prices apply, which for an exit is the one before its ex-date. */
  readonly market: MarketView;
  readonly leaver: Leaver;
  /** The selection's ranking, best first, without those that are in already, cannot be selected or were removed. */
  readonly candidates: () => readonly Member[];
}

export interface CloseInput extends Omit<ReplacementInput, "leaver"> {
  readonly schedule: Schedule;
  /** After the committee's changes and any replacements. */
  readonly holdings: readonly Held[];
}

/** A change at a close. Entrants get the weighter's weights, and the others keep their shares unless `reweigh` is set. */
export interface Change {
  /** One or more sentences, for the record. */
  readonly reason: string;
  readonly remove?: readonly string[];
  readonly add?: readonly string[];
  readonly reweigh?: boolean;
}

/** Changes the members or their weights between reviews. It says who and when, and the weighter how much. */
export interface Maintainer {
  /** Who takes a leaver's place, in the index or in a pending review. Undefined leaves it empty. */
  replace?(input: ReplacementInput): string | undefined;
  /** Asked at each close but those of the first day, a disruption or a rebalance. */
  atClose?(input: CloseInput): Change | undefined;
}

/** What a calculator is to trade between reviews. */
export interface Orders {
  readonly sell: readonly string[];
  readonly buy: readonly { readonly id: string; readonly reason: string }[];
  /** Of those that are bought, and of the members that stay. */
  readonly weights: readonly Held[];
  /** Whether those that stay are traded to their weights too. */
  readonly reweigh: boolean;
}

/** The engine's side of the changes between reviews. A calculator asks once for all its series, in this order. */
export interface Upkeep {
  /** After the day's exits, and again after the committee's removals. `market` has the prices that apply. */
  replace(
    leavers: readonly Leaver[],
    held: readonly string[],
    time: "open" | "close",
    market: MarketView,
  ): Orders | undefined;
  atClose(holdings: () => readonly Held[]): Orders | undefined;
  /** Before any rebalance: new targets for those of the unfinished reviews whose members have changed. */
  revise(
    unfinished: readonly Review[],
    due: readonly Decision[],
    wasHeld: (id: string) => boolean,
  ): readonly Target[];
}
