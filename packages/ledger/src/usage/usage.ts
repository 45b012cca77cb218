import {
  type Day,
  Engine,
  type EngineState,
  type EngineStep,
  type Explanation,
  weekdays,
} from "@indexwright/core";
import { currentId } from "@indexwright/core/host";
import { type NeededRate, rateOfTerms, watchingRates } from "./needed-rates.js";

export interface UsedRate extends NeededRate {
  readonly day: Day;
}

/** A calculated day, with the data that it used. What costs a second calculation is found on demand. */
export interface Usage extends EngineStep {
  readonly before: EngineState | undefined;
  /** Empty unless the step was watched. */
  readonly rates: readonly UsedRate[];
  readonly explanations: () => readonly Explanation[];
  /** What is held during the day, or bought at its close. Without baskets to go by, the last selection. */
  readonly held: () => ReadonlySet<string>;
}

/** Steps an index through consecutive days, and tells what each used. */
export class Stepper {
  readonly #engine: Engine;
  readonly #watching: Engine;
  readonly #explaining: Engine;
  readonly #asked = new Map<string, NeededRate>();
  /** Kept until a position is opened or closed. */
  #held: ReadonlySet<string> | undefined;

  constructor(engine: Engine) {
    const { index, market } = (this.#engine = engine);
    const note = (rate: NeededRate): undefined => {
      const { kind, base, quote } = rate;
      if (!this.#asked.has(kind + quote + base)) this.#asked.set(kind + base + quote, rate);
    };
    this.#watching = new Engine(index, watchingRates(market, note));
    this.#explaining = new Engine(index, market, { explain: true });
  }

  step(before: EngineState | undefined, isWatched: boolean): Usage {
    this.#asked.clear();
    const step = (isWatched ? this.#watching : this.#engine).step(before);
    const { day, adjustments, selections } = step.record;
    const asked = [...this.#asked.values()].map((rate) => ({ ...rate, day }));
    const rates = before && isWatched ? [...asked, ...this.#ratesOfTerms(before.day, step)] : asked;

    let explained: readonly Explanation[] | undefined;
    const explanations = (): readonly Explanation[] =>
      (explained ??= this.#explaining.step(before).record.explanations);

    // A day that closes a position still needs its price, and the next day does not.
    const isTraded = adjustments.some((each) => Number(each.before) === 0 || Number(each.after) === 0);
    const isSettled = !isTraded && selections.length === 0 && step.record.levels.length > 0;
    if (!isSettled) this.#held = undefined;
    const holdings = (): Set<string> => this.#holdings(step, explanations());
    const held = isSettled ? (): ReadonlySet<string> => (this.#held ??= holdings()) : holdings;
    return { ...step, before, rates, explanations, held };
  }

  /** An action's prices convert at the rates of the day before its ex-date. */
  #ratesOfTerms(after: Day, { record }: EngineStep): UsedRate[] {
    const view = this.#engine.market.on(record.day);
    const touched = new Set(record.adjustments.map(({ id }) => id));
    return view.actions(after).flatMap((action) => {
      const isTouched = touched.has(action.id) || ("child" in action && touched.has(action.child));
      const rate = isTouched ? rateOfTerms(action, view) : undefined;
      return rate ? { ...rate, day: weekdays.onOrBefore(action.exDate - 1) } : [];
    });
  }

  #holdings({ state, record }: EngineStep, explanations: readonly Explanation[]): Set<string> {
    const view = this.#engine.market.on(record.day);
    const baskets = explanations.flatMap(({ composition }) => composition ?? []);
    const held =
      baskets.length > 0 ? baskets.flatMap(({ holdings }) => holdings) : (state.selection?.members ?? []);
    const bought = record.adjustments.filter(({ time, after }) => time === "close" && Number(after) !== 0);
    return new Set(
      [...held, ...bought].flatMap(({ id }) => (id !== undefined && view.has(id) ? currentId(view, id) : [])),
    );
  }
}
