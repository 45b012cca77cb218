import type { DayRecord, EngineState } from "@indexwright/core";
import { dayBody } from "./days.js";

/** A value as it reads back from the ledger. */
export function asStored<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value)) as Value;
}

const LONGEST_VALUE = 120;

function show(value: unknown): string {
  const text = value === undefined ? "absent" : typeof value === "string" ? value : JSON.stringify(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

const isTree = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;
const isPlainList = (value: unknown): boolean => Array.isArray(value) && !value.some(isTree);

/** Each place at which two JSON values differ, in words. An item of a list goes by its series and id. */
export function* differences(before: unknown, after: unknown, path = ""): Generator<string, void> {
  if (isTree(before) && isTree(after) && !(isPlainList(before) && isPlainList(after))) {
    for (const key of Object.keys({ ...before, ...after })) {
      const { series, id } = Object(before[key] ?? after[key]) as Record<string, unknown>;
      const label = [series, id].filter((name) => typeof name === "string").join(" ") || key;
      const step = Array.isArray(before) ? `[${label}]` : path ? `.${key}` : key;
      yield* differences(before[key], after[key], path + step);
    }
  } else if (before !== after && JSON.stringify(before) !== JSON.stringify(after)) {
    yield `${path} was ${show(before)}, is now ${show(after)}`;
  }
}

function firstOf(
  before: unknown,
  after: unknown,
  path: string,
  omitted: readonly string[] = [],
): string | undefined {
  const [a, b] = [before, after].map((value) =>
    JSON.stringify(value, (key, each: unknown) => (omitted.includes(key) ? undefined : each)),
  ) as [string, string];
  return a === b ? undefined : (differences(JSON.parse(a), JSON.parse(b), path).next().value ?? undefined);
}

/** Sentences, which a later release may word differently. */
const PROSE = ["formula", "message", "limit"];
/** How a result came about, as against the result. */
const REASONS = ["notes", "universe", "funnel", "figures", "score", "uncapped"];

/** Two records of one day are compared in what was `published`, or also in their `reasons`. */
export type Depth = "published" | "reasons";

export function recordDifference(before: DayRecord, after: DayRecord, depth: Depth): string | undefined {
  return firstOf(dayBody(before), dayBody(after), "", depth === "reasons" ? PROSE : [...PROSE, ...REASONS]);
}

export function stateDifference(before: EngineState, after: EngineState): string | undefined {
  return firstOf(before, after, "state");
}
