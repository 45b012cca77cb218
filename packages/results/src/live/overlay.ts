import { type Day, Decimal, type MarketView } from "@indexwright/core";
import { overriding } from "@indexwright/core/host";
import type { Standing } from "../standing.js";
import type { LiveRates } from "./rates.js";

/** An overlay during a day: its own calculator's step from the last close, as if the day ended at each tick. */
export class LiveOverlay {
  readonly #standing: Standing;
  readonly #view: MarketView;
  #underlying = new Decimal(0);

  constructor(standing: Standing, day: Day, rates: LiveRates) {
    const { index, market } = standing.engine;
    const closed = market.on(standing.state.day);
    this.#standing = standing;
    this.#view = overriding(market.on(day), {
      level: (series) =>
        series === index.terms.follows ? { day, value: this.#underlying } : closed.level(series),
      rate: (from, to, places) => rates.rough(from, to, places),
      exactRate: (from, to, places) => ({ day, value: rates.exact(from, to, places) }),
      forward: (base, quote) => closed.forward(base, quote),
    });
  }

  get series(): string {
    return this.#standing.engine.index.series[0]!.name;
  }

  level(underlying: string): string | undefined {
    this.#underlying = new Decimal(underlying);
    const { index, schedule } = this.#standing.engine;
    const [market, { day }] = [this.#view, this.#view];
    const { calculator } = index.methods.findLast(({ from }) => from <= day)!;
    const input = { day, market, schedule, series: index.series, targets: [], decisions: [], explain: false };
    return calculator.step(this.#standing.state.calculator, input).levels[0]?.level;
  }
}
