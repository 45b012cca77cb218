import type { Day } from "../day.js";
import type { MakeUp } from "./make-up.js";

/** A day that comes back each year. */
export interface Holiday {
  readonly name: string;
  readonly on: (year: number) => Day | readonly Day[];
  /** The first year in which the exchange kept it. */
  readonly from?: number;
  /** The last year in which the exchange kept it. */
  readonly until?: number;
  /** Years in which the exchange did not keep it, or kept it on a one-off date. */
  readonly except?: readonly number[];
  /** The day off in its place, where it falls on a weekend or on a holiday listed before it. */
  readonly makeUp?: MakeUp;
}

/** Days that no rule gives: the reason for each ISO date. */
export type OneOffs = Readonly<Record<string, string>>;

/** An exchange's calendar. A day that is both a closure and an early close is closed. */
export interface ExchangeRules {
  readonly firstYear: number;
  /** Only where the rules cannot give every later year. */
  readonly lastYear?: number;
  readonly holidays: readonly Holiday[];
  readonly closures?: OneOffs;
  readonly earlyCloses?: readonly Holiday[];
  readonly oneOffEarlyCloses?: OneOffs;
}
