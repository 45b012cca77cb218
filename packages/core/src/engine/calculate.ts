import type { Day } from "@indexwright/calendars";
import { IndexwrightError, refuseErrors } from "../errors.js";
import type { Market, SeriesLevel } from "../market/market.js";
import type { DayRecord } from "../plugin/records.js";
import type { Index } from "./configure.js";
import { dependencyOrder } from "./dependencies.js";
import { Engine, type EngineOptions, type EngineStep } from "./engine.js";
import { endNotes } from "./following.js";
import { linked, seriesAmong } from "./links.js";
import { unmetNeeds } from "./needs.js";
import { publishedBy } from "./published.js";
import { dataEnd } from "./start.js";

export interface CalculateOptions extends EngineOptions {
  /** By default the market's last day or, for an overlay, its underlying's if that is later. */
  readonly to?: Day;
  /** In place of `to`: a day to stop at, which takes no index past its data. */
  readonly limit?: Day;
}

/** A record's levels alone, as `Market.withLevels` takes them. */
export function seriesLevels({ day, levels }: DayRecord): SeriesLevel[] {
  return levels.map(({ series, level, status }) => ({
    series,
    day,
    level,
    ...(status === "estimated" && { status }),
  }));
}

/** A step's record in a calculation up to `to`: with a warning, if the underlying ends there and other data goes on. */
export function recordUpTo(
  to: Day,
  { index, market, lastDay }: Engine,
  { state, record }: EngineStep,
): DayRecord {
  const notes = state.ended || record.day !== lastDay ? [] : endNotes(index, market, record.day, to);
  return notes.length === 0 ? record : { ...record, notes: [...record.notes, ...notes] };
}

/** Every day of every index, one index after another, with those that others depend on first. */
export function* calculate(
  indices: readonly Index[],
  market: Market,
  options: CalculateOptions = {},
): Generator<DayRecord, void> {
  refuseErrors(
    indices.flatMap((index) => unmetNeeds(index, market)),
    "missing-data",
  );
  if ((options.to ?? market.lastDay) === undefined) {
    throw new IndexwrightError(
      "missing-data",
      "The dataset has no close of any security.",
      "Check that prices and securities use the same ids.",
    );
  }
  const order = dependencyOrder(indices, market);
  const published = new Map([...order.values()].flat().map((index) => [index, [] as SeriesLevel[]]));
  const readBy = seriesAmong(indices);
  for (const [index, dependencies] of order) {
    const engine = new Engine(
      linked(index, readBy(index)),
      market.withLevels(dependencies.flatMap((each) => published.get(each)!)),
      options,
    );
    const to = options.to ?? Math.min(options.limit ?? Infinity, dataEnd(index, engine.market));
    for (const step of engine.run(to)) {
      const record = recordUpTo(to, engine, step);
      published.get(index)?.push(...publishedBy(record, index.config.opening));
      yield record;
    }
  }
}
