import { countUpTo } from "../collections.js";

/**
 * Whole numbers as stretches over which they change by the same step, as a sorted column's codes and a file's row
 * numbers do. It is plain data.
 */
export interface Ramps {
  readonly length: number;
  /** By ramp: its first position, the number there, and the step. */
  readonly starts: Int32Array;
  readonly firsts: Int32Array;
  readonly steps: Int32Array;
}

function doubled(values: Int32Array): Int32Array {
  const larger = new Int32Array(2 * values.length);
  larger.set(values);
  return larger;
}

export class RampWriter {
  length = 0;
  count = 0;
  #starts: Int32Array = new Int32Array(16);
  #firsts: Int32Array = new Int32Array(16);
  #steps: Int32Array = new Int32Array(16);

  /** If it `isFlat`, every step is 0, so that a ramp is a run of one number. */
  constructor(readonly isFlat = false) {}

  add(first: number, length = 1, step = 0): void {
    if (length > 0 && !this.#extends(first, length, step)) {
      if (this.count === this.#starts.length) {
        this.#starts = doubled(this.#starts);
        this.#firsts = doubled(this.#firsts);
        this.#steps = doubled(this.#steps);
      }
      this.#starts[this.count] = this.length;
      this.#firsts[this.count] = first;
      this.#steps[this.count++] = step;
    }
    this.length += length;
  }

  /** Adds the numbers of `ramps` at the positions [from, to). */
  copy({ starts, firsts, steps }: Ramps, from: number, to: number): void {
    for (let ramp = countUpTo(starts, from) - 1; from < to; ramp++) {
      const end = Math.min(starts[ramp + 1] ?? to, to);
      this.add(firsts[ramp]! + (from - starts[ramp]!) * steps[ramp]!, end - from, steps[ramp]);
      from = end;
    }
  }

  finish(): Ramps {
    const used = (values: Int32Array): Int32Array => values.slice(0, this.count);
    const { length } = this;
    return { length, starts: used(this.#starts), firsts: used(this.#firsts), steps: used(this.#steps) };
  }

  #extends(first: number, length: number, step: number): boolean {
    const last = this.count - 1;
    if (last < 0) return false;
    const held = this.length - this.#starts[last]!;
    const rise = first - this.#firsts[last]!;
    // A single number can go on by any step.
    const own = held === 1 && !this.isFlat ? rise : this.#steps[last]!;
    if (rise !== held * own || (length > 1 && step !== own)) return false;
    this.#steps[last] = own;
    return true;
  }
}

/** Undefined if that takes more than so many ramps. */
export function rampsOf(values: Int32Array, most: number, isFlat = false): Ramps | undefined {
  const writer = new RampWriter(isFlat);
  const { length } = values;
  for (let from = 0, to = 1; from < length; from = to++) {
    const step = isFlat || to === length ? 0 : values[to]! - values[from]!;
    while (to < length && values[to]! - values[to - 1]! === step) to++;
    writer.add(values[from]!, to - from, step);
    if (writer.count > most) return undefined;
  }
  return writer.finish();
}

/** The flat ramps of sorted numbers, of which it reads only a few. */
export function sortedRamps(values: Int32Array, most: number): Ramps | undefined {
  const writer = new RampWriter(true);
  while (writer.length < values.length && writer.count <= most) {
    const value = values[writer.length]!;
    writer.add(value, countUpTo(values, value, writer.length) - writer.length);
  }
  return writer.count > most ? undefined : writer.finish();
}

export function unpacked({ length, starts, firsts, steps }: Ramps): Int32Array {
  const values = new Int32Array(length);
  for (let ramp = 0; ramp < starts.length; ramp++) {
    const [end, step] = [starts[ramp + 1] ?? length, steps[ramp]!];
    if (step === 0) values.fill(firsts[ramp]!, starts[ramp], end);
    else
      for (let at = starts[ramp]!, value = firsts[ramp]!; at < end; at++, value += step) values[at] = value;
  }
  return values;
}

export function numberAt({ starts, firsts, steps }: Ramps, at: number): number {
  const ramp = countUpTo(starts, at) - 1;
  return firsts[ramp]! + (at - starts[ramp]!) * steps[ramp]!;
}
