import { type Day, type DayInput, formatDay, IndexwrightError, refusedDecision } from "@indexwright/core";
import type { Params } from "./params.js";

/** Days in a row without the underlying (§3.2), or without the rates (§3.3). */
export interface Outage {
  readonly since: Day;
  readonly days: number;
}

/** The outage with one more day. Past its limit, only a decision lets the calculation go on. */
export function prolong(
  outage: Outage | undefined,
  { what, remedy }: { readonly what: string; readonly remedy: string },
  { day, decisions }: DayInput,
  { limitDays, maxExtensions }: Params,
): Outage {
  const { since, days } = { since: outage?.since ?? day, days: (outage?.days ?? 0) + 1 };
  const extensions = decisions.filter((decision) => decision.type === "extend" && decision.day >= since);
  const excess = extensions[maxExtensions];
  if (excess) throw refusedDecision(excess, `the guideline allows ${maxExtensions} extensions at most.`);
  const endsToday = decisions.some(
    (each) => each.day === day && ["terminate", "successor"].includes(each.type),
  );
  if (endsToday || days <= 1 + limitDays * (1 + extensions.length)) return { since, days };
  const options = extensions.length < maxExtensions ? "an extend or a terminate" : "a terminate";
  throw new IndexwrightError(
    "missing-data",
    `${what} for ${days} days in a row, from ${formatDay(since)}, which is longer than the guideline allows.`,
    `${remedy}, or record ${options} decision.`,
  );
}
