import { type Calendar, civilDate, type Day, dayOf, groupBy, sum, weekdays } from "@indexwright/core";

const TRADING_DAYS_A_YEAR = 252;
export const DAYS_A_YEAR = 365.25;

export interface Point {
  readonly day: Day;
  /** As published. */
  readonly level: string;
}

export interface Drawdown {
  /** A negative fraction. */
  readonly depth: number;
  readonly peak: Day;
  readonly trough: Day;
  /** The first day back at the peak's level, if there has been one. */
  readonly recovered?: Day;
}

export interface YearReturn {
  readonly year: number;
  readonly return?: number;
  /** The series starts or ends within the year. */
  readonly partial: boolean;
}

/** Returns and volatility are fractions. A figure is absent where the levels do not define it. */
export interface Performance {
  readonly first: Point;
  readonly last: Point;
  readonly return?: number;
  /** Only for a year or more. */
  readonly annualReturn?: number;
  readonly volatility?: number;
  readonly worstDrawdown?: Drawdown;
  readonly years: readonly YearReturn[];
}

function returnBetween(from: Point, to: Point): number | undefined {
  return from.day < to.day && Number(from.level) > 0 ? Number(to.level) / Number(from.level) - 1 : undefined;
}

/** The sample deviation of the log returns from one level to the next, annualised. */
function volatility(points: readonly Point[]): number | undefined {
  const returns = points.slice(1).map(({ level }, at) => Math.log(Number(level) / Number(points[at]!.level)));
  if (returns.length < 2 || !returns.every(Number.isFinite)) return undefined;
  const mean = sum(returns) / returns.length;
  const variance = sum(returns.map((each) => (each - mean) ** 2)) / (returns.length - 1);
  return Math.sqrt(variance * TRADING_DAYS_A_YEAR);
}

/** For each point, how far it is below the highest level so far. */
export function drawdowns(points: readonly Point[]): number[] {
  let high = 0;
  return points.map(({ level }) => {
    high = Math.max(high, Number(level));
    return high > 0 ? Number(level) / high - 1 : 0;
  });
}

function worstDrawdown(points: readonly Point[]): Drawdown | undefined {
  const depths = drawdowns(points);
  const depth = depths.reduce((a, b) => Math.min(a, b), 0);
  if (depth === 0) return undefined;
  const at = depths.indexOf(depth);
  return {
    depth,
    peak: points[depths.lastIndexOf(0, at)]!.day,
    trough: points[at]!.day,
    recovered: points[depths.indexOf(0, at)]?.day,
  };
}

/** Each year runs from the last level of the year before. */
function yearReturns(points: readonly Point[], calendar: Calendar): YearReturn[] {
  const years = [...groupBy(points, ({ day }) => civilDate(day).year)];
  return years.flatMap(([year, own], at) => {
    const before = years[at - 1]?.[1].at(-1);
    const last = own.at(-1)!;
    if (!before && own.length === 1) return [];
    const isUnfinished = at === years.length - 1 && last.day < calendar.onOrBefore(dayOf(year, 12, 31));
    return { year, return: returnBetween(before ?? own[0]!, last), partial: !before || isUnfinished };
  });
}

/** Of a series' levels, oldest first. The calendar tells whether its last year is over. */
export function performanceOf(
  points: readonly Point[],
  calendar: Calendar = weekdays,
): Performance | undefined {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return undefined;
  const total = returnBetween(first, last);
  const span = last.day - first.day;
  const canAnnualise = total !== undefined && total >= -1 && span >= Math.floor(DAYS_A_YEAR);
  return {
    first,
    last,
    return: total,
    annualReturn: canAnnualise ? (1 + total) ** (DAYS_A_YEAR / span) - 1 : undefined,
    volatility: volatility(points),
    worstDrawdown: worstDrawdown(points),
    years: yearReturns(points, calendar),
  };
}
