import type { Day, Exchanges } from "@indexwright/calendars";
import type { Maintainer } from "./maintainer.js";
import type { IndexSchedule } from "./schedules.js";
import type { Calculator, Selector, Weighter } from "./stages.js";

/** A plugin's stages under the parameters that are in force from one day on. */
export interface Method {
  readonly from: Day;
  /** With the defaults filled in. */
  readonly params: unknown;
  schedule(exchanges: Exchanges): IndexSchedule;
  readonly selector?: Selector;
  readonly weighter?: Weighter;
  readonly maintainer?: Maintainer;
  readonly calculator: Calculator;
}
