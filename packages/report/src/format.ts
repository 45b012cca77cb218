import type { Day } from "@indexwright/core";

// Nothing here depends on the locale or the time zone of the writer or the reader.

export const SECONDS_A_DAY = 86_400;
export const NO_VALUE = "–";

export function date(day: Day): string {
  return new Date(day * SECONDS_A_DAY * 1000).toISOString().slice(0, 10);
}

/** With a true minus, and no sign on what rounds to zero. */
export function fixed(value: number | undefined, places = 2, plus = ""): string {
  if (value === undefined) return NO_VALUE;
  const size = Math.abs(value).toFixed(places);
  return Number(size) === 0 ? size : (value < 0 ? "−" : plus) + size;
}

export function signed(value: number | undefined): string {
  return fixed(value, 2, "+");
}

export function percent(fraction: number | undefined, places = 2, plus = ""): string {
  return fraction === undefined ? NO_VALUE : `${fixed(fraction * 100, places, plus)}%`;
}

export function signedPercent(fraction: number | undefined): string {
  return percent(fraction, 2, "+");
}

/** Any measure, to so many digits but with its whole part complete. Codes such as 4805 stay ungrouped. */
export function measure(value: number | string | null | undefined, digits = 10): string {
  if (typeof value !== "number") return value ?? NO_VALUE;
  const size = Math.abs(value);
  const maximumSignificantDigits = Math.min(21, Math.max(digits, size.toFixed(0).length));
  return value
    .toLocaleString("en-US", { maximumSignificantDigits, useGrouping: size >= 1e5 })
    .replace("-", "−");
}

/** Groups the digits of large whole numbers in a rule's text, as `measure` does. */
export function grouped(text: string): string {
  return text.replace(/(?<=^| )[1-9]\d{6,14}(?=$|[ ,.])/g, (digits) => measure(Number(digits)));
}

/** As in "1 day" and "3 days". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** As in "Cash dividend", of `cash_dividend`. */
export function titleOf(code: string): string {
  return code.replace(/[_-]/g, " ").replace(/^./, (first) => first.toUpperCase());
}

/** An ISO time in UTC, to the minute. */
export function moment(time: string): string {
  return `${time.slice(0, 10)} ${time.slice(11, 16)} UTC`;
}
