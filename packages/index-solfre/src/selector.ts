import {
  formatDay,
  type Funnel,
  IndexwrightError,
  type MarketView,
  type Selection,
  type SelectionInput,
  type Selector,
  sum,
} from "@indexwright/core";
import { applyBuffer } from "./buffer.js";
import type { Params } from "./params.js";
import type { Ranker } from "./relevance.js";
import { thematicScores } from "./scores.js";
import { indexUniverse } from "./universe.js";

/** Incumbency is the company's, so it survives a change of the share class that represents it. */
function incumbency({ market, previous, removed }: SelectionInput): ((id: string) => boolean) | undefined {
  const companyOf = (id: string): string => market.security(id).company;
  const companies =
    previous && new Set(previous.filter(({ id }) => !removed.has(id)).map(({ id }) => companyOf(id)));
  return companies && ((id) => companies.has(companyOf(id)));
}

/** A category may have no list yet. With none at all, the table or its category names are at fault. */
function checkRanks(
  funnel: Funnel,
  ranks: ReturnType<Ranker>,
  market: MarketView,
  { categories }: Params,
): void {
  const others = ranks.size > 0 ? ` There are lists for ${[...ranks.keys()].join(", ")}.` : "";
  const noList = (names: readonly string[]): string =>
    `The relevance table has no list for ${names.join(", ")} on or before ${formatDay(market.day)}.${others}`;
  const missing = categories.filter((category) => !ranks.has(category));
  if (missing.length === categories.length) {
    throw new IndexwrightError("missing-data", noList(missing), 'Add the ranks, or set ranker: "keywords".');
  }
  if (missing.length > 0) funnel.warn("no-relevance-list", noList(missing));
  const ids = [...new Set(categories.flatMap((category) => ranks.get(category)?.map(({ id }) => id) ?? []))];
  const warn = (code: string, among: readonly string[], gap: string): void => {
    if (among.length > 0)
      funnel.warn(code, `${among.length} of the ranked ids, such as ${among[0]}, ${gap}.`);
  };
  const unknown = ids.filter((id) => !market.has(id));
  const unplaced = ids.filter((id) => market.has(id) && market.security(id).listingCountry === undefined);
  warn("unknown-id", unknown, "are not in the securities table");
  warn(
    "unknown-country",
    unplaced,
    "are on an exchange of no known country. Give a listing_country in securities",
  );
}

/** §2.2: the companies that are most exposed to the three Index Categories. */
export function selector(params: Params, ranker: Ranker): Selector {
  return {
    select(input): Selection {
      const { market } = input;
      const { funnel, marketCap } = indexUniverse(market, params);
      const ranks = ranker(market);
      checkRanks(funnel, ranks, market, params);

      const themeRelevant = market.flag("theme_relevant");
      const isRelevant = (id: string): boolean => themeRelevant(id) !== false;
      const universe = { market, ids: funnel.ids, marketCap, isRelevant };
      const categories = params.categories.map((category) => {
        const scores = thematicScores(ranks.get(category) ?? [], universe, params);
        funnel.show(`Thematic score, ${category}`, (id) => scores.get(id));
        return scores;
      });
      const hasScore = (id: string): boolean => categories.some((scores) => scores.has(id));
      const overallScore = (id: string): number | undefined =>
        hasScore(id) ? sum(categories.map((scores) => scores.get(id) ?? 0)) : undefined;

      const isIncumbent = incumbency(input);
      const isCandidate = (id: string): boolean => hasScore(id) || (isIncumbent?.(id) ?? false);
      const ranked = funnel
        .keep("Theme relevance", "not marked irrelevant", isRelevant)
        .keep(
          "Thematic score",
          `among a category's ${params.perCategory} best, or a component already`,
          isCandidate,
        )
        .rank("Overall score", overallScore, { tieBreak: marketCap }).ids;
      const chosen = applyBuffer({ ranked, hasScore, isIncumbent }, params);
      const limit = isIncumbent
        ? `a free place, or rank ${params.entryRank} or better in place of a component at ${params.exitRank} or worse`
        : `the ${params.components} best`;
      const overallRank = (id: string): number | undefined =>
        hasScore(id) ? ranked.indexOf(id) + 1 : undefined;
      return funnel.keep("Rank by overall score", limit, (id) => chosen.has(id), overallRank).selection();
    },
  };
}
