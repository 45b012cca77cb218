import { type Day, IndexwrightError, type Market, type Series } from "@indexwright/core";
import { didYouMean, rowsOf, standardTables } from "@indexwright/core/host";
import {
  type Performance,
  performanceOf,
  type Point,
  type RelativePerformance,
  relativePerformanceOf,
} from "@indexwright/results/internal";
import type { Subject } from "./input.js";

/** A series that an index is held against. */
export interface Benchmark {
  readonly name: string;
  readonly role: "benchmark" | "parent" | "underlying";
  /** The index that it belongs to, and its currency. A series of the levels table has neither. */
  readonly index?: string;
  readonly currency?: string;
  /** The index's own series that is most like it. */
  readonly against: string;
  /** On each of the index's days. */
  readonly levels: readonly (string | null)[];
  /** Over those days. */
  readonly performance?: Performance;
  /** Absent if they have no day in common. The ratios are on each of the index's days, from 100. */
  readonly relative?: Omit<RelativePerformance, "ratios"> & {
    readonly from: Day;
    readonly to: Day;
    readonly ratios: readonly (number | null)[];
  };
}

/** An index with the levels of its series, oldest first. */
export interface Calculated {
  readonly index: string;
  readonly series: readonly Series[];
  readonly levels: readonly (Point & { readonly series: string })[];
}

type Wanted = Pick<Benchmark, "name" | "role">;

/** The same currency counts for more than the same kind of return. Among equals it is the first. */
function mostLike(model: Series, among: readonly Series[]): Series {
  const likeness = ({ currency, returns }: Series): number =>
    2 * Number(currency === model.currency) + Number(returns === model.returns);
  return among.reduce((best, each) => (likeness(each) > likeness(best) ? each : best));
}

export function wantedBy({ index, market, benchmark }: Subject, all: readonly Calculated[]): Wanted[] {
  const seriesOf = (id: string): string[] =>
    all.filter((each) => each.index === id).map(({ series }) => mostLike(index.series[0]!, series).name);
  const calculated = all.flatMap(({ series }) => series.map(({ name }) => name));
  const named = (name: string): string => {
    if (calculated.includes(name) || market.firstLevelDay(name) !== undefined) return name;
    const [series] = seriesOf(name);
    if (series !== undefined) return series;
    const given = rowsOf(standardTables.levels, market.dataset.levels).map(({ series }) => series);
    const problem = `Its benchmark ${name} is neither a series of an index nor one of the levels table.`;
    const remedy = didYouMean(name, [...new Set([...calculated, ...given])]) || "Name a series that is.";
    throw new IndexwrightError("config", problem, remedy, { index: index.id });
  };
  const wanted: Wanted[] = [
    ...(benchmark === undefined ? [] : [{ name: named(benchmark), role: "benchmark" } as const]),
    ...index.needs.parents.flatMap(seriesOf).map((name) => ({ name, role: "parent" }) as const),
    ...index.needs.underlyings.map(({ series }) => ({ name: series, role: "underlying" }) as const),
  ];
  return wanted.filter(({ name }, at) => wanted.findIndex((each) => each.name === name) === at);
}

function levelsOn(days: readonly Day[], name: string, market: Market): Benchmark["levels"] {
  return days.map((day) => {
    const last = market.on(day).level(name);
    return last?.day === day ? last.value.toFixed(Math.max(2, last.value.decimalPlaces())) : null;
  });
}

function pointsOn(days: readonly Day[], levels: Benchmark["levels"]): Point[] {
  return levels.flatMap((level, at) => (level === null ? [] : [{ day: days[at]!, level }]));
}

function relativeOn(days: readonly Day[], own: Point[], theirs: Point[]): Benchmark["relative"] {
  const found = relativePerformanceOf(own, theirs);
  if (!found) return undefined;
  const ratios = new Map(
    found.ratios.map(({ day, level }) => [day, Number((100 * Number(level)).toFixed(4))]),
  );
  const [from, to] = [found.ratios[0]!.day, found.ratios.at(-1)!.day];
  return { ...found, from, to, ratios: days.map((day) => ratios.get(day) ?? null) };
}

/** The index's named benchmark, its parents and its underlyings, in that order. `all` has the index too. */
export function benchmarksOf(
  subject: Subject,
  days: readonly Day[],
  all: readonly Calculated[],
): Benchmark[] {
  const own = all.find(({ index }) => index === subject.index.id)!;
  return wantedBy(subject, all).map(({ name, role }) => {
    const owner = all.find(({ series }) => series.some((each) => each.name === name));
    const terms = owner?.series.find((each) => each.name === name);
    const levels = levelsOn(days, name, subject.market.withLevels(owner?.levels ?? []));
    const others = own.series.filter((each) => each.name !== name);
    const against = (terms && others.length > 0 ? mostLike(terms, others) : own.series[0]!).name;
    const points = own.levels.filter(({ series }) => series === against);
    const theirs = pointsOn(days, levels);
    const [performance, relative] = [performanceOf(theirs), relativeOn(days, points, theirs)];
    return {
      name,
      role,
      index: owner?.index,
      currency: terms?.currency,
      against,
      levels,
      performance,
      relative,
    };
  });
}
