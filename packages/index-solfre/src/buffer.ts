import type { Params } from "./params.js";

export interface Candidates {
  /** All that may be chosen, by Overall Score, with the unscored last. */
  readonly ranked: readonly string[];
  readonly hasScore: (id: string) => boolean;
  /** Absent for the starting selection. */
  readonly isIncumbent?: (id: string) => boolean;
}

/** §2.2: the top companies at first, and from then on the buffer rule. */
export function applyBuffer({ ranked, hasScore, isIncumbent }: Candidates, params: Params): Set<string> {
  const { components, entryRank, exitRank, fillVacancies } = params;
  const scored = ranked.filter(hasScore);
  if (!isIncumbent) return new Set(scored.slice(0, components));

  const members = new Set(ranked.filter(isIncumbent).slice(0, components));
  const outsiders = scored.filter((id) => !members.has(id));
  for (const id of outsiders.splice(0, fillVacancies ? components - members.size : 0)) members.add(id);

  const rankOf = (id: string): number => (hasScore(id) ? scored.indexOf(id) + 1 : Infinity);
  for (const outsider of outsiders.filter((id) => rankOf(id) <= entryRank)) {
    const lowest = ranked.findLast((id) => members.has(id));
    if (lowest === undefined || rankOf(lowest) < Math.max(exitRank, rankOf(outsider))) break;
    members.delete(lowest);
    members.add(outsider);
  }
  return members;
}
