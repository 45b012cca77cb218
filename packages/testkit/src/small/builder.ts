import {
  type ActionType,
  type CalendarOverride,
  type DayStatus,
  datasetFromRows,
  type DecisionType,
  Exchanges,
  formatDay,
  type InputRow,
  type InputTables,
  Market,
  parseDay,
  type TableSchema,
  weekdays,
} from "@indexwright/core";

/** ISO dates, both included. One that is left out is the market's own. */
export interface Period {
  readonly from?: string;
  readonly to?: string;
}

/** Columns of the securities table, and what else a security has throughout. */
export interface SecurityOptions {
  readonly exchange?: string;
  readonly currency?: string;
  readonly country?: string;
  readonly name?: string;
  readonly company?: string;
  readonly isin?: string;
  readonly listing_country?: string;
  readonly primary?: boolean;
  /** Its close on every closing day of its exchange. With null it has none until some are given. */
  readonly close?: number | null;
  readonly volume?: number;
  /** Known from the market's first day. */
  readonly facts?: InputRow;
}

/** The market's period, and the defaults of its securities. */
export type SmallMarketOptions = Required<Period> & SecurityOptions;

type Quote = number | null | { readonly close: number; readonly volume: number };

const DEFAULTS = { exchange: "XNYS", currency: "USD", country: "US", close: 100, volume: 1_000_000 };

/** Collects the rows of a market that is small enough to work by hand. A later close or rate replaces an earlier. */
export class SmallMarket {
  readonly #period: Required<Period>;
  readonly #defaults: SecurityOptions;
  readonly #securities = new Map<string, { exchange: string; volume: number }>();
  readonly #quotes: { id: string; when: Period | string; quote: Quote }[] = [];
  readonly #rates = new Map<string, InputRow>();
  readonly #rows: Record<string, InputRow[]> = { securities: [], actions: [], withholding: [] };

  constructor({ from, to, ...defaults }: SmallMarketOptions) {
    if (parseDay(to) < parseDay(from)) throw new RangeError(`The market ends on ${to}, before ${from}.`);
    this.#period = { from, to };
    this.#defaults = defaults;
  }

  /** Adds one security, or several that are alike. */
  security(ids: string | readonly string[], options: SecurityOptions = {}): this {
    const { close, volume, facts, ...columns } = { ...DEFAULTS, ...this.#defaults, ...options };
    for (const id of [ids].flat()) {
      if (this.#securities.has(id)) throw new RangeError(`The market already has the security ${id}.`);
      this.#securities.set(id, { exchange: columns.exchange, volume });
      this.rows("securities", [{ id, ...columns }]).flat(id, close);
      if (facts) this.facts(id, { ...this.#defaults.facts, ...facts });
    }
    return this;
  }

  /** One close on every closing day of a period. With null, none. */
  flat(id: string, quote: Quote, period: Period = {}): this {
    if (!this.#securities.has(id)) throw new RangeError(`Add the security ${id} before its closes.`);
    this.#quotes.push({ id, when: period, quote });
    return this;
  }

  /** Closes by ISO date, whether or not the exchange is open. With null, none on that day. */
  closes(id: string, quotes: Readonly<Record<string, Quote>>): this {
    if (!this.#securities.has(id)) throw new RangeError(`Add the security ${id} before its closes.`);
    for (const [when, quote] of Object.entries(quotes)) this.#quotes.push({ id, when, quote });
    return this;
  }

  /** `terms` are the other columns of the actions table. Closes stay as they are given. */
  action(id: string, exDate: string, type: ActionType, terms: InputRow = {}): this {
    return this.rows("actions", [{ id, ex_date: exDate, type, ...terms }]);
  }

  /** One rate on every weekday of a period: 1 base = spot × quote. With null, none. */
  fx(base: string, quote: string, spot: number | null, options: Period & { forward?: number } = {}): this {
    const { from = this.#period.from, to = this.#period.to, forward } = options;
    for (const date of weekdays.between(parseDay(from) - 1, parseDay(to)).map(formatDay)) {
      const key = `${base} ${quote} ${date}`;
      if (spot === null) this.#rates.delete(key);
      else this.#rates.set(key, { date, base, quote, spot, forward_1m: forward });
    }
    return this;
  }

  withholding(country: string, rate: number, from = this.#period.from): this {
    return this.rows("withholding", [{ country, from, rate }]);
  }

  /** Values by field, known from `date`. */
  facts(id: string, values: InputRow, date = this.#period.from): this {
    const rows = Object.entries(values).map(([field, value]) => ({ date, id, field, value }));
    return this.rows("facts", rows);
  }

  members(list: string, ids: readonly string[], { from = this.#period.from, to }: Period = {}): this {
    return this.rows(
      "members",
      ids.map((id) => ({ list, id, from, to })),
    );
  }

  /** `terms` are the other columns of the decisions table. */
  decision(index: string, date: string, type: DecisionType, terms: InputRow = {}): this {
    return this.rows("decisions", [
      { index, date, type, reason: "A test", approved_by: "Index Committee", ...terms },
    ]);
  }

  /** Adds rows to any table, a plugin's own included. Dates are ISO text. */
  rows(table: string, rows: readonly InputRow[]): this {
    this.#rows[table] = (this.#rows[table] ?? []).concat(rows);
    return this;
  }

  get tables(): InputTables {
    const { prices = [], fx = [] } = this.#rows;
    return { ...this.#rows, prices: [...this.#prices(), ...prices], fx: [...this.#rates.values(), ...fx] };
  }

  /** For tests of one stage, which take a view such as `market.on(day)`. */
  build(pluginTables: readonly TableSchema[] = []): Market {
    return Market.of(datasetFromRows(this.tables, pluginTables));
  }

  #prices(): Iterable<InputRow> {
    const exchanges = new Exchanges(this.#rows.calendars?.map(toOverride));
    const rows = new Map<string, InputRow>();
    for (const { id, when, quote } of this.#quotes) {
      const { exchange, volume } = this.#securities.get(id)!;
      const { from = this.#period.from, to = this.#period.to } = typeof when === "string" ? {} : when;
      const dates =
        typeof when === "string"
          ? [when]
          : exchanges
              .closingDays(exchange)
              .between(parseDay(from) - 1, parseDay(to))
              .map(formatDay);
      for (const date of dates) {
        if (quote === null) rows.delete(date + id);
        else
          rows.set(date + id, {
            date,
            id,
            ...(typeof quote === "number" ? { close: quote, volume } : quote),
          });
      }
    }
    return rows.values();
  }
}

function toOverride({ exchange, date, status }: InputRow): CalendarOverride {
  return { exchange: String(exchange), date: parseDay(String(date)), status: status as DayStatus };
}

/**
 * A market to fill by hand. By default a security is American, and closes at 100 on each closing day in New York.
 *
 * @example
 * ```ts
 * const market = smallMarket({ from: "2021-03-01", to: "2021-03-31" })
 *   .security(["A", "B"])
 *   .action("A", "2021-03-10", "split", { ratio: 2 })
 *   .flat("A", 50, { from: "2021-03-10" });
 * ```
 */
export function smallMarket(options: SmallMarketOptions): SmallMarket {
  return new SmallMarket(options);
}
