import type { Day } from "@indexwright/calendars";
import { IndexwrightError, refuseErrors } from "../errors.js";
import type { Market, SeriesLevel } from "../market/market.js";
import type { DayRecord } from "../plugin/records.js";
import type { Index } from "./configure.js";
import { dependencyOrder } from "./dependencies.js";
import { Engine, type EngineOptions } from "./engine.js";
import { unmetNeeds } from "./needs.js";
import { publishedBy } from "./published.js";

export interface CalculateOptions extends EngineOptions {
  /** By default the market's last day. */
  readonly to?: Day;
}

/** A record's levels alone, as `Market.withLevels` takes them. */
export function seriesLevels({ day, levels }: DayRecord): SeriesLevel[] {
  return levels.map(({ series, level }) => ({ series, day, level }));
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
  const to = options.to ?? market.lastDay;
  if (to === undefined) {
    throw new IndexwrightError(
      "missing-data",
      "The dataset has no close of any security.",
      "Check that prices and securities use the same ids.",
    );
  }
  const order = dependencyOrder(indices, market);
  const published = new Map([...order.values()].flat().map((index) => [index, [] as SeriesLevel[]]));
  for (const [index, dependencies] of order) {
    const engine = new Engine(
      index,
      market.withLevels(dependencies.flatMap((each) => published.get(each)!)),
      options,
    );
    for (const { record } of engine.run(to)) {
      published.get(index)?.push(...publishedBy(record, index.config.opening));
      yield record;
    }
  }
}
