import type { DayRecord } from "@indexwright/core";
import type { Uncorrected } from "./earlier.js";

/** All that some days were calculated from, besides the state before them. Numbers name entries. */
export interface Basis {
  readonly inputs: number;
  readonly method: number;
  /** The indices whose published levels were read, and the ledger's last entry at the time. */
  readonly underlyings?: { readonly indices: readonly string[]; readonly asOf: number };
}

/** A `state` entry closes a block: the index's `day` entries since its last `state` entry. Its data is the state. */
export interface StateBody {
  readonly basis: Basis;
  /** The `state` entry that the block went on from. Absent at the index's start. */
  readonly from?: number;
  readonly phase: DayRecord["phase"];
  /** The next calculation day. Absent once the index has ended. */
  readonly next?: string;
  /** Set if the block's days are `corrected` entries, which a forward correction calculated and did not publish. */
  readonly isForward?: true;
  /** Set within the index's first `publish`: how far that was going. Should it be cut short, the rest is not gated either. */
  readonly backtestTo?: string;
}

/** The index goes on from a new basis, and nothing that was published changes. */
export interface RevisionBody {
  readonly basis: Basis;
  /** What differs behind published days. Empty if only later rows do. */
  readonly changes: readonly string[];
  /** Days up to this one were not compared, as they are final. */
  readonly finalThrough?: string;
  /** What corrections to the code would alter in published days. It stands until the next such list, or restatement. */
  readonly uncorrected?: readonly Uncorrected[];
}

/** Who takes the responsibility for a use of discretion, and why. */
export interface Authority {
  readonly reason: string;
  readonly author: string;
}

/** A day was published although data for it had not arrived, or although a gate held it. */
export interface OverrideBody extends Authority {
  readonly missing: readonly string[];
  /** The securities and pairs that were accepted, each with its hold in words. Then nothing is `missing`. */
  readonly accepted?: readonly { readonly id: string; readonly description: string }[];
}

/** A `restatement` entry supersedes the index's earlier `day` and `state` entries from its date on. */
export interface RestatementBody extends Authority {
  readonly causes: readonly string[];
  /** Days up to this one stay as they were published, although the new basis would change them. */
  readonly keptThrough?: string;
  /** Set if no new days follow: those that it supersedes are taken back. */
  readonly withdrawn?: true;
}

/** A `forward` entry supersedes states as a restatement does, and leaves the published days in force. */
export interface ForwardBody extends RestatementBody {
  /** The last day that was published. */
  readonly through: string;
}
