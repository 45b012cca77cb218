import { type Day, Exchanges, formatDay } from "@indexwright/calendars";
import { type Action, compareActions, Decimal, isExit, type Rename } from "@indexwright/corporate-actions";
import { countUpTo, groupBy, remember } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import { similarName } from "../names.js";
import type { toDecision } from "../tables/decisions.js";
import type { TableSchema } from "../tables/schema.js";
import { standardTables } from "../tables/standard.js";
import { type Dataset, rowsOf } from "../tables/table.js";
import { Facts } from "./facts.js";
import type { BasketChange } from "./holdings.js";
import type { Listing } from "./listing.js";
import { Pricing } from "./pricing.js";
import { Rates } from "./rates.js";
import { readListings } from "./read-listings.js";
import { joinRenamed } from "./renames.js";
import type { DatedValue } from "./view.js";

/** A published level, as another index reads it. */
export interface SeriesLevel {
  readonly series: string;
  readonly day: Day;
  readonly level: string | number;
  /** Only `estimated` has an effect. */
  readonly status?: string;
  /** Set on a day that changed the basket behind it. */
  readonly basket?: BasketChange;
}

/** Items in date order, with their days beside them to search in. */
export interface Dated<Item> {
  readonly days: readonly Day[];
  readonly items: readonly Item[];
}

/** What `measured` holds for a security until a view fills its value in. One that has no value gets NaN. */
export const NOT_MEASURED: number = Infinity;

/** A row of the decisions table, after its position. */
type NumberedDecision = readonly [number, Parameters<typeof toDecision>[0]];

function dated<Item>(items: readonly Item[], dayOf: (item: Item) => Day): Dated<Item> {
  return { items, days: items.map(dayOf) };
}

export function within<Item>({ days, items }: Dated<Item>, after: Day, through: Day): Item[] {
  return items.slice(countUpTo(days, after), countUpTo(days, through));
}

/** A dataset, indexed for look-ups by security and day. It sees all of history, so plugins never get it. */
export class Store {
  readonly exchanges: Exchanges;
  readonly listings: ReadonlyMap<string, Listing>;
  readonly rates: Rates;
  readonly facts: Facts;
  readonly pricing: Pricing;
  readonly actions: Dated<Action>;
  readonly renames: Dated<Rename>;
  /** Of the closes. */
  readonly firstDay: Day | undefined;
  readonly lastDay: Day | undefined;
  readonly lists: ReadonlyMap<string, readonly { id: string; from: Day; to?: Day }[]>;
  readonly interestRates: ReadonlyMap<string, Dated<{ date: Day; rate: number }>>;
  readonly #withholding: ReadonlyMap<string, readonly { from: Day; rate: number }[]>;
  #decisions: ReadonlyMap<string, readonly NumberedDecision[]> | undefined;
  readonly #rows = new Map<TableSchema<never>, Dated<unknown>>();
  readonly #measures = new Map<string, Float64Array>();
  readonly #listingsOfIds = new WeakMap<readonly string[], readonly Listing[]>();
  #lastFound: Listing | undefined;
  /** Of each table, the rows under the ids that the first `count` renames leave. */
  readonly #renamedRows = new Map<TableSchema<never>, { count: number; rows: Dated<unknown> }>();

