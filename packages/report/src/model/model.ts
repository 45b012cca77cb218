import type { Day, Series } from "@indexwright/core";
import type { Performance } from "@indexwright/results/internal";
import type { Benchmark } from "./benchmarks.js";
import type { Contributors } from "./contributors.js";
import type { EffectTrack } from "./effects.js";
import type { Event } from "./events.js";
import type { Holdings } from "./holdings.js";
import type { Origin } from "./input.js";
import type { Review } from "./reviews.js";
import type { Listing } from "./securities.js";

// The model is plain JSON. The page and the browser import only types from this folder.

/** One series on each of its index's days. */
export interface Track {
  readonly name: string;
  /** As published. Null on a day without a level. */
  readonly levels: readonly (string | null)[];
  /** Below the highest level so far, as a negative fraction. */
  readonly drawdowns: readonly (number | null)[];
}

/** What an index's charts are drawn from. */
export interface History {
  readonly days: readonly Day[];
  readonly tracks: readonly Track[];
  /** The first day that is not backtest, if there is one. */
  readonly liveFrom?: Day;
  readonly rebalances: readonly Day[];
  readonly estimated: readonly Day[];
  readonly restated: readonly Day[];
}

/** The parts of a factsheet that the browser works with. */
export interface LiveFactsheet {
  readonly id: string;
  readonly history: History;
  /** Oldest first. */
  readonly reviews: readonly Review[];
  readonly benchmarks: readonly Benchmark[];
  /** Of an overlay. */
  readonly effects?: readonly EffectTrack[];
}

export interface Factsheet extends LiveFactsheet {
  readonly name: string;
  readonly versions: Readonly<Record<string, string>>;
  /** The guideline's base, unless the index started later, at a base of its own. */
  readonly base?: { readonly date: string; readonly level: number };
  readonly launch?: string;
  readonly disclosures: readonly string[];
  /** A series that has never had a level has no performance. */
  readonly series: readonly (Series & { readonly performance?: Performance })[];
  /** Oldest first. The first has no `from`. */
  readonly methods: readonly { readonly from?: Day; readonly params: unknown }[];
  readonly holdings?: Holdings;
  readonly contributors?: Contributors;
}

/** What the page carries for its script. */
export interface LiveModel {
  readonly factsheets: readonly LiveFactsheet[];
  /** Other parts name a security by its position here. */
  readonly securities: readonly Listing[];
  /** Those without a day first, and then newest first. */
  readonly events: readonly Event[];
}

export interface Model extends LiveModel {
  readonly origin: Origin;
  readonly factsheets: readonly Factsheet[];
}
