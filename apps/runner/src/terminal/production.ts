import { formatDay } from "@indexwright/core";
import { counted } from "@indexwright/core/host";
import type { Uncorrected } from "@indexwright/ledger";
import type { LedgerHead } from "@indexwright/project";
import { indented, inform } from "./text.js";

const CHANGES_SHOWN = 20;

export const dateOf = (day: number | undefined): string | undefined =>
  day === undefined ? undefined : formatDay(day);

export function listed(changes: readonly string[]): string {
  const more = changes.length > CHANGES_SHOWN ? ["and more"] : [];
  return indented([...changes.slice(0, CHANGES_SHOWN), ...more].join("\n"));
}

export function finalRemark(date: string | undefined): string {
  return date === undefined ? "" : ` The days up to ${date} are final, and stay as they were published.`;
}

/** The hash is what `verify --anchor` takes. */
export function informOfHead({ name, entry, hash }: LedgerHead): void {
  if (entry > 0) inform(`${name} ends with entry ${entry}, whose hash is ${hash}`);
}

/** A line for each correction, with the days that it concerns. */
export function uncorrectedText(uncorrected: readonly Uncorrected[]): string {
  const lines = uncorrected.map(({ correction, description, days, from, through }) => {
    const span = from === through ? from : `${from} to ${through}`;
    return `${span} (${counted(days, "day")}), the correction "${correction}": ${description}`;
  });
  return indented(lines.join("\n"));
}
