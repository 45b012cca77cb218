import {
  column,
  type Container,
  type Day,
  defineTable,
  groupBy,
  IndexwrightError,
  type MarketView,
  serviceToken,
  type TableSchema,
  type Token,
  z,
} from "@indexwright/core";
import type { Params } from "./params.js";

/** A security's Relevance Rank in one category. The lowest is the best. */
export interface Ranked {
  readonly id: string;
  readonly rank: number;
}

/** The source of the Relevance Ranks on a selection day, by category. */
export type Ranker = (market: MarketView) => ReadonlyMap<string, readonly Ranked[]>;

/** A wrapping plugin or a host can put its own ranker here, such as one that has ARTIS' ranks. */
export const RANKER: Token<Ranker> = serviceToken("indexwright.solfre.ranker");

export function rankerIn(container: Container): Ranker {
  if (container.isRegistered(RANKER, true)) return container.resolve(RANKER);
  const remedy = "Use a plugin or a program that provides one under RANKER, or set another ranker.";
  throw new IndexwrightError("config", 'The ranker is "provided", but nothing provides one.', remedy);
}

interface Listed extends Ranked {
  readonly date: Day;
  readonly category: string;
}

export const relevance: TableSchema<Listed> = defineTable(
  "relevance",
  z.object({ date: column.day, category: z.string(), id: z.string(), rank: z.number().min(0) }),
  { key: ["category", "date", "id"], datedBy: "date" },
);

/** Lists come out every quarter, so older rows are read only if a category has none this recent. */
const RECENT_DAYS = 120;

/** §2.2: ARTIS is proprietary, so its ranks are an input. Each category's latest list counts. */
export function givenRanks({ categories }: Params): Ranker {
  return (market) => {
    const since = (after?: Day): Map<string, Listed[]> =>
      groupBy(market.rows(relevance, after), ({ category }) => category);
    const recent = since(market.day - RECENT_DAYS);
    const lists = categories.every((category) => recent.has(category)) ? recent : since();
    return new Map(
      [...lists].map(([category, rows]) => [category, rows.filter(({ date }) => date === rows.at(-1)!.date)]),
    );
  };
}
