import { type Day, type DayRecord, Engine, type EngineState, IndexwrightError } from "@indexwright/core";
import type { History } from "./history.js";
import { earlierRelease, type Replay } from "./replay.js";
import { blockWith, type StoredBlock } from "./stored-blocks.js";

/** An index after one day's close, with an engine on the recorded method and inputs. */
export interface Standing {
  readonly engine: Engine;
  readonly state: EngineState;
}

export interface PublishedDay extends Standing {
  /** With its explanations. */
  readonly record: DayRecord;
  /** Set if it has none, as an earlier release calculated it: why the installed code gives something else. */
  readonly unexplained?: string;
  /** Set if the index went on from a forward correction of this day: the record that belongs to the `state`. */
  readonly corrected?: DayRecord;
}

interface Found {
  readonly entry: number;
  readonly day: Day;
}

/** The last published day on or before `day`: its record as it was published, and the state that came after it. */
export async function publishedDay(
  replay: Replay,
  history: History,
  day: Day,
): Promise<PublishedDay | undefined> {
  const found = await history.dayOnOrBefore(day);
  if (!found) return undefined;
  const block = await blockWith(history, found.entry);
  const standing = await wentOnFrom(replay, history, found, block);
  const published = await replayed(replay, block, found.day, standing);
  const other = standing && (await history.corrected.dayOnOrBefore(found.day));
  if (!other || other.entry === found.entry) return published;
  const { record } = await replayed(replay, await blockWith(history, other.entry), other.day, standing);
  return { ...published, corrected: record };
}

/** Where the index stands now, or what its next day began with, if a correction has come between the two days. */
async function wentOnFrom(
  replay: Replay,
  history: History,
  { entry, day }: Found,
  { mark }: StoredBlock,
): Promise<Standing | undefined> {
  const next = (await history.dayEntries()).find((each) => each.entry > entry);
  if (!next) {
    const { basis, checkpoint } = (await history.position())!;
    return { engine: await replay.standing(history.index, basis, checkpoint.entry), state: checkpoint.state };
  }
  if (next.entry < mark.entry) return undefined;
  const { start, mark: later } = await blockWith(history, next.entry);
  if (later.from === mark.entry || start?.day !== day) return undefined;
  return { engine: await replay.standing(history.index, later.basis, later.from!), state: start };
}

async function replayed(
  replay: Replay,
  block: StoredBlock,
  day: Day,
  standing?: Standing,
): Promise<PublishedDay> {
  const found = await replay.run(block);
  const { engine, steps } = found;
  const at = steps.findIndex(({ record }) => record.day === day);
  const known = standing ?? (day === block.mark.day ? { engine, state: block.end } : undefined);
  if (at >= 0) {
    const explaining = new Engine(engine.index, engine.market, { explain: true });
    const { record, state } = explaining.step(steps[at - 1]?.state ?? block.start);
    return { record, ...(known ?? { engine, state }) };
  }
  const unexplained = earlierRelease(found, day);
  if (known) return { record: block.records.find((each) => each.day === day)!, ...known, unexplained };
  const remedy =
    'That day\'s baskets are not stored: use that release for them, or run "indexwright restate".';
  throw new IndexwrightError("calculation", unexplained, remedy, { index: block.index });
}
