import type { Day, Decimal, Market } from "@indexwright/core";
import {
  countUpTo,
  numbers,
  prepareTable,
  Rates,
  rowAt,
  rowsOf,
  runsOf,
  standardTables,
  type Table,
  tableFromRows,
  wholeNumbers,
} from "@indexwright/core/host";
import type { RateTick } from "./tick.js";

type Quote = { readonly base: string; readonly quote: string; readonly date: Day; readonly spot: number };

function closingQuotes({ dataset: { fx } }: Market, day: Day): Quote[] {
  const quotes: Quote[] = [];
  for (const [, start, end] of runsOf(fx?.columns.base)) {
    for (const [, from, to] of runsOf(fx!.columns.quote, start, end)) {
      const known = countUpTo(wholeNumbers(fx!, "date")!.subarray(from, to), day);
      if (known > 0) quotes.push(rowAt(standardTables.fx, fx!, from + known - 1));
    }
  }
  return quotes;
}

/**
 * The last quote of each pair: the closing one until a tick comes. The engine's own `Rates` chooses the route,
 * so that ticks equal to the closing rates give the closing level.
 */
export class LiveRates {
  /** Ticks count as quotes of this day, and so as fresher than any close. */
  readonly #day: Day;
  readonly #instants = new Map<string, number>();
  #table: Table;
  #rows: ReadonlyMap<string, number> = new Map();
  #rates: Rates | undefined;

  constructor(market: Market, closed: Day) {
    this.#day = closed + 1;
    this.#table = this.#tableOf(closingQuotes(market, closed));
  }

  /** Returns false for a tick that a later one has overtaken. */
  set({ base, quote, spot, instant }: RateTick): boolean {
    const pair = base + quote;
    if (instant < (this.#instants.get(pair) ?? -Infinity)) return false;
    this.#instants.set(pair, instant);
    const row = this.#rows.get(pair);
    if (row === undefined) {
      this.#table = this.#tableOf([
        ...rowsOf(standardTables.fx, this.#table),
        { base, quote, spot, date: this.#day },
      ]);
    } else {
      numbers(this.#table, "spot")![row] = spot;
      wholeNumbers(this.#table, "date")![row] = this.#day;
    }
    this.#rates = undefined;
    return true;
  }

  exact(from: string, to: string, places?: number): Decimal {
    return (this.#rates ??= new Rates(this.#table)).exact(from, to, this.#day, places).value;
  }

  /** The same as a double, without decimal arithmetic unless the rounding is in doubt. */
  rough(from: string, to: string, places?: number): number {
    return (this.#rates ??= new Rates(this.#table)).daily(from, to, places).on(this.#day);
  }

  #tableOf(quotes: readonly Quote[]): Table {
    const { table } = prepareTable(standardTables.fx, tableFromRows(standardTables.fx, quotes));
    this.#rows = new Map(rowsOf(standardTables.fx, table).map(({ base, quote }, row) => [base + quote, row]));
    return table;
  }
}
