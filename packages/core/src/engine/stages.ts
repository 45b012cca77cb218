import { type Day, formatDay, type Review, type Schedule } from "@indexwright/calendars";
import { IndexwrightError, type Place, stamp } from "../errors.js";
import type { Market } from "../market/market.js";
import { currentId } from "../market/renames.js";
import type { MarketView } from "../market/view.js";
import type { Method } from "../plugin/method.js";
import type { Member } from "../plugin/records.js";
import type { IndexSchedule } from "../plugin/schedules.js";
import type { Calculator, DayInput, WeightingInput } from "../plugin/stages.js";
import type { LastSelection } from "../plugin/state.js";
import type { Decision } from "../tables/decisions.js";
import type { Index } from "./configure.js";
import { Decisions } from "./decisions.js";
import { onFollowedDays } from "./following.js";
import { pluginOn, select, weigh, type Weighed } from "./review.js";
import { schedulesOf } from "../schedule/schedule.js";

/** Calls an index's stages: those of the method in force on a day, on that day's view, with their errors stamped. */
export class Stages {
  /** Through all changes of method. */
  readonly schedule: Schedule;
  readonly decisions: Decisions;
  readonly #schedules: readonly IndexSchedule[];
  /** The next review after a day, kept because most days have none. */
  #upcoming: { readonly after: Day; readonly review: Review } | undefined;

  constructor(
    readonly index: Index,
    readonly market: Market,
  ) {
    this.decisions = new Decisions(market.decisions(index.id));
    this.#schedules = this.stamped({ stage: "schedule" }, () =>
      schedulesOf(index, market.exchanges).map((each) => onFollowedDays(each, index, market)),
    );
    this.schedule = this.#schedules.at(-1)!;
  }

  nextDay(after: Day): Day {
    return this.stamped({ stage: "schedule" }, () => this.schedule.calendar.shift(after, 1));
  }

  methodOn(day: Day): Method {
    return this.index.methods[this.#periodOf(day)]!;
  }

  /** As it was known under that day's method. */
  scheduleOn(day: Day): IndexSchedule {
    return this.#schedules[this.#periodOf(day)]!;
  }

  /** The last scheduled review that the committee did not skip. An overlay has none, nor has a schedule that begins later. */
  lastReview(day: Day): Review | undefined {
    if (!this.#selects(day)) return undefined;
    let review = this.schedule.onOrBefore(day);
    while (this.decisions.keepsComposition(review))
      review = this.schedule.onOrBefore(review.selectionDay - 1);
    return review.selectionDay === -Infinity ? undefined : review;
  }

  /** The review that an index starts with. It selects, whatever its kind. */
  startingReview(day: Day): Review | undefined {
    const last = this.lastReview(day);
    if (last || !this.#selects(day)) return last?.reweighOnly ? { ...last, reweighOnly: false } : last;
    if (this.scheduleOn(day).isTriggered) return { selectionDay: day, adjustmentDay: day };
    const problem = `It starts on ${formatDay(day)}, but no review is selected by then.`;
    throw new IndexwrightError("config", problem, "Add a review on or before that day, or start later.");
  }

  /** The reviews with a selection day in (after, through] that the committee did not skip. */
  reviewsBetween(after: Day, through: Day): Review[] {
    if (!this.#selects(through)) return [];
    const reviews = this.#scheduledBetween(after, through);
    if (!reviews.some(({ selectionDay }) => selectionDay === through) && this.isTriggered(through, after))
      reviews.push({ selectionDay: through, adjustmentDay: through });
    return reviews.filter((review) => !this.decisions.keepsComposition(review));
  }

  isTriggered(day: Day, previous: Day): boolean {
    const schedule = this.scheduleOn(day);
    if (!schedule.isTriggered) return false;
    const market = this.market.on(day);
    return this.stamped({ stage: "schedule", day }, () => schedule.isTriggered!(market, market.on(previous)));
  }

  /** What the committee removed or replaced in [from, through], under the view's ids. */
  removed(from: Day, through: Day, market: MarketView): Set<string> {
    return new Set([...this.decisions.removed(from, through)].map((id) => currentId(market, id)));
  }

  /** By the method in force on a day. */
  weigh(day: Day, input: Omit<WeightingInput, "warn">): Weighed {
    return weigh(this.index, this.methodOn(day), input);
  }

  /** The ranking of a selection that was stored without it, as in an opening state. Its members pass for the holdings. */
  rankAgain({ day, members }: LastSelection): readonly Member[] {
    const schedule = this.scheduleOn(day);
    const scheduled = schedule.onOrBefore(day);
    const again = select(this.index, this.methodOn(day), {
      market: this.market.on(day),
      review: scheduled.selectionDay === day ? scheduled : { selectionDay: day, adjustmentDay: day },
      schedule,
      previous: members,
      removed: new Set(),
      holdings: () => members.map(({ id }) => ({ id, weight: 1 / members.length })),
    });
    return again.ranking ?? again.members;
  }

  calculate<Result>(
    day: Day,
    given: Pick<DayInput, "targets" | "explain" | "upkeep">,
    call: (calculator: Calculator, input: DayInput) => Result,
  ): Result {
    const { series } = this.index;
    const decisions = this.decisions.between(-Infinity, day);
    const input = {
      day,
      market: this.market.on(day),
      schedule: this.scheduleOn(day),
      series,
      decisions,
      ...given,
    };
    return this.stamped({ plugin: pluginOn(this.index, day, "calculator"), stage: "calculator", day }, () =>
      call(this.methodOn(day).calculator, input),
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
        plugin: pluginOn(this.index, place.day ?? -Infinity),
        ...place,
        ...decision,
      });
    }
  }

  #scheduledBetween(after: Day, through: Day): Review[] {
    if (!this.#upcoming || after < this.#upcoming.after || after >= this.#upcoming.review.selectionDay) {
      this.#upcoming = { after, review: this.schedule.after(after) };
    }
    const { review } = this.#upcoming;
    return review.selectionDay > through
      ? []
      : [review, ...this.#scheduledBetween(review.selectionDay, through)];
  }

  #periodOf(day: Day): number {
    return this.index.methods.findLastIndex(({ from }) => from <= day);
  }

  #selects(day: Day): boolean {
    return this.methodOn(day).selector !== undefined;
  }
}
