import type { Day, Exchanges, Schedule } from "@indexwright/calendars";
import type { Calculator, Selector, Weighter } from "./stages.js";

/** A plugin's stages under the parameters that are in force from one day on. */
export interface Method {
  readonly from: Day;
  /** With the defaults filled in. */
  readonly params: unknown;
  schedule(exchanges: Exchanges): Schedule;
  readonly selector?: Selector;
  readonly weighter?: Weighter;
  readonly calculator: Calculator;
}
