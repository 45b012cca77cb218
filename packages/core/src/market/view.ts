import type { Day, Exchanges } from "@indexwright/calendars";
import type { Action, Adjustment, Decimal, Exit, PriceEffect } from "@indexwright/corporate-actions";
import type { TableSchema } from "../tables/schema.js";

export interface Security {
  readonly id: string;
  readonly name: string;
  /** A MIC. */
  readonly exchange: string;
  /** Of its quotes. */
  readonly currency: string;
  /** Its domicile, which sets the withholding tax. */
  readonly country: string;
  readonly listingCountry: string | undefined;
  /** Groups share classes. By default the id. */
  readonly company: string;
  /** False for a secondary line, such as a depositary receipt. */
  readonly primary: boolean;
  readonly isin: string | undefined;
  /** The id that it goes on under, once its rename has gone ex. */
  readonly renamedTo?: string;
}

/** A figure for each security, or undefined where an input is missing. */
export type Measure<Value = number> = (id: string) => Value | undefined;

/** A security's closes as traded, oldest first. */
export interface Closes {
  readonly days: Int32Array;
  readonly closes: Float64Array;
}

export interface Shares {
  readonly id: string;
  /** Decimal text. */
  readonly shares: string;
}

export interface DatedValue {
  readonly day: Day;
  readonly value: Decimal;
}

export interface DatedLevel extends DatedValue {
  /** Set if it was published with that status. */
  readonly estimated?: true;
}

/** A spot rate and the one-month forward of the same day. */
export interface ForwardQuote {
  readonly day: Day;
  readonly spot: Decimal;
  readonly forward: Decimal;
}

/**
 * The market as it was known at the close of one day. No method reaches past that day.
 * A window given by `after` is (after, day]. docs/calculation.md defines each measure.
 */
export interface MarketView {
  readonly day: Day;
  /** Calendars are published ahead, so these do reach past the day. */
  readonly exchanges: Exchanges;

  /** The view of this or an earlier day. It keeps this view's ids, and answers for a renamed security as it was then. */
  on(day: Day): MarketView;

  /** The ids of the securities that have had a close, in code point order. */
  ids(): readonly string[];
  has(id: string): boolean;
  security(id: string): Security;
  /** The ids on a list of the members table. */
  members(list: string): readonly string[];
  /** A table's rows that are dated in the window, or all so far, oldest first. */
  rows<Row>(table: TableSchema<Row>, after?: Day): readonly Row[];

  /** A field of the facts table. A value that is not of the type asked for is an error. */
  number(field: string): Measure;
  text(field: string): Measure<string>;
  flag(field: string): Measure<boolean>;

  lastCloseDay(id: string): Day | undefined;
  closes(id: string, after: Day): Closes;
  /** The last close, taken through every action that has gone ex since. */
  price(id: string): number | undefined;
  exactPrice(id: string): Decimal | undefined;

  /** The actions that went ex in the window, of one security or of all, in the order in which they apply. */
  actions(after: Day, id?: string): readonly Action[];
  /** The security's exit, if one has gone ex. */
  exit(id: string): Exit | undefined;
  /** What an action that has gone ex does to `price`. Undefined for an offer that nobody takes up. */
  effect(action: Adjustment, price: Decimal): PriceEffect | undefined;
  withholding(country: string): Decimal;

  /** Units of `to` for one of `from`, by the freshest route. With `places`, rounded in the direction that is at least 1. */
  rate(from: string, to: string, places?: number): number;
  exactRate(from: string, to: string, places?: number): DatedValue;
  /** The last day's quote that has both a spot rate and a forward. A pair without any is crossed through EUR or USD. */
  forward(base: string, quote: string): ForwardQuote | undefined;
  /** The last published level of another index's series. */
  level(series: string): DatedLevel | undefined;
  /** The last value of a name in the rates table, as a fraction a year. None is an error. */
  interestRate(name: string): DatedValue;
  /** What a parent or a calculated underlying holds after the day's close and any rebalance, by its id or a series' name. */
  holdings(index: string): readonly Shares[];

  /** Shares outstanding, restated for the actions gone ex since the figure's date. */
  sharesOutstanding(): Measure;
  /** By how much the actions in the window multiplied the shares outstanding. */
  shareGrowth(after: Day): Measure;
  marketCap(currency: string): Measure;
  freeFloatMarketCap(currency: string): Measure;
  /** Average daily value traded, over the days with a close. */
  adv(after: Day, currency: string): Measure;
  /** Average daily value traded, over the full days of the security's exchange, traded or not. */
  advOverFullDays(after: Day, currency: string): Measure;
  /** Annualised, from the log returns of adjusted closes. */
  volatility(after: Day): Measure;
  /** Of the price adjusted for all actions but dividends. 0.1 is a rise by a tenth. */
  priceReturn(after: Day): Measure;
  /** The window's gross dividends, restated for share ratios, over today's price. */
  dividendYield(after: Day): Measure;
  /** The sum of the window's gross dividends, each over the price on the day before its ex-date. */
  realisedDividendYield(after: Day): Measure;
}
