import { performanceOf, type Point } from "./statistics.js";

/** One series against another, over the days on which both have a level. Figures are fractions. */
export interface RelativePerformance {
  /** The one's level over the other's, from 1 on the first of those days. */
  readonly ratios: readonly Point[];
  readonly return?: number;
  readonly benchmarkReturn?: number;
  /** (1 + return) ÷ (1 + the benchmark's) − 1. */
  readonly relativeReturn?: number;
  /** Only for a year or more. */
  readonly annualRelativeReturn?: number;
  /** The sample deviation of the differences in log returns, annualised: the volatility of the ratio. */
  readonly trackingError?: number;
}

/** Of two series' levels, oldest first. Undefined if they have no day in common. */
export function relativePerformanceOf(
  own: readonly Point[],
  benchmark: readonly Point[],
): RelativePerformance | undefined {
  const theirs = new Map(benchmark.map(({ day, level }) => [day, Number(level)]));
  const common = own.filter(({ day }) => (theirs.get(day) ?? 0) > 0);
  const first = common[0];
  if (!first || !(Number(first.level) > 0)) return undefined;
  const ratioOf = ({ day, level }: Point): number => Number(level) / theirs.get(day)!;
  const ratios = common.map((each) => ({ day: each.day, level: String(ratioOf(each) / ratioOf(first)) }));
  const relative = performanceOf(ratios)!;
  return {
    ratios,
    return: performanceOf(common)!.return,
    benchmarkReturn: performanceOf(common.map(({ day }) => ({ day, level: String(theirs.get(day)) })))!
      .return,
    relativeReturn: relative.return,
    annualRelativeReturn: relative.annualReturn,
    trackingError: relative.volatility,
  };
}
