import { gzipSync } from "node:zlib";
import {
  CalendarRangeError,
  type DayRecord,
  type Engine,
  type EngineState,
  type EngineStep,
  formatDay,
} from "@indexwright/core";
import type { Writer } from "../chain/writer.js";
import type { OverrideBody, StateBody } from "./bodies.js";
import { dayBody } from "./days.js";

/** A state is stored at least this often. Fewer days make the ledger larger, and more make a replay slower. */
const MOST_DAYS = 64;

export interface PublishedStep extends EngineStep {
  readonly override?: OverrideBody;
  readonly acceptances?: readonly OverrideBody[];
}

/** Days that are committed together, with the state after them. */
export interface Block {
  readonly days: readonly Omit<PublishedStep, "state">[];
  readonly state: EngineState;
  readonly phase: DayRecord["phase"];
  /** Set if more days of the same call follow. */
  readonly isFollowed?: true;
}

/**
 * Cuts steps into blocks. One ends with the backtest, so that the live period can go on from a stored state.
 * If a step fails, the days before it come first, and then its error.
 */
export function* blocksOf(steps: Iterable<PublishedStep>): Generator<Block, void> {
  let block: Block | undefined;
  try {
    for (const { state, ...day } of steps) {
      const { phase } = day.record;
      if (block && (block.days.length === MOST_DAYS || block.phase !== phase)) {
        yield { ...block, isFollowed: true };
        block = undefined;
      }
      block = { days: [...(block?.days ?? []), day], state, phase };
    }
  } catch (error) {
    if (block) yield block;
    throw error;
  }
  if (block) yield block;
}

/** The next calculation day, unless the index has ended. */
export function nextDate(engine: Engine, state: EngineState): string | undefined {
  if (state.ended) return undefined;
  try {
    return formatDay(engine.schedule.calendar.shift(state.day, 1));
  } catch (error) {
    // The last day of a calendar can be published. The step after it reports the fault.
    if (error instanceof CalendarRangeError) return formatDay(state.day + 1);
    throw error;
  }
}

/** Returns the entry of the block's state. */
export async function writeBlock(
  writer: Writer,
  engine: Engine,
  { days, state, phase }: Block,
  { basis, from, isForward, backtestTo }: Omit<StateBody, "phase" | "next">,
): Promise<number> {
  const subject = engine.index.id;
  for (const { record, override, acceptances = [] } of days) {
    const date = formatDay(record.day);
    for (const body of [override, ...acceptances])
      if (body) await writer.append({ kind: "override", subject, date, body });
    await writer.append({ kind: isForward ? "corrected" : "day", subject, date, body: dayBody(record) });
  }
  return writeState(writer, subject, state, {
    basis,
    from,
    phase,
    next: nextDate(engine, state),
    isForward,
    backtestTo,
  });
}

export function writeState(
  writer: Writer,
  subject: string,
  state: EngineState,
  body: StateBody,
): Promise<number> {
  const data = gzipSync(JSON.stringify(state));
  return writer.append({ kind: "state", subject, date: formatDay(state.day), body, data });
}
