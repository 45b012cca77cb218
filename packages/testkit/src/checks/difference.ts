import { formatDay, IndexwrightError } from "@indexwright/core";
import type { Fault, SavedDay } from "./subject.js";

const LONGEST_VALUE = 80;

function show(value: unknown): string {
  const text = JSON.stringify(value) ?? "missing";
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** The first place at which two JSON values differ. */
function difference(path: string, expected: unknown, found: unknown): Fault {
  if (!isObject(expected) || !isObject(found)) {
    return expected === found ? undefined : `${path} is ${show(found)} instead of ${show(expected)}`;
  }
  for (const key of new Set([...Object.keys(expected), ...Object.keys(found)])) {
    const inner = Array.isArray(expected) ? `${path}[${key}]` : path === "" ? key : `${path}.${key}`;
    const fault = difference(inner, expected[key], found[key]);
    if (fault) return fault;
  }
  return undefined;
}

/** How a day differs from what it was, as a clause. A difference in the state counts, as later days inherit it. */
function dayDifference(expected: SavedDay, found: SavedDay | undefined): Fault {
  const date = formatDay(expected.record.day);
  if (!found) return `${date} is not calculated`;
  // A selection is the cause of the levels and adjustments that differ with it, so it is named first.
  const fault =
    difference("selections", expected.record.selections, found.record.selections) ??
    difference("", expected.record, found.record) ??
    (expected.state === found.state
      ? undefined
      : difference("state", JSON.parse(expected.state), JSON.parse(found.state)));
  return fault && `on ${date} ${fault}`;
}

/** The first run went through, so an error in calculating one of its days again is a difference too. */
export function repeatedDifference(expected: SavedDay, repeat: () => SavedDay): Fault {
  try {
    return dayDifference(expected, repeat());
  } catch (error) {
    if (!(error instanceof IndexwrightError)) throw error;
    return `on ${formatDay(expected.record.day)} the calculation stops with "${error.problem}"`;
  }
}

export function firstFault<Item>(items: Iterable<Item>, faultOf: (item: Item) => Fault): Fault {
  for (const item of items) {
    const fault = faultOf(item);
    if (fault) return fault;
  }
  return undefined;
}

export function runDifference(expected: readonly SavedDay[], found: readonly SavedDay[]): Fault {
  return firstFault(expected.entries(), ([at, day]) => dayDifference(day, found[at]));
}
