import { type Day, formatDay, parseDay, type Review, type Schedule } from "@indexwright/calendars";
import { IndexwrightError, type Place, stamp } from "../errors.js";
import type { Market } from "../market/market.js";
import type { Calculated, Composition, DayRecord, Member, Note, Target } from "../plugin/records.js";
import type { Calculator, DayInput, Step } from "../plugin/stages.js";
import type { Decision } from "../tables/decisions.js";
import type { Index, Method, OpeningState } from "./configure.js";
import { Decisions } from "./decisions.js";
import { scaled, type Scales, scalesToMeet } from "./history.js";
import { type Reviewed, runReview } from "./review.js";
import { schedulesOf } from "./schedule.js";
import { checkStartDay, openingSelection, startDay, withEarliestStart } from "./start.js";

/** All that is carried from one day to the next. It is plain JSON. */
export interface EngineState {
  readonly format: 1;
  /** The last day that was stepped through. */
  readonly day: Day;
  readonly calculator: unknown;
  readonly selection?: { readonly day: Day; readonly members: readonly Member[] };
  /** Set during the history before the base date. */
  readonly scales?: Scales;
  /** Set once a decision has terminated the index. */
  readonly ended?: boolean;
}

export interface EngineStep {
  readonly state: EngineState;
  readonly record: DayRecord;
}

export interface EngineOptions {
  /** Whether records carry explanations. Neither levels nor states depend on it. */
  readonly explain?: boolean;
}

/**
 * One index on one market. Backtest, daily run, restatement and replay are all `run`, from different states,
 * so they cannot disagree.
 */
export class Engine {
  readonly schedule: Schedule;
  readonly #schedules: readonly Schedule[];
  readonly #decisions: Decisions;
  readonly #baseDay: Day;
  readonly #launch: Day;
  readonly #explain: boolean;
  /** The next review after a day, kept because most days have none. */
  #upcoming: { readonly after: Day; readonly review: Review } | undefined;

  constructor(
    readonly index: Index,
    readonly market: Market,
    options: EngineOptions = {},
  ) {
    const { base, launch } = index.terms;
    this.#schedules = this.#stamped({ stage: "schedule" }, () => schedulesOf(index, market.exchanges));
    this.schedule = this.#schedules.at(-1)!;
    this.#decisions = new Decisions(market.decisions(index.id));
    this.#baseDay = this.#stamped({}, () => parseDay(base.date));
    this.#launch = launch === undefined ? Infinity : this.#stamped({}, () => parseDay(launch));
    this.#explain = options.explain ?? false;
  }

  /** Steps through every calculation day after the state's, up to `to`. Without a state, from the start. */
  *run(to: Day, from?: EngineState): Generator<EngineStep, void> {
    let state = from;
    if (!state) {
      const first = this.step(undefined);
      if (first.state.day > to) {
        const problem = `It starts on ${formatDay(first.state.day)}, after the last day to calculate, ${formatDay(to)}.`;
        throw new IndexwrightError("missing-data", problem, "Set an earlier start or a later to.", {
          index: this.index.id,
        });
      }
      yield first;
      state = first.state;
    }
    while (!state.ended && state.day < to && this.nextDay(state) <= to) {
      const step: EngineStep = this.step(state);
      yield step;
      state = step.state;
    }
  }

  /** The day that a step from this state calculates. */
  nextDay(state: EngineState): Day {
    return this.#stamped({ stage: "schedule" }, () => this.schedule.calendar.shift(state.day, 1));
  }

