import { Decimal, figure, type Formula, round } from "@indexwright/corporate-actions";
import { compareText } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { Series } from "../plugin/plugin.js";
import type { AdjustmentRecord } from "../plugin/records.js";
import type { Quotes } from "./quotes.js";
import type { Rules } from "./rules.js";
import type { Book, Estimate, Position } from "./state.js";
import { Valuation } from "./valuation.js";

const ZERO = new Decimal(0);
const ONE = new Decimal(1);

const indexed = new WeakMap<readonly Position[], ReadonlyMap<string, Position>>();

/** Money that enters or leaves a basket without moving its level. */
export interface Flow {
  /** The basket before it. */
  readonly valuation: Valuation;
  /** What exits at their own prices add to that value. The index bears it. */
  readonly gain: Decimal;
  /** ΔV. */
  readonly change: Decimal;
  readonly type: string;
}

/** A working copy of one series' book for one day, which records each change. The book itself is never touched. */
export class Basket {
  readonly adjustments: AdjustmentRecord[] = [];
  time: AdjustmentRecord["time"] = "open";
  divisor: string;
  estimates: readonly Estimate[];
  trueUp: string | undefined;
  closed: Book["closed"];
  /** One of the two is always current. An unchanged array keeps its identity, and with it what is cached for it. */
  #positions: readonly Position[] | undefined;
  #changed: Map<string, Position> | undefined;

  constructor(
    readonly series: Series,
    /** As it stood after the previous close. */
    readonly previous: Book,
    readonly rules: Rules,
    readonly formula: Formula,
  ) {
    this.#positions = previous.positions;
    this.divisor = previous.divisor;
    this.estimates = previous.estimates ?? [];
    this.trueUp = previous.trueUp;
  }

  get positions(): readonly Position[] {
    return (this.#positions ??= [...this.#changed!.values()].sort((a, b) => compareText(a.id, b.id)));
  }

  position(id: string): Position | undefined {
    return this.#byId().get(id);
  }

  shares(id: string): Decimal {
    const position = this.position(id);
    return position ? new Decimal(position.shares) : ZERO;
  }

  valuation(quotes: Quotes): Valuation {
    return new Valuation(this.positions, this.series.currency, quotes);
  }

  /** Rounds, records and returns them. At 0 the position is closed. */
  setShares(id: string, shares: Decimal, type: string, formula?: string): Decimal {
    const rounded = round(shares, this.rules.rounding.shares);
    const position = this.position(id);
    const [before, after] = [position?.shares ?? "0", rounded.toString()];
    if (after !== before) this.#put(id, after === "0" ? undefined : { ...position, id, shares: after });
    if (after !== before || formula) this.#record({ id, type, before, after }, formula);
    return rounded;
  }

  /** Changes how a position is priced from now on. */
  mark(
    id: string,
    pricing: Pick<Position, "frozenAt" | "insolventFrom">,
    type: string,
    formula: string,
  ): void {
    this.#put(id, { ...this.position(id)!, ...pricing });
    this.setShares(id, this.shares(id), type, formula);
  }

  setDivisor(divisor: Decimal, type: string, formula: string): void {
    const places = this.rules.rounding.divisor;
    const rounded = round(divisor, places);
    if (!rounded.gt(0)) {
      const problem = `The divisor of ${this.series.name} would be ${figure(rounded)}, from D′ = ${formula}.`;
      throw new IndexwrightError(
        "calculation",
        problem,
        "Check the day's prices and actions, or raise initialDivisor.",
      );
    }
    const [before, after] = [this.divisor, rounded.toFixed(places)];
    this.divisor = after;
    if (after !== before) this.#record({ type, before, after }, `D′ = ${formula}`);
  }

  /** Keeps the level across a flow. Returns what all shares were multiplied by, which is 1 if the divisor took it. */
  absorb({ valuation, gain, change, type }: Flow): Decimal {
    const rough = gain.plus(valuation.rough);
    if (this.positions.length === 0 || (!change.isZero() && !rough.plus(change).gt(rough.times(1e-12)))) {
      const remedy = "Record a replace decision before that day, or a terminate decision.";
      throw new IndexwrightError(
        "calculation",
        `Nothing of value would be left in ${this.series.name}.`,
        remedy,
      );
    }
    if (change.isZero()) return ONE;
    const before = figure(rough);
    const after = `(${before} ${change.isNeg() ? "−" : "+"} ${figure(change.abs())})`;
    const ratio = (value: Decimal): Decimal => value.plus(gain).plus(change).div(value.plus(gain));
    if (this.formula === "divisor") {
      const divisor = valuation.settle((value) =>
        round(ratio(value).times(this.divisor), this.rules.rounding.divisor),
      );
      this.setDivisor(divisor, type, `${this.divisor} × ${after} / ${before}`);
      return ONE;
    }
    const scale = ONE.div(ratio(valuation.exact));
    for (const { id, shares } of this.positions) {
      this.setShares(id, scale.times(shares), "reinvestment", `x′ = x × ${before} / ${after}`);
    }
    return scale;
  }

  book(): Book {
    const { positions, divisor, closed, estimates, trueUp } = this;
    return {
      series: this.series.name,
      positions,
      divisor,
      ...(closed && { closed }),
      ...(estimates.length > 0 && { estimates }),
      ...(trueUp !== undefined && { trueUp }),
    };
  }

  #byId(): ReadonlyMap<string, Position> {
    if (this.#changed) return this.#changed;
    const { positions } = this;
    if (!indexed.has(positions)) indexed.set(positions, new Map(positions.map((each) => [each.id, each])));
    return indexed.get(positions)!;
  }

  #put(id: string, position: Position | undefined): void {
    this.#changed ??= new Map(this.#byId());
    this.#positions = undefined;
    if (position) this.#changed.set(id, position);
    else this.#changed.delete(id);
  }

  #record(change: Omit<AdjustmentRecord, "series" | "time">, formula: string | undefined): void {
    this.adjustments.push({
      series: this.series.name,
      time: this.time,
      ...change,
      ...(formula && { formula }),
    });
  }
}
