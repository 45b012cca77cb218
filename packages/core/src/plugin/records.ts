import type { Day, Review } from "@indexwright/calendars";
import type { Decision } from "../tables/decisions.js";

// Records are plain JSON. Shares, divisors and levels are decimal text, which keeps every digit.

export interface LevelRecord {
  readonly series: string;
  /** As published, with exactly the series' decimal places. */
  readonly level: string;
  readonly status: "ok" | "estimated";
  /** The divisor behind this level, where the index has one. */
  readonly divisor?: string;
}

/** A change to a security's shares, or to the divisor. */
export interface AdjustmentRecord {
  readonly series: string;
  /** Absent for the divisor. */
  readonly id?: string;
  /** An action's or a decision's type, or `start`, `rebalance`, `true_up`, `reinvestment` or `corporate_actions`. */
  readonly type: string;
  /** Before the day's open, or after its close. */
  readonly time: "open" | "close";
  readonly before: string;
  readonly after: string;
  /** The formula with its terms filled in. */
  readonly formula?: string;
}

/** Something that a person should know. A notice is for the committee, and asks for a decision. */
export interface Note {
  readonly kind: "warning" | "notice";
  readonly code: string;
  readonly message: string;
  readonly id?: string;
}

/** Why a security fell at one rule. */
export interface Exclusion {
  readonly id: string;
  /** What the rule measured. Absent if the security has no such value. */
  readonly value?: number | string;
  /** Takes the place of the step's limit. */
  readonly limit?: string;
}

/** One rule of a selection. */
export interface FunnelStep {
  readonly rule: string;
  /** What it takes to pass, such as "at least 300000000". */
  readonly limit: string;
  readonly dropped: readonly Exclusion[];
  /** Securities that the rule brings back in. */
  readonly added?: readonly string[];
  readonly remaining: number;
}

export interface Member {
  readonly id: string;
  /** The figure that the selector ranked by. */
  readonly score?: number;
  /** Other figures that explain the choice, by name. */
  readonly figures?: Readonly<Record<string, number | string>>;
}

/** A holding's part of the index at a close. */
export interface Held {
  readonly id: string;
  readonly weight: number;
}

export interface WeightedMember extends Member {
  /** From 1. */
  readonly rank: number;
  readonly weight: number;
  /** The weight before caps and floors. */
  readonly uncapped: number;
}

/** A review as selected and weighted: the plan that the calculator implements. */
export interface Target extends Review {
  /** Best first. */
  readonly members: readonly WeightedMember[];
}

export interface SelectionRecord extends Target {
  /** The securities at the top of the funnel. */
  readonly universe: number;
  readonly funnel: readonly FunnelStep[];
}

/** A change between reviews: to the holdings or, as a `revision`, to the members of a pending review. */
export interface ChangeRecord {
  readonly type: "addition" | "deletion" | "reweighting" | "revision";
  readonly time: "open" | "close";
  /** Absent for a reweighting, which is of all. */
  readonly id?: string;
  /** The leaver whose place it takes. */
  readonly replaces?: string;
  /** Of an addition. */
  readonly weight?: number;
  /** The reason. */
  readonly message: string;
}

export interface Holding {
  readonly id: string;
  readonly currency: string;
  readonly price: string;
  /** Into the series' currency. */
  readonly fx: string;
  readonly shares: string;
  /** shares × price × fx. */
  readonly value: string;
  readonly weight: number;
  /** The price is frozen, so quotes do not move it. */
  readonly frozen?: boolean;
}

/** A series' basket. Its level is the sum of the values over the divisor. */
export interface Composition {
  readonly series: string;
  readonly divisor: string;
  readonly holdings: readonly Holding[];
  /** The decimal places to which the guideline rounds prices and rates, where it does. */
  readonly rounding: { readonly prices?: number; readonly rates?: number };
}

/** A security's part in a day's move, in index points. */
export interface Contribution {
  readonly id: string;
  /** Includes the fall on an ex-date. */
  readonly price: number;
  readonly currency: number;
  /** The cash that the series reinvested. */
  readonly distributions: number;
}

/** A part of a day's move that belongs to no security, such as a hedge's impact, in index points. */
export interface Effect {
  readonly name: string;
  readonly points: number;
  readonly formula?: string;
}

/** How a series came to its level. The previous level, the contributions and the effects add up to it. */
export interface Explanation {
  readonly series: string;
  /** Not rounded. */
  readonly level: string;
  /** Absent on the first day. */
  readonly previous?: { readonly day: Day; readonly level: string };
  readonly contributions: readonly Contribution[];
  readonly effects: readonly Effect[];
  /** Actions of held securities that left this series alone, such as an ordinary dividend in a price version. */
  readonly ignored?: readonly { readonly id: string; readonly type: string; readonly reason: string }[];
  /** The basket behind the level, before any change at the close. */
  readonly composition?: Composition;
}

/** What a calculator reports of one day. */
export interface Calculated {
  /** Empty on a day without a level. */
  readonly levels: readonly LevelRecord[];
  readonly adjustments?: readonly AdjustmentRecord[];
  readonly notes?: readonly Note[];
  /** Only when the day's input asks for them, as they cost far more than the levels. */
  readonly explanations?: readonly Explanation[];
}

/** Everything that happened to one index on one day. */
export interface DayRecord extends Required<Calculated> {
  readonly index: string;
  readonly day: Day;
  readonly phase: "backtest" | "live";
  /** The first day's record has the starting selection, whose selection day may be earlier. */
  readonly selections: readonly SelectionRecord[];
  readonly decisions: readonly Decision[];
  /** Absent on a day without any. */
  readonly changes?: readonly ChangeRecord[];
  /** Pending reviews whose members changed on this day, weighted again as of their selection days. */
  readonly revisions?: readonly Target[];
}
