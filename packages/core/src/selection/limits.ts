import { figure } from "@indexwright/corporate-actions";
import { refuseUnknownOptions } from "../options.js";

/**
 * A measure is a double, so one that equals its limit on paper can miss it in the last digits: 3 × 0.1 is above 0.3.
 * Values this close, relative to the limit, count as equal to it.
 */
const NOISE = 1e-13;

/** -1, 0 or 1, as a value is below, at or above a limit. */
export function compareToLimit(value: number, limit: number): number {
  return Math.abs(value - limit) <= Math.abs(limit) * NOISE ? 0 : Math.sign(value - limit);
}

/** A rule's limit for those that are in the index already, usually a lower bar. */
export interface HeldLimit {
  /** Usually the holdings. Without any, the rule's own limit is everyone's. */
  readonly incumbents: readonly { readonly id: string }[] | undefined;
  readonly limit: number;
}

export function checkHeld(part: string, held: HeldLimit | undefined): void {
  if (held !== undefined) refuseUnknownOptions(`The held of ${part}`, held, ["incumbents", "limit"]);
}

export function percent(fraction: number): string {
  return `${figure(Math.round(fraction * 1e8) / 1e6)}%`;
}
