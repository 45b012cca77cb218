import { countUpTo } from "../collections.js";

/** ln(a / b). Near 1 it is the series of 2 artanh z, which is several times quicker than Math.log, and as exact. */
function logOfRatio(a: number, b: number): number {
  const z = (a - b) / (a + b);
  const square = z * z;
  // The first term left out is below 10⁻¹⁶ of the sum.
  if (square > 0.0025) return Math.log(a / b);
  return (
    z * (2 + square * (2 / 3 + square * (2 / 5 + square * (2 / 7 + square * (2 / 9 + square * (2 / 11))))))
  );
}

interface History {
  readonly days: Int32Array;
  readonly closes: Float64Array;
  readonly exDates: readonly number[];
}

/**
 * One security's daily log returns, for the window that was last asked about. The next review's window mostly overlaps
 * it, and a return is the same in every window, so only the new ones are calculated.
 */
export class LogReturns {
  values: Float64Array = new Float64Array();
  /** The position of the close that the first value starts from. */
  #first = 0;
  #count = 0;

  /** `restatement` gives p / p* of the action at a position. */
  constructor(
    private readonly history: History,
    private readonly restatement: (action: number) => number,
  ) {}

  /** Where in `values` the `count` returns are that follow the close at `first`. */
  cover(first: number, count: number): number {
    const offset = first - this.#first;
    if (offset >= 0 && offset + count <= this.#count) return offset;
    const kept = offset < 0 ? 0 : Math.max(0, this.#count - offset);
    if (count > this.values.length) {
      const values = new Float64Array(count + 8);
      values.set(this.values);
      this.values = values;
    }
    if (kept > 0) this.values.copyWithin(0, offset, offset + kept);
    this.#first = first;
    // An action can be at fault, and then the new ones are not yet right.
    this.#count = kept;
    this.#extend(first + kept, first + count);
    this.#count = count;
    return 0;
  }

  /** From one close to a later one. */
  #extend(from: number, to: number): void {
    const { values } = this;
    const { days, closes, exDates } = this.history;
    const first = this.#first;
    for (let at = from; at < to; at++) values[at - first] = logOfRatio(closes[at + 1]!, closes[at]!);
    // The first close on or after an ex-date is restated.
    const end = countUpTo(exDates, days[to]!);
    for (let action = countUpTo(exDates, days[from]!); action < end;) {
      const at = countUpTo(days, exDates[action]! - 1, from, to);
      let close = closes[at]!;
      while (action < end && exDates[action]! <= days[at]!) close *= this.restatement(action++);
      values[at - first - 1] = logOfRatio(close, closes[at - 1]!);
    }
  }
}
