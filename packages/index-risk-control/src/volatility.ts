import { type DatedValue, sum } from "@indexwright/core";
import type { Params } from "./params.js";

const DAYS_A_YEAR = 252;
/** The returns whose mean square is the first value of a decaying variance. */
const SEED_DAYS = 60;

/** Daily variances, with the settings under which they were measured. */
export interface Variances {
  readonly settings: string;
  readonly values: readonly number[];
}

function windowsOf({ windows, decays }: Params): readonly number[] {
  return decays?.map(() => SEED_DAYS) ?? windows ?? [20, 60];
}

/** The levels that a day's exposure takes, that day's included. */
export function levelsNeeded(params: Params): number {
  return Math.max(...windowsOf(params)) + params.lag + 1;
}

/** The variances as of `lag` days before the last of these levels. `before` is that of the day before. */
export function variancesOf(levels: readonly DatedValue[], params: Params, before?: Variances): Variances {
  const { decays, lag } = params;
  const known = levels.slice(0, levels.length - lag).map(({ value }) => value.toNumber());
  const squares = known.slice(1).map((level, at) => Math.log(level / known[at]!) ** 2);
  const settings = JSON.stringify([decays ?? null, lag]);
  const values =
    decays && before?.settings === settings
      ? decays.map((decay, at) => decay * before.values[at]! + (1 - decay) * squares.at(-1)!)
      : windowsOf(params).map((days) => sum(squares.slice(-days)) / days);
  return { settings, values };
}

/** σ, a year. */
export function volatilityOf({ values }: Variances): number {
  return Math.sqrt(DAYS_A_YEAR * Math.max(...values));
}
