import { type FunnelStep, groupBy, type SelectionRecord } from "@indexwright/core";
import type { Subject } from "./input.js";
import type { Securities, SecurityRef } from "./securities.js";

/** As many as `explain` shows. */
const DIGITS = 10;

/** A tuple, as a report has tens of thousands. The limit is a position in its step's `limits`, by default the first. */
export type Dropped = readonly [security: SecurityRef, value?: number | string | null, limit?: number];

export interface Step {
  readonly rule: string;
  /** What it takes to pass: the rule's own limit, and then those that it set for single securities. */
  readonly limits: readonly string[];
  readonly dropped: readonly Dropped[];
  readonly added: readonly SecurityRef[];
  readonly remaining: number;
}

/** Why no rule looked at some securities. The one without a list holds for all the rest. */
export interface Outside {
  readonly reason: string;
  readonly securities?: readonly SecurityRef[];
}

export function shortened<Value>(value: Value | number): Value | number {
  return typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(DIGITS)) : value;
}

export function stepOf(step: FunnelStep, securities: Securities): Step {
  const limits = new Map([[step.limit, 0]]);
  const dropped = step.dropped.map(({ id, value, limit = step.limit }): Dropped => {
    const security = securities.ref(id);
    if (limit === step.limit) return value === undefined ? [security] : [security, shortened(value)];
    if (!limits.has(limit)) limits.set(limit, limits.size);
    return [security, shortened(value) ?? null, limits.get(limit)!];
  });
  const added = (step.added ?? []).map((id) => securities.ref(id));
  return { rule: step.rule, limits: [...limits.keys()], dropped, added, remaining: step.remaining };
}

export function outsideOf(
  selection: SelectionRecord,
  { index, market }: Subject,
  securities: Securities,
): Outside[] {
  const { selectionDay, funnel, members } = selection;
  const view = market.on(selectionDay);
  const seen = new Set([...members, ...funnel.flatMap(({ dropped }) => dropped)].map(({ id }) => id));
  const lists = index.needs.lists.map((name) => ({ name, ids: new Set(view.members(name)) }));
  const reasonFor = (id: string): string => {
    if (!view.has(id) || view.lastCloseDay(id) === undefined)
      return "It had no close on or before the selection day.";
    const missing = lists.filter(({ ids }) => !ids.has(id)).map(({ name }) => name);
    if (missing.length > 0) return `It was not on the list ${missing.join(" or ")} on the selection day.`;
    return funnel.length > 0 ? "No rule of the selection looked at it." : "The selector records no reasons.";
  };
  const unseen = securities.listings.map(({ id }) => id).filter((id) => !seen.has(id));
  const groups = [...groupBy(unseen, reasonFor)].sort(([, a], [, b]) => a.length - b.length);
  return groups.map(([reason, ids], at) =>
    at === groups.length - 1 ? { reason } : { reason, securities: ids.map((id) => securities.ref(id)) },
  );
}
