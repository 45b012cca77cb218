import {
  type Day,
  type DayRecord,
  Engine,
  type EngineStep,
  type Index,
  type Market,
  type SeriesLevel,
} from "@indexwright/core";
import { dependencyOrder, refuseErrors, seriesLevels, unmetNeeds } from "@indexwright/core/host";

type Wants = (index: string, day: Day) => boolean;

function* recordsOf(index: Index, market: Market, to: Day, wants: Wants): Generator<DayRecord, void> {
  const plain = new Engine(index, market);
  const explaining = new Engine(index, market, { explain: true });
  // The first day is not known before it is calculated, and has no move to explain, so it costs little.
  let step = explaining.run(to).next().value as EngineStep;
  yield step.record;
  while (!step.state.ended && step.state.day < to && plain.nextDay(step.state) <= to) {
    step = (wants(index.id, plain.nextDay(step.state)) ? explaining : plain).step(step.state);
    yield step.record;
  }
}

/** As core's `calculate`, but explains only the days that are wanted: that costs several times as much as a level. */
export function* calculateExplaining(
  indices: readonly Index[],
  market: Market,
  to: Day,
  wants: Wants,
): Generator<DayRecord, void> {
  const unmet = indices.flatMap((index) => unmetNeeds(index, market));
  refuseErrors(unmet, "missing-data");
  const levels = new Map(indices.map((index) => [index, [] as SeriesLevel[]]));
  for (const [index, dependencies] of dependencyOrder(indices, market)) {
    const withUnderlyings = market.withLevels(dependencies.flatMap((each) => levels.get(each)!));
    for (const record of recordsOf(index, withUnderlyings, to, wants)) {
      levels.get(index)!.push(...seriesLevels(record));
      yield record;
    }
  }
}
