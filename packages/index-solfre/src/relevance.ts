import {
  column,
  type Day,
  defineTable,
  groupBy,
  type MarketView,
  type TableSchema,
  z,
} from "@indexwright/core";

/** A security's Relevance Rank in one category. The lowest is the best. */
export interface Ranked {
  readonly id: string;
  readonly rank: number;
}

/** The source of the Relevance Ranks on a selection day, by category. */
export type Ranker = (market: MarketView) => ReadonlyMap<string, readonly Ranked[]>;

export const relevance: TableSchema<Ranked & { readonly date: Day; readonly category: string }> = defineTable(
  "relevance",
  z.object({ date: column.day, category: z.string(), id: z.string(), rank: z.number().min(0) }),
  { key: ["category", "date", "id"], datedBy: "date" },
);

/** §2.2: ARTIS is proprietary, so its ranks are an input. Each category's latest list counts. */
export function givenRanks(market: MarketView): ReadonlyMap<string, readonly Ranked[]> {
  const categories = groupBy(market.rows(relevance), ({ category }) => category);
  return new Map(
    [...categories].map(([category, rows]) => [
      category,
      rows.filter(({ date }) => date === rows.at(-1)!.date),
    ]),
  );
}
