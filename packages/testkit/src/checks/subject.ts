import {
  calculate,
  type Day,
  type DayRecord,
  Engine,
  type EngineOptions,
  type EngineState,
  type EngineStep,
  type Index,
  type IndexPlugin,
  IndexwrightError,
  type InputTables,
  type Market,
  parseDay,
  type SeriesLevel,
} from "@indexwright/core";
import { dataEnd, dependencyOrder, publishedBy, refuseErrors, unmetNeeds } from "@indexwright/core/host";
import { configureAll, type IndexSetup, marketFor, type MarketSource, unpack } from "../setup.js";

/** A calculated day as a store would keep it, so that nothing can change it afterwards. */
export interface SavedDay {
  readonly record: DayRecord;
  /** As JSON. */
  readonly state: string;
}

/** An index and its market, with the run to which every check compares its own. */
export interface Subject {
  /** With stages that have never run. */
  readonly freshIndex: () => Index;
  /** The levels table has the series of the underlyings. */
  readonly tables: InputTables;
  /** What those and the parents published, for `withHoldings` on any other market. */
  readonly published: readonly SeriesLevel[];
  readonly market: Market;
  readonly to: Day;
  readonly days: readonly SavedDay[];
}

/** What is wrong, as sentences, or undefined if the plugin passes. */
export type Fault = string | undefined;

function save({ record, state }: EngineStep): SavedDay {
  return { record: JSON.parse(JSON.stringify(record)) as DayRecord, state: JSON.stringify(state) };
}

export function runAll(index: Index, market: Market, to: Day): SavedDay[] {
  return Array.from(new Engine(index, market).run(to), save);
}

/** Calculates the day at a position again, as a new process would: from the saved state of the day before. */
export function repeatDay(
  { freshIndex, published, days }: Subject,
  at: number,
  market: Market,
  options?: EngineOptions,
): SavedDay {
  const saved = days[at - 1]?.state;
  const state = saved === undefined ? undefined : (JSON.parse(saved) as EngineState);
  return save(new Engine(freshIndex(), market.withHoldings(published), options).step(state));
}

const SPREAD_DAYS = 8;
const MOST_REVIEW_DAYS = 16;

/** The positions of the days that tell the most, for checks that cost too much for all: reviews, and a few between. */
export function landmarks({ days }: Subject): number[] {
  const spread = (positions: number[], count: number): number[] =>
    positions.filter((_, at) => at % Math.ceil(positions.length / count) === 0);
  const all = [...days.keys()];
  const adjustmentDays = new Set(
    days.flatMap(({ record }) => record.selections.map((each) => each.adjustmentDay)),
  );
  const chosen = [
    ...spread(
      all.filter((at) => days[at]!.record.selections.length > 0),
      MOST_REVIEW_DAYS,
    ),
    ...spread(
      all.filter((at) => days[at]!.record.changes),
      MOST_REVIEW_DAYS,
    ),
    ...spread(
      all.filter((at) => adjustmentDays.has(days[at]!.record.day)),
      MOST_REVIEW_DAYS,
    ),
    ...spread(all, SPREAD_DAYS),
  ];
  return [...new Set(chosen)].sort((a, b) => a - b);
}

function publishedOn(tables: InputTables, underlyings: readonly Index[], to?: Day): SeriesLevel[] {
  if (underlyings.length === 0) return [];
  return [...calculate(underlyings, marketFor(underlyings, tables), { to })].flatMap((record) =>
    publishedBy(record, underlyings.find(({ id }) => id === record.index)!.config.opening),
  );
}

function withUnderlyingLevels(tables: InputTables, levels: readonly SeriesLevel[]): InputTables {
  if (levels.length === 0) return tables;
  const calculated = new Set<unknown>(levels.map(({ series }) => series));
  const given = tables.levels?.filter(({ series }) => !calculated.has(series)) ?? [];
  return {
    ...tables,
    levels: [
      ...given,
      ...levels.map(({ series, day, level, status }) => ({ series, level, status, date: day })),
    ],
  };
}

export function subjectOf(given: IndexPlugin | IndexSetup, source: MarketSource, until?: string): Subject {
  const { tables: own, start } = unpack(source);
  const [index, ...underlyings] = configureAll(given, start);
  const limit = until === undefined ? undefined : parseDay(until);
  const published = publishedOn(own, underlyings, limit);
  const tables = withUnderlyingLevels(own, published);
  const market = marketFor([index], tables).withHoldings(published);
  refuseErrors(unmetNeeds(index, market), "missing-data");
  dependencyOrder([index, ...underlyings], market);
  const to = limit ?? dataEnd(index, market);
  const days = runAll(index, market, to);
  if (days.filter(({ record }) => record.levels.length > 0).length < 2) {
    const problem = "It has fewer than two levels on this market, so there is nothing to check.";
    throw new IndexwrightError("missing-data", problem, "Use a longer market or an earlier start.", {
      index: index.id,
    });
  }
  return { freshIndex: () => configureAll(given, start)[0], tables, published, market, to, days };
}
