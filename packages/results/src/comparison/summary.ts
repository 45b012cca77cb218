import { formatDay, type GivenParams, groupBy } from "@indexwright/core";
import type { DatedLevel, IndexResults, SelectedWeight } from "../files/index-results.js";
import { performanceOf } from "./statistics.js";
import { annualTurnover, targetsIn } from "./turnover.js";

/** One combination of a grid's values. */
export interface Variant {
  /** The id that the entry would have without its grid. */
  readonly grid: string;
  readonly params: GivenParams;
}

/** What variants are compared by. All are fractions, and absent where the results do not define them. */
interface Comparison {
  /** Annualised. */
  readonly volatility?: number;
  /** 0 or negative. */
  readonly worstDrawdown?: number;
  /** One way, a year, from each selection's target weights to the next's. */
  readonly turnover?: number;
}

/** Only a variant's has `grid`, `params` and the figures of a comparison. */
export interface SeriesSummary extends Partial<Variant>, Comparison {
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

function comparisonOf(levels: readonly DatedLevel[], selections: readonly SelectedWeight[]): Comparison {
  const { first, last, volatility, worstDrawdown } = performanceOf(levels)!;
  return {
    volatility,
    worstDrawdown: worstDrawdown?.depth ?? 0,
    turnover: annualTurnover(targetsIn(selections), first.day, last.day),
  };
}

export function summarise(results: IndexResults, variant?: Variant): SeriesSummary[] {
  const { id, levels, selections, disclosures } = results;
  return [...groupBy(levels, ({ series }) => series)].map(([series, days]) => {
    const [first, last] = [days[0]!, days.at(-1)!];
    return {
      index: id,
      series,
      ...variant,
      from: formatDay(first.day),
      to: formatDay(last.day),
      level: last.level,
      return: Number(last.level) / Number(first.level) - 1,
      ...(variant && comparisonOf(days, selections)),
      disclosures,
    };
  });
}
