/**
 * A measure is a double, so one that equals its limit on paper can miss it in the last digits: 3 × 0.1 is above 0.3.
 * Values this close, relative to the limit, count as equal to it.
 */
const NOISE = 1e-13;

/** -1, 0 or 1, as a value is below, at or above a limit. */
export function compareToLimit(value: number, limit: number): number {
  return Math.abs(value - limit) <= Math.abs(limit) * NOISE ? 0 : Math.sign(value - limit);
}
