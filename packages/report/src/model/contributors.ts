import { compareText, type Day, type Explanation, sum } from "@indexwright/core";
import type { Securities, SecurityRef } from "./securities.js";

const SHOWN = 5;

export interface Contributor {
  readonly security: SecurityRef;
  readonly points: number;
}

export interface NamedPoints {
  readonly name: string;
  readonly points: number;
}

/** What moved a series between two closes, in index points. The parts add up to `change`. */
export interface Contributors {
  readonly series: string;
  readonly from: Day;
  readonly to: Day;
  /** The level at `from`. */
  readonly level: number;
  readonly change: number;
  /** The largest gains, and then the largest losses, in falling order. */
  readonly largest: readonly Contributor[];
  readonly others: { readonly count: number; readonly points: number };
  /** With whatever the explanations leave open, so that no gap is hidden. */
  readonly effects: readonly NamedPoints[];
}

function addTo(totals: Map<string, number>, key: string, points: number): void {
  totals.set(key, (totals.get(key) ?? 0) + points);
}

/** Adds up one series' explanations over a run of days. */
export class Attribution {
  readonly effects = new Map<string, number>();
  readonly #securities = new Map<string, number>();
  #start: Explanation["previous"];
  #end: { readonly series: string; readonly day: Day; readonly level: string } | undefined;

  /** `wasLeft` says that a forward correction has left the day before as it was, so the day may not begin where that ended. */
  add(day: Day, { series, level, previous, contributions, effects }: Explanation, wasLeft = false): void {
    const gap = wasLeft && previous && this.#end ? Number(previous.level) - Number(this.#end.level) : 0;
    if (gap !== 0) addTo(this.effects, "Forward corrections", gap);
    this.#start ??= previous ?? { day, level };
    this.#end = { series, day, level };
    for (const { id, price, currency, distributions } of contributions)
      addTo(this.#securities, id, price + currency + distributions);
    for (const { name, points } of effects) addTo(this.effects, name, points);
  }

  /** Undefined if nothing was explained. */
  contributors(securities: Securities): Contributors | undefined {
    const [start, end] = [this.#start, this.#end];
    if (!start || !end || this.#securities.size + this.effects.size === 0) return undefined;
    const all = [...this.#securities].sort(([a, x], [b, y]) => y - x || compareText(a, b));
    const isLargest = (at: number, points: number): boolean =>
      points > 0 ? at < SHOWN : points < 0 && at >= all.length - SHOWN;
    const others = all.filter(([, points], at) => !isLargest(at, points)).map(([, points]) => points);
    const change = Number(end.level) - Number(start.level);
    const open = change - sum([...this.#securities.values(), ...this.effects.values()]);
    return {
      series: end.series,
      from: start.day,
      to: end.day,
      level: Number(start.level),
      change,
      largest: all
        .filter(([, points], at) => isLargest(at, points))
        .map(([id, points]) => ({ security: securities.ref(id), points })),
      others: { count: others.length, points: sum(others) },
      effects: [...this.effects, ["Not explained", open] as const].map(([name, points]) => ({
        name,
        points,
      })),
    };
  }
}
