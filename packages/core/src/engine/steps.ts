import { type Day, parseDay } from "@indexwright/calendars";
import { IndexwrightError } from "../errors.js";
import type { Calculated, DayRecord } from "../plugin/records.js";
import type { Step } from "../plugin/stages.js";
import { scaled } from "./history.js";
import { checkLevels } from "./levels.js";
import type { Reviewed } from "./review.js";
import type { Stages } from "./stages.js";
import { checkStartDay, openingSelection } from "./start.js";
import type { EngineState, EngineStep, OpeningState, Scales } from "../plugin/state.js";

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
    const review = stages.lastReview(day);
    const reviewed = review ? [stages.review(review)] : [];
    const targets = reviewed.map(({ record }) => record);
    const step = stages.calculate(
      day,
      targets,
      this.#explains(day) || scales !== undefined,
      (calculator, input) => {
        decisions.check(day - 1, day, calculator, schedule);
        return calculator.start(input, index.terms.base.level);
      },
    );
    const { state, record } = this.#finish({ day: day - 1, scales }, day, reviewed, step);
    return {
      state,
      record: { ...record, selections: record.selections.filter((each) => each.selectionDay !== recorded) },
    };
  }

  takeOver(opening: OpeningState): EngineStep {
    const { stages } = this;
    const { day, books } = opening;
    checkStartDay(day, stages.index, stages.market, stages.schedule);
    const review = stages.lastReview(day);
    const last = review && openingSelection(opening, review, stages.market.on(day));
    const step = stages.calculate(day, last?.targets ?? [], this.#explains(day), (calculator, input) => {
      if (calculator.takeOver) return calculator.takeOver(books, input);
      const problem = "Its calculator cannot take over from an opening state.";
      throw new IndexwrightError("config", problem, "Use start instead.");
    });
    const notes = [...(last?.notes ?? []), ...(step.notes ?? [])];
    return this.#finish({ day, selection: last?.selection }, day, [], { ...step, notes });
  }

  advance(state: EngineState, day: Day, explain = this.#explains(day)): EngineStep {
    const { stages } = this;
    if (stages.decisions.terminated(state.day, day - 1)) {
      return this.#finish(state, day, [], { state: state.calculator, levels: [] });
    }
    const reviewed: Reviewed[] = [];
    let { selection } = state;
    for (const review of stages.reviewsBetween(state.day, day)) {
      reviewed.push(stages.review(review, selection));
      selection = { day: review.selectionDay, members: reviewed.at(-1)!.members };
    }
    const targets = reviewed.map(({ record }) => record);
    // Scaling starts from the unrounded levels, which only explanations have.
    const step = stages.calculate(
      day,
      targets,
      explain || state.scales !== undefined,
      (calculator, input) => {
        stages.decisions.check(state.day, day, calculator, stages.schedule);
        return calculator.step(state.calculator, input);
      },
    );
    return this.#finish(state, day, reviewed, step, explain);
  }

  #finish(
    before: Pick<EngineState, "day" | "selection" | "scales">,
    day: Day,
    reviewed: readonly Reviewed[],
    step: Step<unknown>,
    explain = this.#explains(day),
  ): EngineStep {
    const { index, decisions } = this.stages;
    const { scales } = before;
    const last = reviewed.at(-1);
    const selection = last ? { day: last.record.selectionDay, members: last.members } : before.selection;
    const calculated: Calculated = scales ? scaled(step, scales) : step;
    const { levels, adjustments = [], notes = [], explanations = [] } = calculated;
    checkLevels(levels, index, day);
    const state: EngineState = {
      format: 1,
      day,
      calculator: step.state,
      ...(selection && { selection }),
      ...(scales && { scales }),
      ...(decisions.terminated(before.day, day) && { ended: true }),
    };
    const record: DayRecord = {
      index: index.id,
      day,
      phase: day < this.#launch ? "backtest" : "live",
      levels,
      selections: reviewed.map((each) => each.record),
      adjustments,
      decisions: decisions.between(before.day, day),
      notes: last ? [...reviewed.flatMap((each) => each.notes), ...notes] : notes,
      explanations: explain ? explanations : [],
    };
    return { state, record };
  }
}
