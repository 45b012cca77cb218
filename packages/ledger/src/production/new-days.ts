import {
  type Day,
  type Engine,
  type EngineState,
  formatDay,
  IndexwrightError,
  parseDay,
} from "@indexwright/core";
import type { Gatekeeper } from "../gates/gatekeeper.js";
import type { PublishedStep } from "../history/blocks.js";
import type { Authority } from "../history/bodies.js";
import { Arrivals, latestToday } from "./arrival.js";
import { checkReach } from "./authority.js";
import { ratesCompleteThrough } from "../usage/needed-rates.js";
import { Stepper, type Usage } from "../usage/usage.js";

export interface Admission {
  readonly to: Day;
  /** The published days whose data had not all arrived. */
  readonly allowed: readonly Day[];
  /** The series that come from the ledger. */
  readonly calculated: readonly string[];
  readonly override?: Authority;
  readonly gatekeeper?: Gatekeeper;
  /** The last day of the first `publish`, which is not gated. */
  readonly ungatedThrough: Day;
  /** Called if the days end early, as an underlying in the levels table has no level yet. */
  readonly onWait: (series: string) => void;
}

/** The days after a state. It throws at the first whose data has not arrived, or that a gate holds. */
export function* newDays(
  engine: Engine,
  from: EngineState | undefined,
  { to, allowed, calculated, override, gatekeeper, ungatedThrough, onWait }: Admission,
): Generator<PublishedStep, void> {
  const [today, index] = [latestToday(), engine.index.id];
  const { follows } = engine.index.terms;
  const stepper = new Stepper(engine);
  const arrivals = new Arrivals(engine, today, allowed, calculated);
  const ratesThrough = ratesCompleteThrough(engine.market, today);
  let state = from;
  while (!state || (!state.ended && state.day < to)) {
    // Only its calculation tells which day is the first.
    const first: Usage | undefined = state ? undefined : firstUsage(stepper, engine);
    if (!state && !first) return onWait(follows!);
    const day: Day = first?.record.day ?? engine.nextDay(state!);
    if (day > to) return;
    // No override gives a level to a day that the followed series may never have.
    if (day > engine.lastDay) return calculated.includes(follows!) ? undefined : onWait(follows!);
    if (day > today) throw notYet(index, day);
    const awaited = arrivals.awaited(day);
    if (awaited[0] && !override) return onWait(awaited[0].series);

    const gates: Gatekeeper | undefined = day > ungatedThrough ? gatekeeper : undefined;
    const usage: Usage = first ?? stepper.step(state, gates !== undefined || day > ratesThrough);
    const missing = [...arrivals.missing(usage), ...awaited.map(({ description }) => description)];
    if (missing.length > 0) {
      if (!override) throw incomplete(index, day, missing);
      // A stray row must not lend its date to the reach of an override.
      if (awaited.length === 0) checkReach(day, arrivals.lastCloseDay(day));
      arrivals.allow(day);
    }
    const acceptances = gates?.pass(usage);
    state = usage.state;
    yield {
      state,
      record: usage.record,
      acceptances,
      ...(missing.length > 0 && { override: { ...override!, missing } }),
    };
  }
}

/** Undefined while an index that finds its own start is still warming up. */
function firstUsage(stepper: Stepper, { index: { config, terms } }: Engine): Usage | undefined {
  try {
    return stepper.step(undefined, true);
  } catch (error) {
    const findsStart = terms.base.isEarliest && config.start === undefined && !config.opening;
    if (findsStart && error instanceof IndexwrightError && error.reason === "short-history") return undefined;
    throw error;
  }
}

/** The index's start, if that is still to come. Unlike a backtest, a daily run just waits for it. */
export function comingStart({ index: { config, terms }, market, lastDay }: Engine, to: Day): Day | undefined {
  const given = config.opening?.day ?? config.start;
  const start = given ?? parseDay(terms.base.date);
  const history =
    given === undefined && terms.historyFrom !== undefined ? parseDay(terms.historyFrom) : start;
  // History before the base date can be scaled once the data reaches that date.
  const isDue = start <= to || (history <= to && start <= (market.lastDay ?? -Infinity));
  return isDue && (given === undefined || given <= lastDay) ? undefined : start;
}

function notYet(index: string, day: Day): IndexwrightError {
  return new IndexwrightError(
    "missing-data",
    `${formatDay(day)} is in the future in every time zone, so it has not arrived.`,
    "Look for a row with a wrong date, and check --to and this machine's clock.",
    { index },
  );
}

function incomplete(index: string, day: Day, missing: readonly string[]): IndexwrightError {
  return new IndexwrightError(
    "missing-data",
    `The data for ${formatDay(day)} has not all arrived: ${missing.join(", ")}.`,
    "Publish again when it has. To go on from the last values, add --allow-incomplete with --reason and --by.",
    { index },
  );
}
