import { type Day, parseDay } from "@indexwright/calendars";
import type { Draft } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { Calculated, DayRecord } from "../plugin/records.js";
import type { Step } from "../plugin/stages.js";
import { changeNotes, handedOver } from "./handover.js";
import { scaled } from "./history.js";
import { checkLevels } from "./levels.js";
import { openingReviews } from "./opening.js";
import { type Reviewed, reviewsAfter, startingReview, upkeepOf } from "./reviews.js";
import type { Stages } from "./stages.js";
import { checkStartDay } from "./start.js";
import type { EngineState, EngineStep, OpeningState, Scales } from "../plugin/state.js";
import type { DayUpkeep } from "./upkeep.js";

const NO_REVIEWS: Reviewed = { records: [], notes: [] };

/** The three ways to calculate a day: from the base level, from another calculator's books, or from a state. */
export class Steps {
  readonly baseDay: Day;
  readonly #launch: Day;
  readonly #explains: (day: Day) => boolean;

  constructor(
    readonly stages: Stages,
    explains: (day: Day) => boolean,
  ) {
    const { base, launch } = stages.index.terms;
    this.baseDay = parseDay(base.date);
    this.#launch = launch === undefined ? Infinity : parseDay(launch);
    this.#explains = explains;
  }

  /** `recorded` is the selection day of a selection that an earlier record already has. */
  begin(day: Day, scales?: Scales, recorded?: Day): EngineStep {
    const { stages } = this;
    const { index, market, schedule, decisions } = stages;
    checkStartDay(day, index, market, schedule);
    const reviewed = startingReview(stages, day);
    const upkeep = upkeepOf(stages, day, reviewed.selection, reviewed.pending);
    const explain = this.#explains(day) || scales !== undefined;
    const step = stages.calculate(
      day,
      { targets: reviewed.records, explain, upkeep },
      (calculator, input) => {
        decisions.check(day - 1, day, calculator, schedule);
        return calculator.start(input, index.terms.base.level);
      },
    );
    const { state, record } = this.#finish({ day: day - 1, scales }, day, reviewed, step, upkeep);
    return {
      state,
      record: { ...record, selections: record.selections.filter((each) => each.selectionDay !== recorded) },
    };
  }

  takeOver(opening: OpeningState): EngineStep {
    const { stages } = this;
    const { day, books } = opening;
    checkStartDay(day, stages.index, stages.market, stages.schedule);
    const last = openingReviews(stages, opening);
    const given = { targets: last?.targets ?? [], explain: this.#explains(day) };
    const step = stages.calculate(day, given, (calculator, input) => {
      if (calculator.takeOver) return calculator.takeOver(books, input);
      const problem = "Its calculator cannot take over from an opening state.";
      throw new IndexwrightError("config", problem, "Use start instead.");
    });
    const notes = [...(last?.notes ?? []), ...(step.notes ?? [])];
    return this.#finish({ day }, day, { ...last, ...NO_REVIEWS }, { ...step, notes });
  }

  advance(state: EngineState, day: Day, explain = this.#explains(day)): EngineStep {
    const { stages } = this;
    if (stages.decisions.terminated(state.day, day - 1)) {
      return this.#finish(state, day, { ...state, ...NO_REVIEWS }, { state: state.calculator, levels: [] });
    }
    const reviewed = reviewsAfter(stages, state, day);
    const upkeep = upkeepOf(stages, day, state.selection, reviewed.pending);
    // Scaling starts from the unrounded levels, which only explanations have.
    const given = { targets: reviewed.records, explain: explain || state.scales !== undefined, upkeep };
    const step = stages.calculate(day, given, (calculator, input) => {
      const isTriggered = (on: Day): boolean => on === day && stages.isTriggered(day, state.day);
      stages.decisions.check(state.day, day, calculator, stages.schedule, isTriggered);
      return calculator.step(handedOver(stages, state, input), input);
    });
    const changes = changeNotes(stages, state.day, day);
    const noted = changes.length > 0 ? { ...reviewed, notes: [...changes, ...reviewed.notes] } : reviewed;
    return this.#finish(state, day, noted, step, upkeep, explain);
  }

  #finish(
    before: Pick<EngineState, "day" | "selection" | "scales">,
    day: Day,
    reviewed: Reviewed,
    step: Step<unknown>,
    upkeep?: DayUpkeep,
    explain = this.#explains(day),
  ): EngineStep {
    const { index, decisions } = this.stages;
    const { scales } = before;
    const selection =
      upkeep && reviewed.selection === before.selection ? upkeep.selection : reviewed.selection;
    const pending = (upkeep?.pending ?? reviewed.pending ?? []).filter(
      // A calculator that takes upkeep tells when it has finished a review.
      ({ adjustmentDay }) => adjustmentDay > day || this.stages.methodOn(day).calculator.takesUpkeep,
    );
    const calculated: Calculated = scales ? scaled(step, scales) : step;
    const { levels, adjustments = [], notes = [], explanations = [] } = calculated;
    checkLevels(levels, index, day);
    const state: Draft<EngineState> = { format: 1, day, calculator: step.state };
    if (selection) state.selection = selection;
    if (pending.length > 0) state.pending = pending;
    if (scales) state.scales = scales;
    if (step.ended === true || decisions.terminated(before.day, day)) state.ended = true;
    const record: Draft<DayRecord> = {
      index: index.id,
      day,
      phase: day < this.#launch ? "backtest" : "live",
      levels,
      selections: reviewed.records,
      adjustments,
      decisions: decisions.between(before.day, day),
      notes: [...reviewed.notes, ...(upkeep?.notes ?? []), ...notes],
      explanations: explain ? explanations : [],
    };
    if (upkeep?.changes.length) record.changes = upkeep.changes;
    if (upkeep?.revisions.length) record.revisions = upkeep.revisions;
    return { state, record };
  }
}
