import { Decimal, figure, type Formula, round } from "@indexwright/corporate-actions";
import type { Draft } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { AdjustmentRecord } from "../plugin/records.js";
import type { Series } from "../plugin/terms.js";
import { Positions } from "./positions.js";
import type { Quotes } from "./quotes.js";
import type { Rules } from "./rules.js";
import type { Book, Position } from "./state.js";
import { Valuation } from "./valuation.js";

/**
 * One series' shares and divisor while a day is calculated. It opens as a copy of the previous book and ends as the next.
 * Both change only through `setShares` and `setDivisor`, which round and record, so no change goes unexplained.
 */
export class Basket {
  readonly adjustments: AdjustmentRecord[] = [];
  time: AdjustmentRecord["time"] = "open";
  estimates: NonNullable<Book["estimates"]>;
  trueUp: Book["trueUp"];
  closed: Book["closed"];
  readonly #positions: Positions;
  #divisor: string;

  constructor(
    readonly series: Series,
    readonly previous: Book,
    readonly rules: Rules,
    readonly formula: Formula,
  ) {
    this.#positions = new Positions(previous.positions);
    this.#divisor = previous.divisor;
    this.estimates = previous.estimates ?? [];
    this.trueUp = previous.trueUp;
  }

  /** Returns them as rounded. At 0 the position is closed. */
  setShares(id: string, shares: Decimal, type: string, formula?: string): Decimal {
    const rounded = round(shares, this.rules.rounding.shares);
    const position = this.position(id);
    const before = position?.shares ?? "0";
    const after = rounded.toString();
    if (after !== before)
      this.#positions.put(position ? { ...position, shares: after } : { id, shares: after });
    const record: Draft<AdjustmentRecord> = {
      series: this.series.name,
      time: this.time,
      id,
      type,
      before,
      after,
    };
    if (formula) record.formula = formula;
    if (after !== before || formula) this.adjustments.push(record);
    return rounded;
  }

  setDivisor(divisor: Decimal, type: string, formula: string): void {
    const places = this.rules.rounding.divisor;
    const rounded = round(divisor, places);
    if (!rounded.gt(0)) {
      const problem = `The divisor of ${this.series.name} would be ${figure(rounded)}, from D′ = ${formula}.`;
      const remedy = "Check the day's prices and actions, or raise initialDivisor.";
      throw new IndexwrightError("calculation", problem, remedy);
    }
    const [before, after] = [this.#divisor, rounded.toFixed(places)];
    this.#divisor = after;
    if (after === before) return;
    const { series, time } = this;
    this.adjustments.push({ series: series.name, time, type, before, after, formula: `D′ = ${formula}` });
  }

  /** Changes how a position is priced from now on. */
  mark(id: string, pricing: Omit<Position, "id" | "shares">, type: string, formula: string): void {
    this.#positions.put({ ...this.position(id)!, ...pricing });
    this.setShares(id, this.shares(id), type, formula);
  }

  get divisor(): string {
    return this.#divisor;
  }

  get positions(): readonly Position[] {
    return this.#positions.all;
  }

  position(id: string): Position | undefined {
    return this.#positions.get(id);
  }

  shares(id: string): Decimal {
    return new Decimal(this.position(id)?.shares ?? 0);
  }

  valuation(quotes: Quotes): Valuation {
    return new Valuation(this.positions, this.series.currency, quotes);
  }

  book(): Book {
    const { positions, divisor, closed, estimates, trueUp } = this;
    const book: Draft<Book> = { series: this.series.name, positions, divisor };
    if (closed) book.closed = closed;
    if (estimates.length > 0) book.estimates = estimates;
    if (trueUp !== undefined) book.trueUp = trueUp;
    return book;
  }
}
