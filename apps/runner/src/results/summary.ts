import { formatDay, groupBy } from "@indexwright/core";
import type { IndexResults } from "./index-results.js";

export interface SeriesSummary {
  readonly index: string;
  readonly series: string;
  readonly from: string;
  readonly to: string;
  /** The last one, as published. */
  readonly level: string;
  /** Over the whole period, as a fraction. */
  readonly return: number;
  readonly disclosures: readonly string[];
}

export function summarise({ id, levels, disclosures }: IndexResults): SeriesSummary[] {
  return [...groupBy(levels, ({ series }) => series)].map(([series, days]) => {
    const [first, last] = [days[0]!, days.at(-1)!];
    return {
      index: id,
      series,
      from: formatDay(first.day),
      to: formatDay(last.day),
      level: last.level,
      return: Number(last.level) / Number(first.level) - 1,
      disclosures,
    };
  });
}
