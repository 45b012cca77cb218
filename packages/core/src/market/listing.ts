import type { Day } from "@indexwright/calendars";
import { type Action, type Exit, isDividend, isExit, type SpinOff } from "@indexwright/corporate-actions";
import { countNear, countUpTo } from "../collections.js";
import { NO_DAY } from "../tables/table.js";
import type { LogReturns } from "./log-returns.js";
import type { Security } from "./view.js";

const CLOSES_A_DAY = 252 / 365;
const NONE: readonly never[] = [];

/**
 * One security's whole history. Only the market view reads it, and only up to its day. A review visits thousands, and
 * waits for memory more than it calculates, so what most rules ask for is in the listing itself.
 */
export class Listing {
  readonly versions: { readonly from: Day; readonly security: Security }[] = [];
  firstCloseDay: Day | undefined;
  days: Int32Array = new Int32Array();
  closes: Float64Array = new Float64Array();
  volumes: Float64Array | undefined;
  /** In the order in which they apply. */
  actions: readonly Action[] = NONE;
  exDates: readonly Day[] = NONE;
  /** The positions of the actions that are neither dividends nor exits. */
  capitalChanges: readonly number[] = NONE;
  exit: Exit | undefined;
  /** The spin-off that gives it a price until it has a close. */
  origin: SpinOff | undefined;
  /** The same security as it goes on under this id after a rename, with its earlier history. */
  continuation: Listing | undefined;
  /** Set on a continuation: from when, whom it continues, and who has its closes before that day. */
  past: { readonly until: Day; readonly predecessor: Listing; readonly traded: Listing } | undefined;
  /** The attributes that its rows give, which a continuation does not inherit. */
  readonly stated = new Set<string>();
  /** Kept from one measure of volatility for the next. */
  returns: LogReturns | undefined;
  /** The listing that was looked up after it the last time. */
  follower: Listing | undefined;
  /** Set while it has just one version. */
  #only: Security | undefined;
  #asked: Day = NO_DAY;
  #found = -1;

  constructor(
    readonly id: string,
    /** Its place among all listings. */
    readonly position: number,
    readonly currency: string,
  ) {}

  addVersion(from: Day, security: Security): void {
    this.#only = this.versions.push({ from, security }) === 1 ? security : undefined;
  }

  setCloses(days: Int32Array, closes: Float64Array, volumes: Float64Array | undefined): void {
    this.days = days;
    this.closes = closes;
    this.volumes = volumes;
    this.firstCloseDay = days[0];
  }

  setActions(actions: readonly Action[]): void {
    this.actions = actions;
    this.exDates = actions.map(({ exDate }) => exDate);
    this.exit = actions.find(isExit);
    const changes = [...actions.keys()].filter((at) => !isDividend(actions[at]!) && !isExit(actions[at]!));
    this.capitalChanges = changes.length > 0 ? changes : NONE;
  }

  on(day: Day): Security {
    if (this.#only) return this.#only;
    let at = this.versions.length - 1;
    while (at > 0 && this.versions[at]!.from > day) at--;
    return this.versions[at]!.security;
  }

  /** What its id stands for, given the renames that have gone ex by `day`. */
  knownOn(day: Day): Listing {
    return this.continuation && this.continuation.past!.until <= day ? this.continuation : this;
  }

  /** Itself, or the listing that it traded as on a day before its rename. */
  tradedOn(day: Day): Listing {
    return this.past && day < this.past.until ? this.past.traded.tradedOn(day) : this;
  }

  /** The position of the last close on or before `day`, or -1. */
  closeAt(day: Day): number {
    if (day !== this.#asked) {
      this.#found = this.#search(day);
      this.#asked = day;
    }
    return this.#found;
  }

  /** The same for the start of a window, which leaves the answer for its end at hand. */
  closeAtStart(day: Day): number {
    return this.#search(day);
  }

  /** How many of its actions have gone ex by `day`. */
  actionsBy(day: Day): number {
    return countUpTo(this.exDates, day);
  }

  /** Closes are evenly spread, so the last answer gives a good guess. */
  #search(day: Day): number {
    const { length } = this.days;
    // Of the number of closes so far. The half makes `| 0` round.
    const guess = this.#found + 1 + (day - this.#asked) * CLOSES_A_DAY + 0.5;
    return countNear(this.days, day, 0, length, guess < 0 ? 0 : guess < length ? guess | 0 : length) - 1;
  }
}
