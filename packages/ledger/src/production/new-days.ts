import {
  type Day,
  type Engine,
  type EngineState,
  formatDay,
  IndexwrightError,
  parseDay,
} from "@indexwright/core";
import type { PublishedStep } from "../history/blocks.js";
import type { Authority } from "../history/bodies.js";
import { Arrivals } from "./arrival.js";

/** The index's start, if that is still to come. Unlike a backtest, a daily run just waits for it. */
export function comingStart({ index: { config, terms }, market }: Engine, to: Day): Day | undefined {
  const given = config.opening?.day ?? config.start;
  const start = given ?? parseDay(terms.base.date);
  const history =
    given === undefined && terms.historyFrom !== undefined ? parseDay(terms.historyFrom) : start;
  // History before the base date can be scaled once the data reaches that date.
  const isDue = start <= to || (history <= to && start <= (market.lastDay ?? -Infinity));
  return isDue ? undefined : start;
}

function incomplete(index: string, day: Day, missing: readonly string[]): IndexwrightError {
  return new IndexwrightError(
    "missing-data",
    `The data for ${formatDay(day)} has not all arrived: ${missing.join(", ")}.`,
    "Publish again when it has. To go on from the last values, add --allow-incomplete with --reason and --by.",
    { index },
  );
}

/** The days after a state, up to `to`. It throws at the first whose data has not arrived, unless overridden. */
export function* newDays(
  engine: Engine,
  from: EngineState | undefined,
  to: Day,
  override?: Authority,
): Generator<PublishedStep, void> {
  const arrivals = new Arrivals(engine);
  let state = from;
  while (!state || (!state.ended && state.day < to && engine.nextDay(state) <= to)) {
    const { missing, ...step } = arrivals.step(state);
    if (step.record.day > to) return;
    if (missing.length > 0 && !override) throw incomplete(engine.index.id, step.record.day, missing);
    yield missing.length > 0 ? { ...step, override: { ...override!, missing } } : step;
    state = step.state;
  }
}