  constructor(readonly dataset: Dataset) {
    this.exchanges = new Exchanges(rowsOf(standardTables.calendars, dataset.calendars));
    this.rates = new Rates(dataset.fx);
    this.listings = readListings(dataset, this.rates);
    this.renames = dated(joinRenamed(this.listings), ({ exDate }) => exDate);
    this.facts = new Facts(dataset.facts, this.listings);
    this.pricing = new Pricing(this.listings, this.rates, dataset.actions);
    const listings = [...this.listings.values()];
    // On the day of a rename the old id's actions come first, then the new id's, and exits last as always.
    const arrivals = new Map(this.renames.items.map(({ newId, exDate }) => [newId, exDate]));
    const turn = (action: Action): number =>
      isExit(action) ? 2 : Number(arrivals.get(action.id) === action.exDate);
    const byDay = groupBy(
      listings.flatMap(({ actions }) => actions),
      ({ exDate }) => exDate,
    );
    this.actions = dated(
      [...byDay]
        .sort(([a], [b]) => a - b)
        .flatMap(([, actions]) => actions.sort((a, b) => turn(a) - turn(b) || compareActions(a, b))),
      ({ exDate }) => exDate,
    );
    for (const { days } of listings.filter((listing) => listing.days.length > 0)) {
      this.firstDay = Math.min(this.firstDay ?? Infinity, days[0]!);
      this.lastDay = Math.max(this.lastDay ?? -Infinity, days.at(-1)!);
    }
    // Look-ups are quickest with the very string that a listing is known by.
    const memberships = rowsOf(standardTables.members, dataset.members).map(({ list, id, from, to }) => ({
      list,
      id: this.listings.get(id)?.id ?? id,
      from,
      to,
    }));
    this.lists = groupBy(memberships, ({ list }) => list);
    const byName = groupBy(rowsOf(standardTables.rates, dataset.rates), ({ name }) => name);
    this.interestRates = new Map([...byName].map(([name, rows]) => [name, dated(rows, ({ date }) => date)]));
    this.#withholding = groupBy(
      rowsOf(standardTables.withholding, dataset.withholding),
      ({ country }) => country,
    );
  }

  /** A rule mostly asks several things about one security, and goes on to the one that the rule before it did. */
  find(id: string): Listing | undefined {
    const last = this.#lastFound;
    if (last?.id === id) return last;
    const found = last?.follower?.id === id ? last.follower : this.listings.get(id);
    if (last) last.follower = found;
    return (this.#lastFound = found);
  }

  /** Looked up once for each array, which must not change. */
  listingsOf(ids: readonly string[]): readonly Listing[] {
    let listings = this.#listingsOfIds.get(ids);
    if (!listings) this.#listingsOfIds.set(ids, (listings = ids.map((id) => this.listing(id))));
    return listings;
  }

  listing(id: string): Listing {
    const listing = this.find(id);
    if (listing) return listing;
    const similar = similarName(id, this.listings.keys());
    const remedy = `Add it, or correct the id${similar === undefined ? "" : ` (the nearest is ${similar})`}.`;
    throw new IndexwrightError("missing-data", "It is not in the securities table.", remedy, { id });
  }

  decisionsOf(index: string): readonly NumberedDecision[] {
    this.#decisions ??= groupBy(
      rowsOf(standardTables.decisions, this.dataset.decisions).entries(),
      ([, row]) => row.index,
    );
    return this.#decisions.get(index) ?? [];
  }

  withholding(country: string, day: Day): Decimal {
    const row = this.#withholding.get(country)?.findLast(({ from }) => from <= day);
    if (row) return new Decimal(row.rate);
    throw new IndexwrightError(
      "missing-data",
      `There is no withholding rate for ${country} on ${formatDay(day)}.`,
      `Add a row for ${country} to the withholding table, from that day or earlier, with a rate of 0 if there is no tax.`,
    );
  }

  interestRate(name: string, day: Day): DatedValue {
    const rates = this.interestRates.get(name);
    const row = rates?.items[countUpTo(rates.days, day) - 1];
    if (row) return { day: row.date, value: new Decimal(row.rate) };
    throw new IndexwrightError(
      "missing-data",
      `The rate ${name} has no value on or before ${formatDay(day)}.`,
      "Add one to the rates table.",
    );
  }

  /** The rows of a plugin's table, with those of a renamed security under its id of `day`. */
  rows<Row>(schema: TableSchema<Row>, day: Day, currentId: (id: string) => string): Dated<Row> {
    const given = this.#givenRows(schema);
    const count = countUpTo(this.renames.days, day);
    if (count === 0 || !schema.columns.some(({ name, kind }) => name === "id" && kind === "text"))
      return given;
    if (this.#renamedRows.get(schema)?.count !== count) {
      // Every row is new, as plugins keep what they derive from a table by the identity of a row.
      const items = (given.items as readonly { id?: string }[]).map((row) => ({
        ...row,
        ...(row.id && { id: currentId(row.id) }),
      }));
      this.#renamedRows.set(schema, { count, rows: { days: given.days, items } });
    }
    return this.#renamedRows.get(schema)!.rows as Dated<Row>;
  }

  /** Undated rows count as known from the start. */
  #givenRows<Row>(schema: TableSchema<Row>): Dated<Row> {
    return remember(this.#rows, schema, () => {
      const dayOf = (row: Row): Day =>
        (row as Record<string, Day>)[schema.datedBy ?? ""] ?? -Number.MAX_VALUE;
      const rows = rowsOf(schema, this.dataset[schema.name]).sort((a, b) => dayOf(a) - dayOf(b));
      return dated(rows, dayOf);
    }) as Dated<Row>;
  }

  /** By position, the values that a measure has come to so far, for all the indices that ask under the same key. */
  measured(key: string): Float64Array {
    return remember(this.#measures, key, () => new Float64Array(this.listings.size).fill(NOT_MEASURED));
  }
}
