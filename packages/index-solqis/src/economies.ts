import { type Funnel, groupBy, type Measure } from "@indexwright/core";

/** §5.1. */
const ECONOMIES = [
  "Basic materials",
  "Consumer durables",
  "Consumer non-durables",
  "Consumer services",
  "Energy",
  "Finance",
  "Healthcare",
  "Industrials",
  "Technology",
  "Utilities",
];

const MOST_NAMED = 5;

const letters = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, "");

/** Each distinct text is a sector with a cap and an average of its own, so a slip in one changes the selection. */
export function warnOfUnknownEconomies(reference: Funnel, economy: Measure<string>): void {
  const sectors = groupBy(
    reference.ids.filter((id) => economy(id) !== undefined),
    (id) => economy(id)!,
  );
  const unknown = [...sectors].filter(([text]) => {
    if (ECONOMIES.includes(text)) return false;
    const isAlike = (other: string): boolean => other !== text && letters(other) === letters(text);
    // Another spelling does no harm as long as it is the only one.
    return !ECONOMIES.some(isAlike) || [...sectors.keys()].some(isAlike);
  });
  if (unknown.length === 0) return;
  const named = unknown.map(([text, ids]) => {
    const more = ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : "";
    return `"${text}" (${ids.slice(0, MOST_NAMED).join(", ")}${more})`;
  });
  reference.warn(
    "unknown-economy",
    `An economy that the guideline does not list counts as a sector of its own: ${named.join(", ")}. ` +
      `In the facts table, give one of ${ECONOMIES.join(", ")}.`,
  );
}
