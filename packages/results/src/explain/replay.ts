import {
  type AdjustmentRecord,
  calculate,
  type Day,
  type DayRecord,
  Engine,
  formatDay,
  type Index,
  IndexwrightError,
  type Market,
  type SelectionRecord,
} from "@indexwright/core";
import { linked, publishedBy, seriesAmong } from "@indexwright/core/host";

/** What the engine recorded of an index up to one day. */
export interface Replay {
  /** With explanations. Absent if the index is not calculated on that day. */
  readonly record?: DayRecord;
  /** The last record before it that has levels, with explanations if those were estimated. */
  readonly before?: DayRecord;
  /** Why the day has no level, if it has none. */
  readonly noLevel?: string;
  /** Those selected up to that day that are in force or still to come, oldest first. */
  readonly selections: readonly SelectionRecord[];
  /** By security, the last change to its shares. */
  readonly lastChanges: ReadonlyMap<string, AdjustmentRecord & { readonly day: Day }>;
}

/** The records up to `day`, and one more if that has a selection of `day` or before. */
function* recordsUpTo(engine: Engine, day: Day): Generator<DayRecord> {
  const { index, market, schedule } = engine;
  const explaining = new Engine(index, market, { explain: true });
  let step = engine.step(undefined);
  if (step.record.day === day) step = explaining.step(undefined);
  yield step.record;
  while (!step.state.ended && step.state.day < day) {
    const next = engine.nextDay(step.state);
    if (next > engine.lastDay) return;
    if (next > day) {
      const hasSelected =
        index.methods[0]?.selector && schedule.onOrBefore(day).selectionDay > step.state.day;
      if (!hasSelected || next > market.lastDay!) return;
    }
    const { state } = step;
    step = (next === day ? explaining : engine).step(state);
    if (next < day && step.record.levels.some(({ status }) => status === "estimated"))
      step = explaining.step(state);
    yield step.record;
  }
}

function whyNoLevel(
  day: Day,
  first: DayRecord,
  last: DayRecord,
  { index, schedule, lastDay }: Engine,
): string | undefined {
  const { calendar } = schedule;
  if (day < first.day) return `It starts on ${formatDay(first.day)}.`;
  if (last.day === day) {
    if (last.levels.length > 0) return undefined;
    const isDisrupted = last.decisions.some(({ type }) => type === "disruption");
    return isDisrupted
      ? "The committee has declared a disruption."
      : "Its calculator gave none for this day.";
  }
  if (last.notes.some(({ code }) => code === "level-zero"))
    return `It ended on ${formatDay(last.day)}, with a fall to 0.`;
  if (last.day === lastDay) return `${index.terms.follows} has no level after ${formatDay(lastDay)}.`;
  if (last.day < calendar.onOrBefore(day)) return "A decision has terminated the index.";
  const nearest = [calendar.onOrBefore(day), calendar.onOrAfter(day)].map(formatDay).join(" and ");
  return `This is not one of its calculation days (${calendar.name}). The nearest are ${nearest}.`;
}

/** Calculates an index up to a day, after the indices whose series it reads. */
export function replay(index: Index, underlyings: readonly Index[], market: Market, day: Day): Replay {
  const levels = [...calculate(underlyings, market, { to: day })].flatMap((record) =>
    publishedBy(record, underlyings.find(({ id }) => id === record.index)!.config.opening),
  );
  const engine = new Engine(linked(index, seriesAmong(underlyings)(index)), market.withLevels(levels));
  return replayOf(recordsUpTo(engine, day), day, engine);
}

/** From an index's records up to `day`, and one more if that has a selection of `day` or before. */
export function replayOf(records: Iterable<DayRecord>, day: Day, engine: Engine): Replay {
  const lastChanges = new Map<string, AdjustmentRecord & { day: Day }>();
  let selections: SelectionRecord[] = [];
  let first: DayRecord | undefined;
  let before: DayRecord | undefined;
  let last: DayRecord | undefined;
  for (last of records) {
    first ??= last;
    if (last.day < day && last.levels.length > 0) before = last;
    for (const selection of last.selections.filter(({ selectionDay }) => selectionDay <= day)) {
      selections = selection.adjustmentDay < day ? [selection] : [...selections, selection];
    }
    for (const revision of last.day <= day ? (last.revisions ?? []) : [])
      selections = selections.map((each) =>
        each.selectionDay === revision.selectionDay ? { ...each, ...revision } : each,
      );
    for (const change of last.day <= day ? last.adjustments : []) {
      if (change.id !== undefined) lastChanges.set(change.id, { ...change, day: last.day });
    }
  }
  if (day < first!.day && selections.length === 0) {
    const problem = `It starts on ${formatDay(first!.day)}, so there is nothing to explain on ${formatDay(day)}.`;
    throw new IndexwrightError("config", problem, "Name a later --date.", { index: engine.index.id });
  }
  const record = last!.day === day ? last : undefined;
  return { record, before, noLevel: whyNoLevel(day, first!, last!, engine), selections, lastChanges };
}
