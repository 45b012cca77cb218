import type { History } from "./history.js";

/** A move by this factor, either way, is looked at. It takes in a 2:1 split on a day on which the stock gains 10%. */
export const JUMP = 1.8;
/** How far a day's own move may take a jump from the ratio that explains it. */
export const DAY_MOVE = 0.105;
/** How many closes on either side show what is usual. */
const WINDOW = 30;
/** The standard deviation of a normal distribution over its median absolute deviation. */
const MAD_TO_DEVIATION = 1.4826;
/** Even a price that stands still for weeks moves by this much when it does trade. */
const LEAST_NOISE = 0.004;

/** The middle value, or the lower of the two in the middle. NaN if there is none. */
export function median(values: ArrayLike<number>): number {
  return Float64Array.from(values).sort()[(values.length - 1) >> 1] ?? NaN;
}

/** The standard deviation of the daily log returns around a close. It uses a median, which faults do not move. */
export function noiseAround({ closes }: History, at: number): number {
  const moves: number[] = [];
  for (let near = Math.max(1, at - WINDOW); near <= Math.min(closes.length - 1, at + WINDOW); near++) {
    if (near !== at) moves.push(Math.abs(Math.log(closes[near]! / closes[near - 1]!)));
  }
  return Math.max(LEAST_NOISE, MAD_TO_DEVIATION * (median(moves) || 0));
}

/** Whether two positive figures are within a relative tolerance of each other. */
export function isNear(a: number, b: number, tolerance: number): boolean {
  return Math.abs(Math.log(a / b)) <= tolerance;
}

/** Whether a price's move is that between a currency and a unit of which `per` make one, give or take a day's own. */
export function isUnitChange(move: number, per: number): boolean {
  return isNear(Math.max(move, 1 / move), per, 0.25);
}

export function isHundredfold(move: number): boolean {
  return isUnitChange(move, 100);
}
