import { type Day, formatDay, type Schedule } from "@indexwright/calendars";
import { IndexwrightError } from "../errors.js";
import type { Market } from "../market/market.js";
import type { Upkeep } from "../plugin/maintainer.js";
import type { ChangeRecord, Composition } from "../plugin/records.js";
import type { Index } from "./configure.js";
import { firstStep } from "./first-step.js";
import { lastFollowedDay } from "./following.js";
import { handedOver } from "./handover.js";
import { withPastOfUnderlyings } from "./links.js";
import { upkeepOf } from "./reviews.js";
import { Stages } from "./stages.js";
import type { EngineState, EngineStep } from "../plugin/state.js";
import { Steps } from "./steps.js";

export type { EngineState, EngineStep };

export interface EngineOptions {
  /** Whether records carry explanations, or which do: they cost far more than levels, and change nothing else. */
  readonly explain?: boolean | ((index: string, day: Day) => boolean);
}

/**
 * One index on one market. Backtest, daily run, restatement and replay are all `run`, from different states,
 * so they cannot disagree.
 */
export class Engine {
  readonly market: Market;
  readonly schedule: Schedule;
  /** For an index that follows a series, the day of that series' last level. No later day can be calculated yet. */
  readonly lastDay: Day;
  readonly #stages: Stages;
  readonly #steps: Steps;

  constructor(
    readonly index: Index,
    market: Market,
    { explain = false }: EngineOptions = {},
  ) {
    this.market = withPastOfUnderlyings(index, market);
    this.lastDay = lastFollowedDay(index, this.market);
    this.#stages = new Stages(index, this.market);
    const explains = (day: Day): boolean => (typeof explain === "boolean" ? explain : explain(index.id, day));
    this.#steps = this.#stages.stamped({}, () => new Steps(this.#stages, explains));
    this.schedule = this.#stages.schedule;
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
    while (!state.ended && state.day < to && this.nextDay(state) <= Math.min(to, this.lastDay)) {
      const step: EngineStep = this.step(state);
      yield step;
      state = step.state;
    }
  }

  /** The day that a step from this state calculates. */
  nextDay(state: EngineState): Day {
    return this.#stages.nextDay(state.day);
  }

  /** The one step function: the first day if there is no state, and otherwise the day after the state's. */
  step(state: EngineState | undefined): EngineStep {
    const steps = this.#steps;
    if (!state) return this.#stages.stamped({}, () => firstStep(steps));
    if (state.format !== 1) {
      const problem = `Its state has format ${String(state.format)}, which this version does not know.`;
      throw new IndexwrightError("config", problem, "Upgrade Indexwright.", { index: this.index.id });
    }
    const day = this.nextDay(state);
    return this.#stages.stamped({ day }, () =>
      state.scales && day >= steps.baseDay
        ? steps.begin(day, undefined, state.selection?.day)
        : steps.advance(state, day),
    );
  }

  /** The baskets at the next day's open, after its actions. Empty if the calculator has none. */
  open(state: EngineState): readonly Composition[] {
    return this.#open(state).baskets;
  }

  /** The replacements that the next day's exits bring, at its open. */
  changesAtOpen(state: EngineState): readonly ChangeRecord[] {
    return this.index.methods.some(({ maintainer }) => maintainer) ? this.#open(state).changes : [];
  }

  /** The baskets of a selection that is not yet in force, at the close of the state's day. */
  proforma(state: EngineState): readonly Composition[] {
    return state.ended ? [] : this.#baskets("proforma", state, state.day);
  }

  #open(state: EngineState): { baskets: readonly Composition[]; changes: readonly ChangeRecord[] } {
    if (state.ended) return { baskets: [], changes: [] };
    const day = this.nextDay(state);
    const upkeep = upkeepOf(this.#stages, day, state.selection);
    return { baskets: this.#baskets("open", state, day, upkeep), changes: upkeep?.changes ?? [] };
  }

  #baskets(kind: "open" | "proforma", state: EngineState, day: Day, upkeep?: Upkeep): readonly Composition[] {
    return this.#stages.calculate(
      day,
      { targets: [], explain: true, upkeep },
      (calculator, input) => calculator[kind]?.(handedOver(this.#stages, state, input), input) ?? [],
    );
  }
}
