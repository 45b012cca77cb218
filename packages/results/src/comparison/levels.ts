import { type Day, Decimal, formatDay, type Series } from "@indexwright/core";
import { relativePerformanceOf } from "./relative.js";
import type { Point } from "./statistics.js";

/** A series with its levels, oldest first. */
export interface LevelHistory extends Pick<Series, "name" | "suffix" | "currency" | "returns"> {
  readonly points: readonly Point[];
}

export interface Difference {
  readonly date: string;
  readonly description: string;
}

export interface ComparedSeries {
  readonly series: string;
  readonly currency: string;
  /** Its own first and last day, and its last level. */
  readonly from: string;
  readonly to: string;
  readonly level: string;
  /** Over the shared days. */
  readonly return?: number;
}

/** Figures are fractions, and absent where the shared days do not define them. */
export interface SeriesComparison {
  readonly index: ComparedSeries;
  readonly with: ComparedSeries;
  /** The days on which both have a level. */
  readonly shared?: { readonly from: string; readonly to: string; readonly days: number };
  /** Of `with` against `index`. */
  readonly relativeReturn?: number;
  readonly trackingError?: number;
  readonly firstDifference?: Difference;
}

export type Pair<Item> = readonly [Item, Item];
type Likeness = (a: LevelHistory, b: LevelHistory) => boolean;

const sameKind: Likeness = (a, b) => a.currency === b.currency && a.returns === b.returns;
const sameSuffix: Likeness = (a, b) => (a.suffix ?? "") === (b.suffix ?? "");

/** Each series with its closest counterpart. If none has one, the first of each. */
export function pairSeries([own, others]: Pair<readonly LevelHistory[]>): Pair<LevelHistory>[] {
  const partners = new Map<LevelHistory, LevelHistory>();
  const likenesses: Likeness[] = [(a, b) => sameKind(a, b) && sameSuffix(a, b), sameKind, sameSuffix];
  for (const isLike of likenesses) {
    for (const a of own.filter((each) => !partners.has(each))) {
      const partner = others.find((b) => isLike(a, b) && ![...partners.values()].includes(b));
      if (partner) partners.set(a, partner);
    }
  }
  if (partners.size === 0 && own[0] && others[0]) partners.set(own[0], others[0]);
  return own.filter((a) => partners.has(a)).map((a) => [a, partners.get(a)!]);
}

/** A later start is the difference only if there is none from then on, as it says least. */
function firstDifference([a, b]: Pair<LevelHistory>): Difference | undefined {
  const levelsOf = ({ points }: LevelHistory): Map<Day, string> =>
    new Map(points.map(({ day, level }) => [day, level]));
  const [ofA, ofB] = [levelsOf(a), levelsOf(b)];
  const differing = [...new Set([...ofA.keys(), ...ofB.keys()])]
    .filter((day) => !ofA.has(day) || !ofB.has(day) || !new Decimal(ofA.get(day)!).eq(ofB.get(day)!))
    .sort((x, y) => x - y);
  const bothStarted = Math.max(a.points[0]!.day, b.points[0]!.day);
  const day = differing.find((each) => each >= bothStarted) ?? differing[0];
  if (day === undefined) return undefined;
  const stands = (name: string, level?: string): string =>
    `${name} ${level ? `is ${level}` : "has no level"}`;
  const description = `${stands(a.name, ofA.get(day))}, and ${stands(b.name, ofB.get(day))}`;
  return { date: formatDay(day), description };
}

function compared({ name, currency, points }: LevelHistory, change?: number): ComparedSeries {
  const [first, last] = [points[0]!, points.at(-1)!];
  const period = { from: formatDay(first.day), to: formatDay(last.day) };
  return { series: name, currency, ...period, level: last.level, return: change };
}

/** Of two series that each have a level. */
export function compareSeries([a, b]: Pair<LevelHistory>): SeriesComparison {
  const relative = relativePerformanceOf(b.points, a.points);
  return {
    index: compared(a, relative?.benchmarkReturn),
    with: compared(b, relative?.return),
    shared: relative && {
      from: formatDay(relative.ratios[0]!.day),
      to: formatDay(relative.ratios.at(-1)!.day),
      days: relative.ratios.length,
    },
    relativeReturn: relative?.relativeReturn,
    trackingError: relative?.trackingError,
    firstDifference: firstDifference([a, b]),
  };
}
