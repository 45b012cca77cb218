import {
  type AdjustmentRecord,
  calculate,
  type DayRecord,
  formatDay,
  type Holding,
  type IndexPlugin,
  type Note,
  parseDay,
  type SelectionRecord,
} from "@indexwright/core";
import { configureAll, type IndexSetup, marketFor, type MarketSource, unpack } from "../setup.js";

type Dated<Item> = Item & { readonly date: string };

/** An index's results by ISO date. A series that is left out is the index's first. */
export interface IndexRun {
  readonly records: readonly DayRecord[];
  /** As published, such as "1002.50". Undefined on a day without a level. */
  level(date: string, series?: string): string | undefined;
  levels(series?: string): Record<string, string>;
  /** The last selection whose selection day is on or before the date. By default the last of all. */
  selection(date?: string): SelectionRecord;
  /** That selection's weights by id, best first. */
  weights(date?: string): Record<string, number>;
  /** Of one day, or of all. */
  adjustments(date?: string, series?: string): Dated<AdjustmentRecord>[];
  /** Of one day, or of all. */
  notes(date?: string): Dated<Note>[];
  /** The basket behind the day's level, by id: after the day's actions, and before a rebalance at its close. */
  holdings(date: string, series?: string): Record<string, Holding>;
}

function fail(message: string): never {
  throw new RangeError(message);
}

/** Calculates a plugin, or an index with its config, up to `to` or the market's last day. */
export function runIndex(given: IndexPlugin | IndexSetup, source: MarketSource, to?: string): IndexRun {
  const { tables, start } = unpack(source);
  const indices = configureAll(given, start);
  const [{ id, series: allSeries }] = indices;
  const market = marketFor(indices, tables);
  const run = (explain: boolean): DayRecord[] =>
    [...calculate(indices, market, { explain, to: to === undefined ? to : parseDay(to) })].filter(
      ({ index }) => index === id,
    );
  const records = run(false);
  // Explanations cost far more than levels, so they wait until holdings are asked for.
  let explained: DayRecord[] | undefined;

  const names = allSeries.map(({ name }) => name);
  const named = (series = names[0]!): string =>
    names.includes(series) ? series : fail(`${id} has no series ${series}, only ${names.join(", ")}.`);
  const on = (date: string | undefined, among = records): DayRecord[] => {
    const wanted = date === undefined ? date : parseDay(date);
    return among.filter(({ day }) => wanted === undefined || day === wanted);
  };
  const dated = <Item>(
    date: string | undefined,
    pick: (record: DayRecord) => readonly Item[],
  ): Dated<Item>[] =>
    on(date).flatMap((record) => pick(record).map((item) => ({ date: formatDay(record.day), ...item })));
  const ofSeries = <Item extends { series: string }>(items: readonly Item[], series?: string): Item[] => {
    const name = named(series);
    return items.filter((item) => item.series === name);
  };
  const selection = (date?: string): SelectionRecord =>
    records
      .flatMap(({ selections }) => selections)
      .findLast(({ selectionDay }) => date === undefined || selectionDay <= parseDay(date)) ??
    fail(`${id} has no selection${date === undefined ? "" : ` on or before ${date}`}.`);

  return {
    records,
    selection,
    level: (date, series) =>
      ofSeries(
        dated(date, ({ levels }) => levels),
        series,
      )[0]?.level,
    levels: (series) =>
      Object.fromEntries(
        ofSeries(
          dated(undefined, ({ levels }) => levels),
          series,
        ).map(({ date, level }) => [date, level]),
      ),
    weights: (date) => Object.fromEntries(selection(date).members.map((each) => [each.id, each.weight])),
    adjustments: (date, series) =>
      ofSeries(
        dated(date, ({ adjustments }) => adjustments),
        series,
      ),
    notes: (date) => dated(date, ({ notes }) => notes),
    holdings(date, series) {
      explained ??= run(true);
      const [explanation] = ofSeries(on(date, explained)[0]?.explanations ?? [], series);
      const { holdings } = explanation?.composition ?? fail(`${named(series)} reports no basket on ${date}.`);
      return Object.fromEntries(holdings.map((each) => [each.id, each]));
    },
  };
}
