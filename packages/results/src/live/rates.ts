import type { Day, Decimal, Market } from "@indexwright/core";
import {
  countUpTo,
  majorUnit,
  numbers,
  prepareTable,
  quotedPairs,
  Rates,
  rowAt,
  rowsOf,
  standardTables,
  type Table,
  tableFromRows,
} from "@indexwright/core/host";
import type { RateTick } from "./tick.js";

type Quote = Pick<RateTick, "base" | "quote" | "spot" | "unit"> & { readonly date: Day };

function closingQuotes({ dataset: { fx } }: Market, day: Day): Quote[] {
  return quotedPairs(fx).flatMap(({ days, firstRow }) => {
    const known = countUpTo(days, day);
    return known > 0 ? [rowAt(standardTables.fx, fx!, firstRow + known - 1)] : [];
  });
}

/** A pair is the same in whichever units it is quoted. */
function pairOf({ base, quote }: Pick<Quote, "base" | "quote">): string {
  return majorUnit(base)[0] + majorUnit(quote)[0];
}

/**
 * The last quote of each pair: the closing one until a tick comes. The engine's own `Rates` chooses the route,
 * so that ticks equal to the closing rates give the closing level.
 */
export class LiveRates {
  /** Ticks count as quotes of this day, and so as fresher than any close. */
  readonly #day: Day;
  readonly #lastTicks = new Map<string, { readonly name: string; readonly instant: number }>();
  #table: Table;
  #rows: ReadonlyMap<string, number> = new Map();
  #rates: Rates | undefined;

  constructor(market: Market, closed: Day) {
    this.#day = closed + 1;
    this.#table = this.#tableOf(closingQuotes(market, closed));
  }

  /** Returns false for a tick that a later one has overtaken. */
  set({ base, quote, spot, unit = 1, instant }: RateTick): boolean {
    const pair = pairOf({ base, quote });
    const last = this.#lastTicks.get(pair);
    if (last && instant < last.instant) return false;
    const name = base + quote;
    this.#lastTicks.set(pair, { name, instant });
    if (last?.name === name) {
      const row = this.#rows.get(name)!;
      numbers(this.#table, "spot")![row] = spot;
      numbers(this.#table, "unit")![row] = unit;
    } else {
      const others = rowsOf(standardTables.fx, this.#table).filter((each) => pairOf(each) !== pair);
      this.#table = this.#tableOf([...others, { base, quote, spot, unit, date: this.#day }]);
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
