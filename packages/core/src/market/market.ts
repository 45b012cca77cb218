import type { Day, Exchanges } from "@indexwright/calendars";
import { groupBy } from "../collections.js";
import type { Place } from "../errors.js";
import { type Decision, toDecision } from "../tables/decisions.js";
import { standardTables } from "../tables/standard.js";
import { type Dataset, placeOf, rowsOf } from "../tables/table.js";
import { DayView } from "./day-view.js";
import { type BasketChange, Baskets } from "./holdings.js";
import { type Dated, Store } from "./store.js";
import type { MarketView } from "./view.js";

/** A published level, as another index reads it. */
export interface SeriesLevel {
  readonly series: string;
  readonly day: Day;
  readonly level: string | number;
  /** Set on a day that changed the basket behind it. */
  readonly basket?: BasketChange;
}

function bySeries(levels: Iterable<SeriesLevel>): [string, Dated<string | number>][] {
  return [...groupBy(levels, ({ series }) => series)].map(([series, rows]) => {
    rows.sort((a, b) => a.day - b.day);
    return [series, { days: rows.map(({ day }) => day), items: rows.map(({ level }) => level) }];
  });
}

/** A whole dataset, ready to calculate on. Plugins see it only through the view of one day. */
export class Market {
  readonly #store: Store;
  readonly #levels: ReadonlyMap<string, Dated<string | number>>;
  readonly #baskets: Baskets;

  private constructor(
    store: Store,
    levels: ReadonlyMap<string, Dated<string | number>>,
    baskets = new Baskets(),
  ) {
    this.#baskets = baskets;
    this.#store = store;
    this.#levels = levels;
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
    return new Market(this.#store, new Map([...this.#levels, ...bySeries(all)]), this.#baskets.with(all));
  }

  /** The same with only the baskets behind those levels. */
  withHoldings(levels: readonly SeriesLevel[]): Market {
    return new Market(this.#store, this.#levels, this.#baskets.with(levels));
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

  firstLevelDay(series: string): Day | undefined {
    return this.#levels.get(series)?.days[0];
  }

  /** An index's decisions, oldest first, each with its place in the table. */
  decisions(index: string): ReadonlyMap<Decision, Place> {
    const table = this.dataset.decisions;
    return new Map(
      rowsOf(standardTables.decisions, table).flatMap((row, at) =>
        row.index === index
          ? [[toDecision(row), placeOf(standardTables.decisions, table!, at)] as const]
          : [],
      ),
    );
  }
}
