import { type MarketView, type Measure, rank } from "@indexwright/core";
import type { Params } from "./params.js";
import type { Ranked } from "./relevance.js";

export interface Universe {
  readonly market: MarketView;
  /** One for each company that meets §2.1. */
  readonly ids: readonly string[];
  readonly marketCap: Measure;
  readonly isRelevant: (id: string) => boolean;
}

/** A company's best rank among its lines, whether or not that line can be bought. */
function relevanceRank(list: readonly Ranked[], market: MarketView): Measure {
  const best = new Map<string, number>();
  for (const { id, rank } of list) {
    if (!market.has(id)) continue;
    const { company, primary } = market.security(id);
    if (primary) best.set(company, Math.min(rank, best.get(company) ?? Infinity));
  }
  return (id) => best.get(market.security(id).company);
}

/**
 * §2.2: one category's Thematic Scores. They fall evenly over all the ranked companies of the universe, and only
 * then are the irrelevant ones left out and the best of the rest kept.
 */
export function thematicScores(
  list: readonly Ranked[],
  universe: Universe,
  params: Params,
): Map<string, number> {
  const { market, ids, marketCap, isRelevant } = universe;
  const rankOf = relevanceRank(list, market);
  const ranked = rank(
    ids.filter((id) => rankOf(id) !== undefined),
    rankOf,
    { lowest: true, tieBreak: marketCap },
  );
  const step = (params.highestScore - params.lowestScore) / Math.max(1, ranked.length - 1);
  const scored = ranked.map((id, at) => [id, params.highestScore - at * step] as const);
  return new Map(scored.filter(([id]) => isRelevant(id)).slice(0, params.perCategory));
}
