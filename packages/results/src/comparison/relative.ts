import { annualDeviation, type Point, returnBetween } from "./statistics.js";

/** One series against another, on the days on which both have a level. Figures are fractions, absent where undefined. */
export interface RelativePerformance {
  /** The series' first and last level on such days. */
  readonly first: Point;
  readonly last: Point;
  readonly days: number;
  readonly return?: number;
  readonly benchmarkReturn?: number;
  /** (1 + return) / (1 + the benchmark's) − 1. */
  readonly relativeReturn?: number;
  /** The sample deviation of the differences in return from one such day to the next, annualised. */
  readonly trackingError?: number;
}

/** Of two series' levels, oldest first. Undefined if they share no day. */
export function relativePerformanceOf(
  points: readonly Point[],
  benchmark: readonly Point[],
): RelativePerformance | undefined {
  const byDay = new Map(benchmark.map((point) => [point.day, point]));
  const shared = points.filter(({ day }) => byDay.has(day));
  const [first, last] = [shared[0], shared.at(-1)];
  if (!first || !last) return undefined;
  const returns = (from: Point, to: Point): [number | undefined, number | undefined] => [
    returnBetween(from, to),
    returnBetween(byDay.get(from.day)!, byDay.get(to.day)!),
  ];
  const differences = shared.slice(1).map((point, at) => {
    const [own = NaN, other = NaN] = returns(shared[at]!, point);
    return own - other;
  });
  const [own, other] = returns(first, last);
  const isDefined = own !== undefined && other !== undefined && other > -1;
  return {
    first,
    last,
    days: shared.length,
    return: own,
    benchmarkReturn: other,
    relativeReturn: isDefined ? (1 + own) / (1 + other) - 1 : undefined,
    trackingError: annualDeviation(differences),
  };
}
