import { type Day, type Exchanges, formatDay } from "@indexwright/calendars";
import {
  type Action,
  type Adjustment,
  Decimal,
  type Exit,
  isDividend,
  type PriceEffect,
} from "@indexwright/corporate-actions";
import { countUpTo } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { TableSchema } from "../tables/schema.js";
import { standardTables } from "../tables/standard.js";
import { freeFloatMarketCap, marketCap, sharesOutstanding } from "./capitalisation.js";
import { type FactType, FLAG, NUMBER, TEXT } from "./facts.js";
import type { Baskets } from "./holdings.js";
import { adv, advOverFullDays } from "./liquidity.js";
import type { Listing } from "./listing.js";
import * as measures from "./measures.js";
import { type Dated, NOT_MEASURED, type SeriesLevel, type Store, within } from "./store.js";
import type {
  Closes,
  DatedLevel,
  DatedValue,
  ForwardQuote,
  MarketView,
  Measure,
  Security,
  Shares,
} from "./view.js";

/** An average may miss this many days at the start of its window, as they can all be holidays. */
const HOLIDAY_SLACK = 7;

export class DayView implements MarketView {
  readonly #store: Store;
  readonly #levels: ReadonlyMap<string, Dated<SeriesLevel>>;
  readonly #baskets: Baskets;
  readonly #day: Day;
  /** The day whose ids it answers to: its own, or that of the later view that it was reached from. */
  readonly #named: Day;

  constructor(
    store: Store,
    levels: ReadonlyMap<string, Dated<SeriesLevel>>,
    baskets: Baskets,
    day: Day,
    named: Day = day,
  ) {
    this.#store = store;
    this.#levels = levels;
    this.#baskets = baskets;
    this.#day = day;
    this.#named = named;
  }

