import type { Day, Review, Schedule } from "@indexwright/calendars";
import { IndexwrightError, type Place, stamp } from "../errors.js";
import type { Market } from "../market/market.js";
import { currentId, underCurrentIds } from "../market/renames.js";
import type { Target } from "../plugin/records.js";
import type { Calculator, DayInput } from "../plugin/stages.js";
import type { Decision } from "../tables/decisions.js";
import type { Index } from "./configure.js";
import { Decisions } from "./decisions.js";
import { type Reviewed, runReview } from "./review.js";
import { schedulesOf } from "./schedule.js";
import type { EngineState } from "../plugin/state.js";

/** Calls an index's stages: those of the method in force on a day, on that day's view, with their errors stamped. */
export class Stages {
  /** Through all changes of method. */
  readonly schedule: Schedule;
  readonly decisions: Decisions;
  readonly #schedules: readonly Schedule[];
  /** The next review after a day, kept because most days have none. */
  #upcoming: { readonly after: Day; readonly review: Review } | undefined;

  constructor(
    readonly index: Index,
    readonly market: Market,
  ) {
    this.decisions = new Decisions(market.decisions(index.id));
    this.#schedules = this.stamped({ stage: "schedule" }, () => schedulesOf(index, market.exchanges));
    this.schedule = this.#schedules.at(-1)!;
  }

  nextDay(after: Day): Day {
    return this.stamped({ stage: "schedule" }, () => this.schedule.calendar.shift(after, 1));
  }

  /** The last review that the committee did not skip. An overlay has none. */
  lastReview(day: Day): Review | undefined {
    if (!this.#selects(day)) return undefined;
    let review = this.schedule.onOrBefore(day);
    while (this.decisions.keepsComposition(review))
      review = this.schedule.onOrBefore(review.selectionDay - 1);
    return review;
  }

  /** The reviews with a selection day in (after, through] that the committee did not skip. */
  reviewsBetween(after: Day, through: Day): Review[] {
    if (!this.#selects(through)) return [];
    if (!this.#upcoming || after < this.#upcoming.after || after >= this.#upcoming.review.selectionDay) {
      this.#upcoming = { after, review: this.schedule.after(after) };
    }
    const { review } = this.#upcoming;
    if (review.selectionDay > through) return [];
    const later = this.reviewsBetween(review.selectionDay, through);
    return this.decisions.keepsComposition(review) ? later : [review, ...later];
  }

  review(review: Review, previous?: EngineState["selection"]): Reviewed {
    const day = review.selectionDay;
    const period = this.#periodOf(day);
    const market = this.market.on(day);
    const removed = [...this.decisions.removed(previous?.day ?? day, day)];
    return runReview(this.index, this.index.methods[period]!, {
      market,
      review,
      schedule: this.#schedules[period]!,
      previous: previous && underCurrentIds(market, previous.members),
      removed: new Set(removed.map((id) => currentId(market, id))),
    });
  }

  calculate<Result>(
    day: Day,
    targets: readonly Target[],
    explain: boolean,
    call: (calculator: Calculator, input: DayInput) => Result,
  ): Result {
    const { config, series, methods } = this.index;
    const period = this.#periodOf(day);
    const schedule = this.#schedules[period]!;
    const decisions = this.decisions.between(-Infinity, day);
    const input = { day, market: this.market.on(day), schedule, series, targets, decisions, explain };
    return this.stamped({ plugin: (config.calculator ?? config).plugin.id, stage: "calculator", day }, () =>
      call(methods[period]!.calculator, input),
    );
  }

  stamped<Result>(place: Place, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      const decision =
        error instanceof IndexwrightError ? this.decisions.placeOf(error.cause as Decision) : undefined;
      throw stamp(error, {
        index: this.index.id,
        plugin: this.index.config.plugin.id,
        ...place,
        ...decision,
      });
    }
  }

  #periodOf(day: Day): number {
    return this.index.methods.findLastIndex(({ from }) => from <= day);
  }

  #selects(day: Day): boolean {
    return this.index.methods[this.#periodOf(day)]!.selector !== undefined;
  }
}
