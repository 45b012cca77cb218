import type { TableSchema } from "../tables/schema.js";
import type { StandardTable } from "../tables/standard.js";

/** One published series of an index. */
export interface SeriesTerms {
  /** Follows the index's id in the series' name, as `-USD` does. By default none. */
  readonly suffix?: string;
  /** Empty for an index that `follows` a series, and is in whatever currency that is. */
  readonly currency: string;
  /** What happens to dividends: ignored except for special ones, reinvested net of tax, or reinvested whole. */
  readonly returns: "price" | "net" | "gross";
  /** The suffix of a series whose level this one converts into its own currency, in place of holding a basket. */
  readonly convertedFrom?: string;
  /** By scheme, such as ISIN or RIC. */
  readonly identifiers?: Readonly<Record<string, string>>;
}

export interface Series extends SeriesTerms {
  readonly name: string;
}

/** By when an event has to be announced, in calculation days. */
export interface NoticeTerms {
  /** A new composition: so many days after its selection day, or before its adjustment day. */
  readonly review?: { readonly afterSelection: number } | { readonly beforeAdjustment: number };
  /** A corporate action: so many days before it takes effect. */
  readonly action?: number;
  /** An exit or a committee's decision: so many days before it takes effect. */
  readonly extraordinary?: number;
  /** Count `action` and `extraordinary` in full days of the security's exchange instead. */
  readonly inExchangeDays?: boolean;
}

/** What a guideline fixes about an index, apart from its method. Dates are ISO text. */
export interface Terms {
  readonly base: {
    readonly date: string;
    readonly level: number;
    /**
     * It has no base date of its own. If it `follows` a series, it starts on the first day from this date for which
     * the data is enough. Any other index needs a `start`.
     */
    readonly isEarliest?: boolean;
  };
  /** An underlying whose days take the place of the schedule's calendar. The index ends where that series does. */
  readonly follows?: string;
  /** Days before it are the backtest. Without one, every day is. */
  readonly launch?: string;
  /** History before the base date begins here: a run of its own, scaled to meet the base level. */
  readonly historyFrom?: string;
  readonly series: readonly SeriesTerms[];
  /** When intraday levels are calculated, as HH:MM in an IANA time zone. Absent for an end-of-day index. */
  readonly hours?: { readonly from: string; readonly to: string; readonly timeZone: string };
  readonly notices?: NoticeTerms;
  /** A published backtest is never restated. */
  readonly backtestIsFinal?: boolean;
  /** What every output has to say about the index, such as that an input is a substitute. */
  readonly disclosures?: readonly string[];
}

/** Another index's series that this one reads. */
export interface Underlying {
  readonly series: string;
  /** The package that calculates it, with its defaults, if neither the config nor the levels table has it. */
  readonly plugin?: string;
  /** The currency that it has to be in. It is checked where another index of the config calculates it. */
  readonly currency?: string;
}

/** The data that an index reads, declared so that it can be checked before anything is calculated. */
export interface Needs {
  /** Tables that must be there: standard ones by name, the plugin's own by schema. */
  readonly tables?: readonly (StandardTable | TableSchema<object>)[];
  /** Whether prices must have volumes. */
  readonly volume?: boolean;
  /** Fields that must appear in the facts table. */
  readonly fields?: readonly string[];
  /** Fields that a screen reads and can do without. One that appears nowhere gets a warning. */
  readonly screenedFields?: readonly string[];
  /** Fields that are used where present, and not missed otherwise. */
  readonly optionalFields?: readonly string[];
  /** Lists of the members table. */
  readonly lists?: readonly string[];
  /** Names in the rates table. */
  readonly rates?: readonly string[];
  /** The exchanges whose calendars the schedule uses. */
  readonly exchanges?: readonly string[];
  /** An index with these is an overlay, and may register only a calculator. */
  readonly underlyings?: readonly Underlying[];
  /** The ids of the configured indices whose holdings it reads. */
  readonly parents?: readonly string[];
}

/** What is known of a series that an index reads and another calculates. It is plain JSON. */
export interface ReadSeries extends Pick<Series, "name" | "currency" | "returns">, Pick<Terms, "hours"> {
  /** Its index has an opening state, so its earlier levels are those of the levels table. */
  readonly isTakenOver: boolean;
}
