import type { Day } from "@indexwright/calendars";

/** A positive figure by day, worked out once for each day of a range. It is a class so that inner loops inline it. */
export class Curve {
  readonly #firstDay: Day;
  readonly #known: Float64Array;
  readonly #calculate: (day: Day) => number;

  constructor(firstDay: Day, lastDay: Day, calculate: (day: Day) => number) {
    const isEmpty = lastDay < firstDay;
    this.#firstDay = isEmpty ? 0 : firstDay;
    this.#known = new Float64Array(isEmpty ? 0 : lastDay - firstDay + 1);
    this.#calculate = calculate;
  }

  on(day: Day): number {
    const at = day - this.#firstDay;
    const known = this.#known;
    return at >= 0 && at < known.length ? (known[at] ||= this.#calculate(day)) : this.#calculate(day);
  }
}
