import { compareText, groupBy, parseDay, type Series } from "@indexwright/core";
import type { IndexResults } from "../files/index-results.js";
import {
  compareSeries,
  type Difference,
  type LevelHistory,
  type Pair,
  pairSeries,
  type SeriesComparison,
} from "./levels.js";
import { compareReviews, type ReviewComparison, reviewDifference } from "./reviews.js";
import { annualTurnover, targetsIn, type TargetWeights } from "./turnover.js";

/** All that is compared of an index. */
export interface TrackRecord {
  readonly id: string;
  readonly series: readonly LevelHistory[];
  /** Oldest first. An overlay has none. */
  readonly targets: readonly TargetWeights[];
}

export interface ComparedIndex {
  readonly id: string;
  /** One way, a year, from each selection's target weights to the next's, over the shared days. */
  readonly turnover?: number;
  /** Its series that the other has no counterpart for. */
  readonly unmatched: readonly string[];
}

/** What one index, `with`, does differently from another. */
export interface IndexComparison {
  readonly index: ComparedIndex;
  readonly with: ComparedIndex;
  /** In a level or a review. Absent if all that is compared agrees. */
  readonly firstDifference?: Difference;
  readonly series: readonly SeriesComparison[];
  /** Those that differ. */
  readonly reviews: readonly ReviewComparison[];
  /** How many were compared: none, unless both indices select. */
  readonly reviewsCompared: number;
}

/** Of those among some series that have a level. */
export function trackRecordOf(
  { id, levels, selections }: IndexResults,
  series: readonly Series[],
): TrackRecord {
  const bySeries = groupBy(levels, (each) => each.series);
  return {
    id,
    series: series.flatMap((each) => {
      const points = bySeries.get(each.name);
      return points ? { ...each, points } : [];
    }),
    targets: targetsIn(selections),
  };
}

export function compareIndices(a: TrackRecord, b: TrackRecord): IndexComparison {
  const pairs = pairSeries([a.series, b.series]);
  const series = pairs.map(compareSeries);
  const reviews = compareReviews([a.targets, b.targets]);
  const ids: Pair<string> = [a.id, b.id];
  const differing = reviews.filter((review) => reviewDifference(review, ids));
  const differences = [
    ...series.flatMap(({ firstDifference }) => firstDifference ?? []),
    ...differing.map((review) => ({
      date: review.selectionDay,
      description: reviewDifference(review, ids)!,
    })),
  ];
  const shared = series[0]?.shared;
  const compared = ({ id, targets, series: own }: TrackRecord): ComparedIndex => ({
    id,
    turnover: shared && annualTurnover(targets, parseDay(shared.from), parseDay(shared.to)),
    unmatched: own.filter((each) => !pairs.flat().includes(each)).map(({ name }) => name),
  });
  return {
    index: compared(a),
    with: compared(b),
    firstDifference: differences.sort((x, y) => compareText(x.date, y.date))[0],
    series,
    reviews: differing,
    reviewsCompared: reviews.length,
  };
}
