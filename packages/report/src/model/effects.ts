/** An effect's running total in index points, on each of an overlay's days. */
export interface EffectTrack {
  readonly name: string;
  readonly points: readonly number[];
}

/** From each day's running totals, by effect. An effect is 0 until it first appears. */
export function effectsOf(totals: readonly ReadonlyMap<string, number>[]): EffectTrack[] {
  return [...(totals.at(-1)?.keys() ?? [])].map((name) => ({
    name,
    points: totals.map((each) => Number((each.get(name) ?? 0).toFixed(4))),
  }));
}