  /**
   * Each security's close of the view's very day, or NaN. `ids` must not change. A view that a plugin has wrapped or
   * altered may have prices of its own, so all are NaN for that, and it has to be asked one by one.
   */
  static closesOf(view: MarketView, ids: readonly string[]): number[] {
    const stock = DayView.prototype;
    if (!(#store in view) || view.price !== stock.price || view.lastCloseDay !== stock.lastCloseDay)
      return ids.map(() => NaN);
    const closes: number[] = [];
    for (const each of view.#store.listingsOf(ids)) {
      const listing = view.#then(each);
      const at = listing.closeAt(view.#day);
      closes.push(at >= 0 && listing.days[at] === view.#day ? listing.closes[at]! : NaN);
    }
    return closes;
  }

  get day(): Day {
    return this.#day;
  }

  get exchanges(): Exchanges {
    return this.#store.exchanges;
  }

  on(day: Day): MarketView {
    this.#refuseFuture(day);
    return new DayView(this.#store, this.#levels, this.#baskets, day, this.#named);
  }

  ids(): readonly string[] {
    const ids: string[] = [];
    const former = new Set(within(this.#store.renames, -Infinity, this.#named).map(({ id }) => id));
    for (const listing of this.#store.listings.values()) {
      if (former.size > 0 && former.has(listing.id)) continue;
      const { firstCloseDay } = this.#then(listing);
      if (firstCloseDay !== undefined && firstCloseDay <= this.#day) ids.push(listing.id);
    }
    return ids;
  }

  has(id: string): boolean {
    return this.#store.find(id) !== undefined;
  }

  security(id: string): Security {
    return this.#listing(id).on(this.#day);
  }

  members(list: string): readonly string[] {
    const rows = this.#store.lists.get(list) ?? [];
    const ids = new Set<string>();
    for (const { id, from, to } of rows) {
      if (this.#day < from || (to !== undefined && to < this.#day)) continue;
      const current = this.#currentId(id);
      // A later row under the new id takes over, so that its end is the membership's.
      const isTakenOver =
        current !== id && rows.some((row) => row.id === current && from <= row.from && row.from <= this.#day);
      if (!isTakenOver) ids.add(current);
    }
    return [...ids];
  }

  rows<Row>(table: TableSchema<Row>, after = -Infinity): readonly Row[] {
    // Plugins declared tables named rates before there was a standard one.
    if (Object.hasOwn(standardTables, table.name) && table.name !== "rates") {
      const problem = `The rows of the standard table ${table.name} can tell of later days, so a view does not give them.`;
      throw new IndexwrightError("plugin", problem, "Use the view's own methods for it.");
    }
    return within(
      this.#store.rows(table, this.#named, (id) => this.#currentId(id)),
      after,
      this.#day,
    );
  }

  number(field: string): Measure {
    return this.#fact(field, NUMBER);
  }

  text(field: string): Measure<string> {
    return this.#fact(field, TEXT);
  }

  flag(field: string): Measure<boolean> {
    return this.#fact(field, FLAG);
  }

  lastCloseDay(id: string): Day | undefined {
    const listing = this.#listing(id);
    return listing.days[listing.closeAt(this.#day)];
  }

  closes(id: string, after: Day): Closes {
    const { days, closes } = this.#listing(id);
    const [from, to] = [countUpTo(days, after), countUpTo(days, this.#day)];
    return { days: days.slice(from, to), closes: closes.slice(from, to) };
  }

  price(id: string): number | undefined {
    return this.#store.pricing.price(this.#listing(id), this.#day);
  }

  exactPrice(id: string): Decimal | undefined {
    return this.#store.pricing.exactPrice(this.#listing(id), this.#day);
  }

  actions(after: Day, id?: string): readonly Action[] {
    const listing = id === undefined ? undefined : this.#listing(id);
    const all = listing ? { days: listing.exDates, items: listing.actions } : this.#store.actions;
    return within(all, after, this.#day).map((action) =>
      isDividend(action) && action.confirmed && action.confirmed.on > this.#day
        ? { ...action, confirmed: undefined }
        : action,
    );
  }

  exit(id: string): Exit | undefined {
    const { exit } = this.#listing(id);
    return exit && exit.exDate <= this.#day ? exit : undefined;
  }

  effect(action: Adjustment, price: Decimal): PriceEffect | undefined {
    this.#refuseFuture(action.exDate);
    return this.#store.pricing.effect(action, price);
  }

  withholding(country: string): Decimal {
    return this.#store.withholding(country, this.#day);
  }

  rate(from: string, to: string, places?: number): number {
    return from === to ? 1 : this.#store.rates.daily(from, to, places).on(this.#day);
  }

  exactRate(from: string, to: string, places?: number): DatedValue {
    return this.#store.rates.exact(from, to, this.#day, places);
  }

  forward(base: string, quote: string): ForwardQuote | undefined {
    return this.#store.rates.forward(base, quote, this.#day);
  }

  level(series: string): DatedLevel | undefined {
    const levels = this.#levels.get(series);
    const last = levels?.items[countUpTo(levels.days, this.#day) - 1];
    if (!last) return undefined;
    const isEstimated = last.status?.toLowerCase() === "estimated";
    return { day: last.day, value: new Decimal(last.level), ...(isEstimated && { estimated: true }) };
  }

  interestRate(name: string): DatedValue {
    return this.#store.interestRate(name, this.#day);
  }

  holdings(index: string): readonly Shares[] {
    return this.#baskets
      .on(index, this.#day, this.#store.dataset)
      .map(({ id, shares }) => ({ id: this.#currentId(id), shares }));
  }

  sharesOutstanding(): Measure {
    const sharesOf = sharesOutstanding(this.#store, this.#day);
    return (id) => sharesOf(this.#listing(id));
  }

  shareGrowth(after: Day): Measure {
    return (id) =>
      measures.growth(this.#store.pricing, this.#listing(id), { after, day: this.#day }, "shares");
  }

  marketCap(currency: string): Measure {
    const capOf = marketCap(this.#store, this.#day, (from) => this.rate(from, currency));
    return this.#measure(`cap ${currency}`, capOf);
  }

  freeFloatMarketCap(currency: string): Measure {
    const capOf = freeFloatMarketCap(this.#store, this.#day, (from) => this.rate(from, currency));
    return this.#measure(`free float ${currency}`, capOf);
  }

  adv(after: Day, currency: string): Measure {
    const window = this.#window("Average daily value traded", after, HOLIDAY_SLACK);
    return this.#measure(`adv ${after} ${currency}`, adv(this.#store, window, currency));
  }

  advOverFullDays(after: Day, currency: string): Measure {
    const window = this.#window("Average daily value traded", after, HOLIDAY_SLACK);
    return this.#measure(`full-day adv ${after} ${currency}`, advOverFullDays(this.#store, window, currency));
  }

  volatility(after: Day): Measure {
    const window = this.#window("Volatility", after, 0);
    return this.#measure(`volatility ${after}`, (listing) =>
      measures.volatility(this.#store.pricing, listing, window),
    );
  }

  priceReturn(after: Day): Measure {
    const window = this.#window("A return", after, 0);
    return (id) => measures.priceReturn(this.#store.pricing, this.#listing(id), window);
  }

  dividendYield(after: Day): Measure {
    const window = { after, day: this.#day };
    return this.#measure(`yield ${after}`, (listing) =>
      measures.dividendYield(this.#store.pricing, listing, window),
    );
  }

  realisedDividendYield(after: Day): Measure {
    const window = this.#window("A realised dividend yield", after, HOLIDAY_SLACK);
    return this.#measure(`realised yield ${after}`, (listing) =>
      measures.realisedDividendYield(this.#store.pricing, listing, window),
    );
  }

  #listing(id: string): Listing {
    return this.#then(this.#store.listing(id));
  }

  #then(listing: Listing): Listing {
    return listing.continuation ? listing.knownOn(this.#named).tradedOn(this.#day) : listing;
  }

  #currentId(id: string): string {
    if (this.#store.renames.days.length === 0) return id;
    const renamedTo = this.#store.listings.get(id)?.knownOn(this.#named).on(this.#named).renamedTo;
    return renamedTo === undefined ? id : this.#currentId(renamedTo);
  }

  #fact<Value>(field: string, type: FactType<Value>): Measure<Value> {
    const valueOf = this.#store.facts.values(field, type);
    return (id) => {
      const listing = this.#store.find(id);
      return listing && valueOf(this.#then(listing), this.#day);
    };
  }

  /** Calculates each security's value once. */
  #measure(key: string, calculate: measures.OfListing): Measure {
    const values = this.#store.measured(`${this.#day} ${key}`);
    return (id) => {
      const listing = this.#listing(id);
      let value = values[listing.position]!;
      if (value === NOT_MEASURED) value = values[listing.position] = calculate(listing) ?? NaN;
      return Number.isNaN(value) ? undefined : value;
    };
  }

  /** Refuses a window that begins before the data, which would otherwise give a plausible and wrong figure. */
  #window(measure: string, after: Day, slack: number): measures.Window {
    const { firstDay } = this.#store;
    if (firstDay !== undefined && firstDay <= after + slack) return { after, day: this.#day };
    throw new IndexwrightError(
      "short-history",
      `${measure} needs closes from ${formatDay(after)} to ${formatDay(this.#day)}, but ` +
        (firstDay === undefined ? "there are none." : `the prices begin on ${formatDay(firstDay)}.`),
      "Add the earlier prices.",
    );
  }

  #refuseFuture(day: Day): void {
    if (day <= this.#day) return;
    const problem = `A view that ends on ${formatDay(this.#day)} was asked about ${formatDay(day)}.`;
    throw new IndexwrightError("plugin", problem, "A calculation cannot look ahead.");
  }
}
