// What the page reads of the HTTP API's answers. Dates are YYYY-MM-DD, and levels decimal text.

import type { ExplainedDay } from "@indexwright/results";

export interface SeriesState {
  readonly name: string;
  readonly currency?: string;
  readonly date?: string;
  readonly level?: string;
  readonly status?: string;
  readonly previous?: { readonly date: string; readonly level: string };
}

export interface Hold {
  readonly date: string;
  readonly id: string;
  readonly file?: string;
  readonly row?: number;
  readonly problem: string;
  readonly cause: string;
  readonly effect?: { readonly series: string; readonly points: number; readonly level: string };
}

/** A token for levels only is told nothing but the status. */
export interface Stoppage {
  readonly status: "held" | "refused" | "waiting";
  readonly message?: string;
  readonly holds?: readonly Hold[];
  readonly recordedAt?: string;
}

export interface IndexState {
  readonly id: string;
  readonly name?: string;
  readonly disclosures?: readonly string[];
  readonly series: readonly SeriesState[];
  readonly lastDate?: string;
  /** The next calculation day. */
  readonly nextDate?: string;
  readonly ended?: boolean;
  readonly behind?: boolean;
  readonly nextReview?: { readonly selectionDate: string; readonly adjustmentDate: string };
  readonly stoppage?: Stoppage;
}

export interface Evening {
  readonly entry: number;
  readonly invented?: boolean;
  readonly levelsOnly?: boolean;
  readonly indices: readonly IndexState[];
  /** The ids of those whose days are all withdrawn. */
  readonly withdrawn: readonly string[];
}

export interface Notice {
  readonly index: string;
  readonly kind: string;
  readonly type: string;
  readonly id?: string;
  readonly name?: string;
  readonly effective_date: string;
  readonly effective_time: string;
  readonly announce_by?: string;
  readonly details: string;
}

export interface Position {
  readonly series: string;
  readonly id: string;
  readonly name: string;
  readonly currency: string;
  readonly price: string;
  readonly fx: string;
  readonly shares: string;
  readonly weight: number;
}

export interface Correction {
  readonly kind: string;
  readonly index: string;
  readonly entry: number;
  readonly recordedAt: string;
  readonly from?: string;
  readonly through?: string;
  readonly reason?: string;
  readonly author?: string;
  readonly causes?: readonly string[];
  readonly changes?: readonly string[];
  readonly missing?: readonly string[];
  readonly accepted?: readonly { readonly description: string }[];
  readonly levels?: readonly {
    readonly series: string;
    readonly date: string;
    readonly before?: string;
    readonly after?: string;
  }[];
}

export interface Explanation extends ExplainedDay {
  /** Set if a forward correction has left this day, or the one before, as it was published. */
  readonly forward?: {
    readonly levels: readonly {
      readonly series: string;
      readonly date: string;
      readonly published?: string;
      readonly corrected?: string;
    }[];
  };
}

export interface Tick {
  readonly time: string;
  readonly series: string;
  readonly level: string;
}
