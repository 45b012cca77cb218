import { Decimal } from "@indexwright/core";
import { indented, printable } from "../../terminal/text.js";

/** Enough digits to check by hand. `--json` has them all. */
export function short(value: number | string | undefined): string {
  return typeof value === "number"
    ? new Decimal(value).toSignificantDigits(Math.abs(value) < 1e10 ? 10 : 15).toFixed()
    : (value ?? "");
}

/** Shares or a divisor, which some guidelines do not round. */
export function quantity(text: string): string {
  const value = new Decimal(text);
  return (value.abs().lt(1) ? value.toSignificantDigits(10) : value.toDecimalPlaces(8)).toFixed();
}

export function percent(fraction: number): string {
  return `${(fraction * 100).toFixed(4)}%`;
}

/** Empty if it has nothing to say. */
export function section(title: string, parts: readonly string[], gap = "\n"): string {
  const body = parts.filter(Boolean).join(gap);
  return body && `${printable(title)}\n${indented(body)}`;
}
