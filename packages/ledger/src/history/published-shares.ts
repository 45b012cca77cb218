import {
  type AdjustmentRecord,
  type Composition,
  type DayRecord,
  Engine,
  type EngineState,
  type LevelRecord,
  type MarketView,
  sum,
} from "@indexwright/core";
import type { Comparison } from "./divergence.js";

/** Of the securities whose shares a series' records have changed so far: what they began with, and what they have. */
type Changes = Map<string, { readonly first: number; readonly now: number }>;

function changesIn(earlier: readonly (DayRecord | undefined)[], today: DayRecord, series: string): Changes {
  const adjustments: AdjustmentRecord[] = [
    ...earlier.flatMap((record) => record?.adjustments ?? []),
    ...today.adjustments.filter(({ time }) => time === "open"),
  ];
  const changes: Changes = new Map();
  for (const { id, before, after } of adjustments.filter((each) => each.series === series)) {
    if (id !== undefined)
      changes.set(id, { first: changes.get(id)?.first ?? Number(before), now: Number(after) });
  }
  return changes;
}

/** Whether each holding is valued at a close, and so at a price that no action's terms went into. */
function isAtCloses({ holdings }: Composition, view: MarketView): boolean {
  return holdings.every(({ id }) => {
    const closed = view.has(id) ? view.lastCloseDay(id) : undefined;
    return closed !== undefined && !view.exit(id) && view.actions(closed, id).length === 0;
  });
}

/** The level that a record's divisor gives with the changed shares, or undefined if one of those has no price. */
function levelOf(
  { holdings }: Composition,
  shares: ReadonlyMap<string, number>,
  { divisor }: LevelRecord,
): number | undefined {
  const priced = new Set(holdings.map(({ id }) => id));
  if (divisor === undefined || [...shares].some(([id, count]) => count !== 0 && !priced.has(id)))
    return undefined;
  const values = holdings.map(
    (each) => (shares.get(each.id) ?? Number(each.shares)) * Number(each.price) * Number(each.fx),
  );
  return sum(values) / Number(divisor);
}

function roundsTo(exact: number, level: string): boolean {
  return Math.abs(exact - Number(level)) <= 0.5 * 10 ** -(level.split(".")[1]?.length ?? 0) + 1e-9 * exact;
}

/**
 * An earlier release's level still has to follow from the shares and the divisor that it published, at the day's
 * closes. Says how it does not. `past` are the stretch's days before this one.
 */
export function unfoundedLevel(
  { index, market }: Engine,
  state: EngineState,
  past: readonly Comparison[],
  published: DayRecord,
): string | undefined {
  const { record } = new Engine(index, market, { explain: true }).step(state);
  if (record.day !== published.day) return undefined;
  for (const { series, composition } of record.explanations) {
    const [given, own] = [published, record].map(({ levels }) =>
      levels.find((each) => each.series === series),
    );
    if (!composition || given?.status !== "ok" || !own || !isAtCloses(composition, market.on(record.day)))
      continue;
    const ours = changesIn(
      past.map(({ step }) => step?.record),
      record,
      series,
    );
    // A calculator whose own levels do not follow from its adjustments proves nothing this way.
    const control = levelOf(composition, new Map([...ours].map(([id, { now }]) => [id, now])), own);
    if (control === undefined || !roundsTo(control, own.level)) continue;
    const theirs = changesIn(
      past.map((each) => each.published),
      published,
      series,
    );
    const shares = new Map([...ours].map(([id, { first }]) => [id, first]));
    for (const [id, { now }] of theirs) shares.set(id, now);
    const level = levelOf(composition, shares, given);
    if (level !== undefined && !roundsTo(level, given.level))
      return `${series} was ${given.level}, but its published shares and divisor give ${level.toFixed(4)}`;
  }
  return undefined;
}