  /** The one step function: the first day if there is no state, and otherwise the day after the state's. */
  step(state: EngineState | undefined): EngineStep {
    if (!state) return this.#stamped({}, () => this.#first());
    if (state.format !== 1) {
      const problem = `Its state has format ${String(state.format)}, which this version does not know.`;
      throw new IndexwrightError("config", problem, "Upgrade Indexwright.", { index: this.index.id });
    }
    const day = this.nextDay(state);
    return this.#stamped({ day }, () =>
      state.scales && day >= this.#baseDay
        ? this.#begin(day, undefined, state.selection?.day)
        : this.#advance(state, day),
    );
  }

  /** The baskets at the next day's open, after its actions. Empty if the calculator has none. */
  open(state: EngineState): readonly Composition[] {
    if (state.ended) return [];
    const day = this.nextDay(state);
    return this.#calculate(
      day,
      [],
      true,
      (calculator, input) => calculator.open?.(state.calculator, input) ?? [],
    );
  }

  /** The baskets of a selection that is not yet in force, at the close of the state's day. */
  proforma(state: EngineState): readonly Composition[] {
    if (state.ended) return [];
    return this.#calculate(
      state.day,
      [],
      true,
      (calculator, input) => calculator.proforma?.(state.calculator, input) ?? [],
    );
  }

  #first(): EngineStep {
    const { config, terms } = this.index;
    if (config.opening) return this.#takeOver(config.opening);
    const day = startDay(this.index, this.market, this.schedule);
    const historyFrom =
      terms.historyFrom === undefined || config.start !== undefined ? undefined : parseDay(terms.historyFrom);
    const notes: Note[] = [];
    if (historyFrom !== undefined && (this.market.firstDay ?? Infinity) <= historyFrom) {
      try {
        return this.#begin(historyFrom, this.#scalesFrom(historyFrom));
      } catch (error) {
        if (!(error instanceof IndexwrightError) || error.reason !== "short-history") throw error;
        const message = `The history from ${terms.historyFrom} is left out. ${error.problem}`;
        notes.push({ kind: "warning", code: "history-left-out", message });
      }
    }
    const { state, record } = withEarliestStart(this.index, this.market, this.schedule, day, (on) =>
      this.#begin(on),
    );
    return { state, record: { ...record, notes: [...notes, ...record.notes] } };
  }

  /** Runs the history once, unscaled, to learn where it ends. */
  #scalesFrom(day: Day): Scales {
    let step = this.#begin(day);
    while (step.state.day < this.#baseDay) {
      const next = this.nextDay(step.state);
      step = this.#advance(step.state, next, next >= this.#baseDay);
    }
    if (step.record.explanations.length === 0 || (this.market.lastDay ?? -Infinity) < this.#baseDay) {
      const problem = `The history cannot be scaled, as there is no level on the base date, ${formatDay(this.#baseDay)}.`;
      throw new IndexwrightError("missing-data", problem, "Add the data up to that day, or set a start.");
    }
    return scalesToMeet(this.index.terms.base.level, step.record.explanations);
  }

  /** `recorded` is the selection day of a selection that an earlier record already has. */
  #begin(day: Day, scales?: Scales, recorded?: Day): EngineStep {
    checkStartDay(day, this.index, this.market, this.schedule);
    const reviewed = this.#methodOn(day).selector ? [this.#review(this.#lastReview(day), undefined)] : [];
    const targets = reviewed.map(({ record }) => record);
    const step = this.#calculate(day, targets, this.#explain || scales !== undefined, (calculator, input) => {
      this.#decisions.check(day - 1, day, calculator, this.schedule);
      return calculator.start(input, this.index.terms.base.level);
    });
    const { state, record } = this.#finish({ day: day - 1, scales }, day, reviewed, step);
    return {
      state,
      record: { ...record, selections: record.selections.filter((each) => each.selectionDay !== recorded) },
    };
  }

  #takeOver(opening: OpeningState): EngineStep {
    const { day, books } = opening;
    checkStartDay(day, this.index, this.market, this.schedule);
    const last = this.#methodOn(day).selector ? openingSelection(opening, this.#lastReview(day)) : undefined;
    const step = this.#calculate(day, last?.targets ?? [], this.#explain, (calculator, input) => {
      if (calculator.takeOver) return calculator.takeOver(books, input);
      throw new IndexwrightError(
        "config",
        "Its calculator cannot take over from an opening state.",
        "Use start instead.",
      );
    });
    const notes = [...(last?.notes ?? []), ...(step.notes ?? [])];
    return this.#finish({ day, selection: last?.selection }, day, [], { ...step, notes });
  }

  #advance(state: EngineState, day: Day, explain = this.#explain || state.scales !== undefined): EngineStep {
    if (this.#decisions.terminated(state.day, day - 1)) {
      return this.#finish(state, day, [], { state: state.calculator, levels: [] });
    }
    const reviewed: Reviewed[] = [];
    let { selection } = state;
    for (const review of this.#methodOn(day).selector ? this.#reviewsBetween(state.day, day) : []) {
      if (this.#decisions.keepsComposition(review)) continue;
      reviewed.push(this.#review(review, selection));
      selection = { day: review.selectionDay, members: reviewed.at(-1)!.members };
    }
    const targets = reviewed.map(({ record }) => record);
    const step = this.#calculate(day, targets, explain, (calculator, input) => {
      this.#decisions.check(state.day, day, calculator, this.schedule);
      return calculator.step(state.calculator, input);
    });
    return this.#finish(state, day, reviewed, step, explain && !state.scales);
  }

  #finish(
    before: Pick<EngineState, "day" | "selection" | "scales">,
    day: Day,
    reviewed: readonly Reviewed[],
    step: Step<unknown>,
    explain = false,
  ): EngineStep {
    const { scales } = before;
    const last = reviewed.at(-1);
    const selection = last ? { day: last.record.selectionDay, members: last.members } : before.selection;
    const {
      levels,
      adjustments = [],
      notes = [],
      explanations = [],
    }: Calculated = scales ? scaled(step, scales) : step;
    const state: EngineState = {
      format: 1,
      day,
      calculator: step.state,
      ...(selection && { selection }),
      ...(scales && { scales }),
      ...(this.#decisions.terminated(before.day, day) && { ended: true }),
    };
    const record: DayRecord = {
      index: this.index.id,
      day,
      phase: day < this.#launch ? "backtest" : "live",
      levels,
      selections: reviewed.map((each) => each.record),
      adjustments,
      decisions: this.#decisions.between(before.day, day),
      notes: last ? [...reviewed.flatMap((each) => each.notes), ...notes] : notes,
      explanations: explain || this.#explain ? explanations : [],
    };
    return { state, record };
  }

  #lastReview(day: Day): Review {
    let review = this.schedule.onOrBefore(day);
    while (this.#decisions.keepsComposition(review))
      review = this.schedule.onOrBefore(review.selectionDay - 1);
    return review;
  }

  #reviewsBetween(after: Day, through: Day): Review[] {
    if (!this.#upcoming || after < this.#upcoming.after || after >= this.#upcoming.review.selectionDay) {
      this.#upcoming = { after, review: this.schedule.after(after) };
    }
    const { review } = this.#upcoming;
    return review.selectionDay > through
      ? []
      : [review, ...this.#reviewsBetween(review.selectionDay, through)];
  }

  #review(review: Review, previous: EngineState["selection"]): Reviewed {
    const day = review.selectionDay;
    return runReview(this.index, this.#methodOn(day), {
      market: this.market.on(day),
      review,
      schedule: this.#schedules[this.#periodOf(day)]!,
      previous: previous?.members,
      removed: this.#decisions.removed(previous?.day ?? day, day),
    });
  }

  #calculate<Result>(
    day: Day,
    targets: readonly Target[],
    explain: boolean,
    call: (calculator: Calculator, input: DayInput) => Result,
  ): Result {
    const { config, series } = this.index;
    const schedule = this.#schedules[this.#periodOf(day)]!;
    const decisions = this.#decisions.between(-Infinity, day);
    const input = { day, market: this.market.on(day), schedule, series, targets, decisions, explain };
    return this.#stamped({ plugin: (config.calculator ?? config).plugin.id, stage: "calculator", day }, () =>
      call(this.#methodOn(day).calculator, input),
    );
  }

  #periodOf(day: Day): number {
    return this.index.methods.findLastIndex(({ from }) => from <= day);
  }

  #methodOn(day: Day): Method {
    return this.index.methods[this.#periodOf(day)]!;
  }

  #stamped<Result>(place: Place, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      const decision =
        error instanceof IndexwrightError ? this.#decisions.placeOf(error.cause as Decision) : undefined;
      throw stamp(error, {
        index: this.index.id,
        plugin: this.index.config.plugin.id,
        ...place,
        ...decision,
      });
    }
  }
}
