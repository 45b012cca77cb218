import type { Day, Review, Schedule } from "@indexwright/calendars";
import type { MarketView } from "../market/view.js";
import type { Decision, DecisionType } from "../tables/decisions.js";
import type { Series } from "./terms.js";
import type { Upkeep } from "./maintainer.js";
import type { Calculated, Composition, FunnelStep, Held, Member, Note, Target } from "./records.js";

export interface SelectionInput {
  /** Ends on the selection day. */
  readonly market: MarketView;
  readonly review: Review;
  readonly schedule: Schedule;
  /** The members of the previous selection, best first. Absent for the starting selection. */
  readonly previous?: readonly Member[];
  /** The securities that the committee has removed or replaced since the previous selection. */
  readonly removed: ReadonlySet<string>;
  /** At the selection day's close, after the committee's changes and before this review. Absent at the start. */
  readonly holdings?: () => readonly Held[];
}

export interface Selection {
  /** Best first. */
  readonly members: readonly Member[];
  /** The reasons: each rule, with the securities that it dropped. A `Funnel` collects them. */
  readonly funnel: readonly FunnelStep[];
  readonly notes?: readonly Note[];
  /** All that are eligible, chosen or not, best first. Replacements come from it. By default the members. */
  readonly ranking?: readonly Member[];
}

/** Chooses the members on a selection day. */
export interface Selector {
  select(input: SelectionInput): Selection;
}

export interface Weight {
  readonly id: string;
  readonly weight: number;
  /** The weight before caps and floors, if there are any. */
  readonly uncapped?: number;
  /** Figures that explain the weight, by name. */
  readonly figures?: Readonly<Record<string, number | string>>;
  /** With a weight of 0, takes the member out of the selection. It says what it would have taken to stay. */
  readonly leftOut?: string;
}

export interface WeightingInput {
  /** Ends on the selection day. */
  readonly market: MarketView;
  /** Best first. */
  readonly members: readonly Member[];
  /** Records a warning with the selection. */
  readonly warn: (code: string, message: string) => void;
  /** As the selector gets them. Absent at the start, and for an entrant that takes a leaver's place. */
  readonly holdings?: () => readonly Held[];
}

/** Gives each member a weight. The weights sum to 1. */
export interface Weighter {
  weigh(input: WeightingInput): readonly Weight[];
}

export interface DayInput {
  readonly day: Day;
  /** Ends on `day`. */
  readonly market: MarketView;
  readonly schedule: Schedule;
  /** The index's series, under their configured names. */
  readonly series: readonly Series[];
  /** The reviews selected since the last step. On the first day, the starting selection. */
  readonly targets: readonly Target[];
  /** All the index's decisions up to and including `day`, oldest first. */
  readonly decisions: readonly Decision[];
  /** Whether to report explanations. */
  readonly explain: boolean;
  /** Set if the index can change between reviews. */
  readonly upkeep?: Upkeep;
}

export interface Step<State> extends Calculated {
  readonly state: State;
  /** This is the index's last day, as when its level has fallen to 0. */
  readonly ended?: boolean;
}

/** A series that was calculated elsewhere, after a day's close and any rebalance. Figures are decimal text. */
export interface OpeningBook {
  readonly series: string;
  readonly shares?: readonly { readonly id: string; readonly shares: string }[];
  readonly divisor?: string;
  /** Needed for a series that has no basket of its own. For one that has, it is checked. */
  readonly level?: string;
  /** What else its calculator carries from day to day, by name, such as an exposure. */
  readonly figures?: Readonly<Record<string, string>>;
  /** Dividends that still await their true-up, with the shares that earned them. `exDate` is YYYY-MM-DD. */
  readonly dividends?: readonly { readonly id: string; readonly exDate: string; readonly shares: string }[];
}

/**
 * Maps a state and a day's inputs to the next state and the day's records.
 * The state is plain JSON. A calculator never changes it, and keeps nothing else between days.
 */
export interface Calculator<State = unknown> {
  /** The decisions that it carries out. The engine handles `keep_composition` and `terminate`, and refuses the rest. */
  readonly decisionTypes?: readonly DecisionType[];
  /** The first day, on which every series has `baseLevel`. */
  start(input: DayInput, baseLevel: number): Step<State>;
  step(state: State, input: DayInput): Step<State>;
  /** In place of `start`: goes on from another calculator's books. `input.targets` has the last selection, if given. */
  takeOver?(books: readonly OpeningBook[], input: DayInput): Step<State>;
  /**
   * Called before the first step after a change of plugin. Turns the state that the calculator of the plugin
   * `previous` has left into that of the plugin `own`. Without it, that state is taken as it is.
   */
  migrate?(state: unknown, input: DayInput, previous: string, own: string): State;
  /** The baskets at the open of `input.day`, which is the day after the state's, at theoretical prices. */
  open?(state: State, input: DayInput): readonly Composition[];
  /** The baskets that a selection not yet in force would give at the close of the state's day, `input.day`. */
  proforma?(state: State, input: DayInput): readonly Composition[];
  /** What is held after the close of `input.day`, which is the state's day or the next. */
  holdings?(state: State, input: DayInput): readonly Held[];
  /** Whether it carries out `input.upkeep`, without which an index can have no maintainer. */
  readonly takesUpkeep?: boolean;
}
