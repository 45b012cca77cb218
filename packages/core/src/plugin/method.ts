import type { Day, Exchanges } from "@indexwright/calendars";
import type { Maintainer } from "./maintainer.js";
import type { IndexSchedule } from "./schedules.js";
import type { Calculator, Selector, Weighter } from "./stages.js";
import type { Terms } from "./terms.js";

/** A plugin's taking over from another, or from another version of itself. */
export interface Handover {
  /** The id of the plugin before. */
  readonly previous: string;
  /** The name of the one that takes over. */
  readonly name: string;
  /** The parameters that were set before, and that it does not have. */
  readonly lapsed: readonly string[];
}

/** A plugin's stages under the parameters that are in force from one day on. */
export interface Method {
  readonly from: Day;
  /** The plugin's id. */
  readonly plugin?: string;
  /** Set if a change names the plugin. */
  readonly handover?: Handover;
  /** Its hours and notices apply from `from` on. The rest of an index's terms are those of its first method. */
  readonly terms?: Terms;
  /** With the defaults filled in. */
  readonly params: unknown;
  schedule(exchanges: Exchanges): IndexSchedule;
  readonly selector?: Selector;
  readonly weighter?: Weighter;
  readonly maintainer?: Maintainer;
  readonly calculator: Calculator;
}
