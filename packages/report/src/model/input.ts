import type { Day, Index, Market } from "@indexwright/core";
import type { Finding } from "@indexwright/core/host";

/** A correction of published days. */
export interface Restatement {
  /** The first day that has a new version. */
  readonly from: Day;
  /** An ISO time. */
  readonly recordedAt: string;
  readonly reason: string;
  readonly author: string;
  /** Those that changed. A side is absent if the day had no level, or has none now. */
  readonly levels: readonly {
    readonly series: string;
    readonly day: Day;
    readonly before?: string;
    readonly after?: string;
  }[];
}

/** An index to report on. */
export interface Subject {
  readonly index: Index;
  /** What it was calculated on. */
  readonly market: Market;
  /** The day up to which records are added. */
  readonly to: Day;
  /** Of its plugins, by package. */
  readonly versions?: Readonly<Record<string, string>>;
  /** A series to hold it against: another subject's, or one of the levels table. An index's id will do too. */
  readonly benchmark?: string;
  /** Oldest first. */
  readonly restatements?: readonly Restatement[];
  /** Corrections that left the published levels up to `through`. A level's `after` is what the corrected data gives. */
  readonly forwardCorrections?: readonly (Restatement & { readonly through: Day })[];
  /** The days from `from` to `through` were taken back. */
  readonly withdrawals?: readonly (Restatement & { readonly through: Day })[];
  /** The days that were published although data for them was missing, or a gate held them. */
  readonly overrides?: readonly {
    readonly day: Day;
    readonly reason: string;
    readonly author: string;
    readonly missing: readonly string[];
    readonly accepted?: readonly { readonly id: string; readonly description: string }[];
  }[];
}

/** What a report was made from. */
export interface Origin {
  /** Set if the records are published ones: the last entry that was read, and its hash. */
  readonly ledger?: { readonly entry: number; readonly hash: string };
  readonly invented?: boolean;
  /** Of the software, by package. */
  readonly versions?: Readonly<Record<string, string>>;
  readonly inputs?: readonly { readonly table: string; readonly file: string; readonly sha256: string }[];
}

export interface ReportInput {
  readonly subjects: readonly Subject[];
  readonly origin?: Origin;
  /** Warnings about the data. */
  readonly findings?: readonly Finding[];
  /** How many of the last months the contributors cover: by default 12, and `Infinity` for all. */
  readonly contributorMonths?: number;
  /** The field of the facts table that has a security's sector. By default `sector`, if there is one. */
  readonly sectorField?: string;
}
