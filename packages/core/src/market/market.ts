import type { Day, Exchanges } from "@indexwright/calendars";
import { groupBy } from "../collections.js";
import type { Place } from "../errors.js";
import { type Decision, toDecision } from "../tables/decisions.js";
import { standardTables } from "../tables/standard.js";
import { type Dataset, placeOf, rowsOf } from "../tables/table.js";
import { DayView } from "./day-view.js";
import { Baskets } from "./holdings.js";
import { type Dated, type SeriesLevel, Store } from "./store.js";
import type { MarketView } from "./view.js";

export type { SeriesLevel };

type Levels = ReadonlyMap<string, Dated<SeriesLevel>>;

function bySeries(levels: Iterable<SeriesLevel>): [string, Dated<SeriesLevel>][] {
  return [...groupBy(levels, ({ series }) => series)].map(([series, items]) => {
    items.sort((a, b) => a.day - b.day);
    return [series, { days: items.map(({ day }) => day), items }];
  });
}

/** A whole dataset, ready to calculate on. Plugins see it only through the view of one day. */
export class Market {
  readonly #store: Store;
  readonly #baskets: Baskets;
  readonly #levels: Levels;
  /** Those of the levels table. */
  readonly #given: Levels;

  private constructor(store: Store, levels: Levels, given: Levels = levels, baskets = new Baskets()) {
    this.#baskets = baskets;
    this.#store = store;
    this.#levels = levels;
    this.#given = given;
  }

  static of(dataset: Dataset): Market {
    const given = rowsOf(standardTables.levels, dataset.levels).map(({ date, ...row }) => ({
      ...row,
      day: date,
    }));
    return new Market(new Store(dataset), new Map(bySeries(given)));
  }

  /** The same market with calculated series, for the indices that depend on them. They hide given ones of their name. */
  withLevels(levels: Iterable<SeriesLevel>): Market {
    const all = [...levels];
    return new Market(
      this.#store,
      new Map([...this.#levels, ...bySeries(all)]),
      this.#given,
      this.#baskets.with(all),
    );
  }

  /** The same with only the baskets behind those levels. */
  withHoldings(levels: readonly SeriesLevel[]): Market {
    return new Market(this.#store, this.#levels, this.#given, this.#baskets.with(levels));
  }

  /** The same market, with a calculated series preceded by the levels table's earlier ones. Undefined if it has none. */
  withPast(series: string): Market | undefined {
    const { days = [], items = [] } = this.#levels.get(series) ?? {};
    const past = this.#given.get(series)?.items.filter(({ day }) => day < days[0]!) ?? [];
    if (past.length === 0) return undefined;
    const levels = new Map([...this.#levels, ...bySeries([...past, ...items])]);
    return new Market(this.#store, levels, this.#given, this.#baskets);
  }

  on(day: Day): MarketView {
    return new DayView(this.#store, this.#levels, this.#baskets, day);
  }

  get dataset(): Dataset {
    return this.#store.dataset;
  }

  get exchanges(): Exchanges {
    return this.#store.exchanges;
  }

  /** The day of the first close. */
  get firstDay(): Day | undefined {
    return this.#store.firstDay;
  }

  /** The day of the last close or, in a dataset without any, of the last given level. */
  get lastDay(): Day | undefined {
    const ends = [...this.#levels.values()].map(({ days }) => days.at(-1)!);
    return this.#store.lastDay ?? (ends.length > 0 ? Math.max(...ends) : undefined);
  }

  /** The fields that appear in the facts table. */
  fields(): readonly string[] {
    return this.#store.facts.fields();
  }

  /** Whether a field appears there, under this name or with other case and punctuation. */
  hasField(name: string): boolean {
    return this.#store.facts.spellings(name).length > 0;
  }

  /** The lists that appear in the members table. */
  lists(): readonly string[] {
    return [...this.#store.lists.keys()];
  }

  /** The names that appear in the rates table. */
  interestRates(): readonly string[] {
    return [...this.#store.interestRates.keys()];
  }

  /** The days on which a series has a level, oldest first. */
  levelDays(series: string): readonly Day[] {
    return this.#levels.get(series)?.days ?? [];
  }

  firstLevelDay(series: string): Day | undefined {
    return this.#levels.get(series)?.days[0];
  }

  /** The day from which another index's holdings are known. */
  firstHoldingsDay(index: string): Day | undefined {
    return this.#baskets.firstDay(index);
  }

  /** An index's decisions, oldest first, each with its place in the table. */
  decisions(index: string): ReadonlyMap<Decision, Place> {
    const table = this.dataset.decisions!;
    return new Map(
      this.#store
        .decisionsOf(index)
        .map(([at, row]) => [toDecision(row), placeOf(standardTables.decisions, table, at)] as const),
    );
  }
}
