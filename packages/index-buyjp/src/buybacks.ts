import {
  column,
  type Day,
  defineTable,
  groupBy,
  type MarketView,
  type Measure,
  sum,
  type TableSchema,
  z,
} from "@indexwright/core";

export interface Buyback {
  /** The day on which the announcement became known. */
  readonly date: Day;
  readonly id: string;
  readonly shares: number;
}

export const buybacks: TableSchema<Buyback> = defineTable(
  "buybacks",
  z.object({ date: column.day, id: z.string(), shares: z.number().min(0) }),
  // A company can announce two programmes on one day.
  { key: ["id", "date"], datedBy: "date", clash: () => false },
);

export interface ObservationPeriod {
  readonly announcements: ReadonlyMap<string, readonly Buyback[]>;
  readonly buybackRatio: Measure;
}

/** §4: the announcements after the previous selection day, and each company's Buyback Ratio. */
export function observationPeriod(market: MarketView, previousSelectionDay: Day): ObservationPeriod {
  const announcements = groupBy(market.rows(buybacks, previousSelectionDay), ({ id }) => id);
  const sharesAtBeginning = market.on(previousSelectionDay).sharesOutstanding();
  function buybackRatio(id: string): number | undefined {
    const [own, outstanding] = [announcements.get(id), sharesAtBeginning(id)];
    if (!own || !outstanding) return undefined;
    // An announcement after a split counts new shares, so the shares outstanding are restated to its date.
    const growthTo = (date: Day): number => market.on(date).shareGrowth(previousSelectionDay)(id)!;
    return sum(own.map(({ date, shares }) => shares / (outstanding * growthTo(date))));
  }
  return { announcements, buybackRatio };
}
