import {
  type Dataset,
  type Day,
  Engine,
  type EngineState,
  type EngineStep,
  formatDay,
  type Market,
  weekdays,
} from "@indexwright/core";
import { runsOf } from "@indexwright/core/host";
import { type NeededRate, rateOfTerms, ratesCompleteThrough, watchingRates } from "./needed-rates.js";

/** Later than any data, for a view that sees all of it. */
const END_OF_TIME: Day = 1_000_000;

const lastCloses = new WeakMap<Dataset, Map<string, Day>>();

/** The day of each exchange's last close. */
function lastClosesOf(market: Market): Map<string, Day> {
  let last = lastCloses.get(market.dataset);
  if (last) return last;
  lastCloses.set(market.dataset, (last = new Map<string, Day>()));
  const all = market.on(END_OF_TIME);
  // By the ids of the table, as the view's leave out one that a rename has replaced.
  for (const [id] of runsOf(market.dataset.prices?.columns.id)) {
    const day = all.has(id) ? all.lastCloseDay(id) : undefined;
    if (day === undefined) continue;
    const { exchange } = all.on(day).security(id);
    last.set(exchange, Math.max(day, last.get(exchange) ?? -Infinity));
  }
  return last;
}

function since(last: Day | undefined): string {
  return last === undefined ? "there is none at all" : `the last is of ${formatDay(last)}`;
}

/** Steps an index through days, and tells for each what data has not arrived. */
export class Arrivals {
  readonly #engine: Engine;
  readonly #watching: Engine;
  readonly #ratesThrough: Day;
  readonly #rates = new Map<string, NeededRate>();
  /** Kept until a position is opened or closed, since finding it costs an explained step. */
  #held: ReadonlySet<string> | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#ratesThrough = ratesCompleteThrough(engine.market);
    const note = (rate: NeededRate): void => {
      const { kind, base, quote } = rate;
      if (!this.#rates.has(kind + quote + base)) this.#rates.set(kind + base + quote, rate);
    };
    this.#watching = new Engine(engine.index, watchingRates(engine.market, note));
  }

  step(state: EngineState | undefined): EngineStep & { readonly missing: readonly string[] } {
    this.#rates.clear();
    const isSafe = state !== undefined && this.#engine.nextDay(state) <= this.#ratesThrough;
    const step = (isSafe ? this.#engine : this.#watching).step(state);
    return {
      ...step,
      missing: [
        ...this.#missingCloses(state, step),
        ...this.#missingRates([...this.#rates.values()], step.record.day),
        ...(state && !isSafe ? this.#missingForTerms(state.day, step) : []),
      ],
    };
  }

  /** An action's prices convert at the rates of the day before its ex-date. */
  #missingForTerms(after: Day, { record }: EngineStep): string[] {
    const view = this.#engine.market.on(record.day);
    const touched = new Set(record.adjustments.map(({ id }) => id));
    return view.actions(after).flatMap((action) => {
      const isTouched = touched.has(action.id) || ("child" in action && touched.has(action.child));
      const rate = isTouched ? rateOfTerms(action, view) : undefined;
      return rate ? this.#missingRates([rate], weekdays.onOrBefore(action.exDate - 1)) : [];
    });
  }

  #missingRates(rates: readonly NeededRate[], day: Day): string[] {
    const all = this.#engine.market.on(END_OF_TIME);
    return rates.flatMap(({ kind, base, quote }) => {
      const last = (kind === "spot" ? all.exactRate(base, quote) : all.forward(base, quote))?.day;
      const isThere = last !== undefined && last >= day;
      return isThere ? [] : `no ${base}/${quote} ${kind} rate (${since(last)})`;
    });
  }

  #missingCloses(before: EngineState | undefined, step: EngineStep): string[] {
    const { market } = this.#engine;
    const { day, adjustments } = step.record;
    const last = lastClosesOf(market);
    const isTraded = adjustments.some((each) => Number(each.before) === 0 || Number(each.after) === 0);
    if (isTraded) this.#held = undefined;
    if ([...last.values()].every((close) => close >= day)) return [];

    const held = this.#held ?? this.#holdings(before, step);
    // A day that closes a position still needs its price, and the next day does not.
    if (!isTraded) this.#held = held;
    const view = market.on(day);
    const exchanges = new Set([...held].map((id) => view.security(id).exchange));
    return [...exchanges]
      .filter((exchange) => (last.get(exchange) ?? -Infinity) < day)
      .filter((exchange) => market.exchanges.closingDays(exchange).includes(day))
      .sort()
      .map((exchange) => `no close on ${exchange} (${since(last.get(exchange))})`);
  }

  /** What is held during the day, or bought at its close. Without baskets to go by, the last selection. */
  #holdings(before: EngineState | undefined, { state, record }: EngineStep): Set<string> {
    const { index, market } = this.#engine;
    const { explanations } = new Engine(index, market, { explain: true }).step(before).record;
    const baskets = explanations.flatMap(({ composition }) => composition ?? []);
    const held =
      baskets.length > 0 ? baskets.flatMap(({ holdings }) => holdings) : (state.selection?.members ?? []);
    const bought = record.adjustments.filter(({ time, after }) => time === "close" && Number(after) !== 0);
    const view = market.on(record.day);
    return new Set([...held, ...bought].flatMap(({ id }) => (id !== undefined && view.has(id) ? id : [])));
  }
}
