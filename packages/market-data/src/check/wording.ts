import type { History } from "./history.js";

/** A figure short enough to read in a sentence. */
export function short(value: number, digits = 6): string {
  return String(Number(value.toPrecision(digits)));
}

export function percent(fraction: number): string {
  return `${short(Math.abs(fraction) * 100, 2)}%`;
}

/** A price's move, from the ratio of the new to the old. */
export function describeMove(ratio: number): string {
  if (Math.abs(ratio - 1) < 1e-6) return "does not move";
  if (ratio >= 2) return `rises ${short(ratio, 3)}-fold`;
  if (ratio <= 0.05) return `falls ${short(1 / ratio, 3)}-fold`;
  return `${ratio < 1 ? "falls" : "rises"} by ${percent(ratio - 1)}`;
}

export function fromTo({ closes }: History, at: number): string {
  return `from ${short(closes[at - 1]!)} to ${short(closes[at]!)}`;
}
