import { CalendarRangeError, type Day, formatDay, type Review, type Schedule } from "@indexwright/calendars";
import { IndexwrightError } from "../errors.js";

/**
 * Where one schedule gives way to another. A review belongs to the schedule of its selection day, so one that the
 * change moves across its date would be held by neither, or by both. Such a review keeps its earlier dates.
 */
export interface Seam {
  /** The earlier schedule's reviews are selected before this day. */
  readonly earlierUntil: Day;
  /** The later schedule's are selected from this day on. */
  readonly laterFrom: Day;
  /** Each review that keeps its earlier dates, with those that the later schedule has for it. */
  readonly kept: readonly { readonly earlier: Review; readonly later: Review }[];
}

const FORTNIGHT = 14;
const MONTH = 31;
/** No two monthly reviews are closer than this. */
const SHORTEST_MONTH = 21;

const monthOf = ({ adjustmentDay }: Review): string => formatDay(adjustmentDay).slice(0, 7);

/** The days to the review before it, or after it if that is nearer. */
function spacing(schedule: Schedule, { selectionDay, adjustmentDay }: Review): number {
  const [before, after] = [schedule.onOrBefore(selectionDay - 1), schedule.after(selectionDay)];
  return Math.min(adjustmentDay - before.adjustmentDay, after.adjustmentDay - adjustmentDay);
}

/** The same review in another schedule: on its adjustment day, or moved by a little against the time between two. */
function counterpart(review: Review, own: Schedule, other: Schedule): Review | undefined {
  const { adjustmentDay: day } = review;
  if (!Number.isFinite(day)) return undefined;
  const gapTo = ({ adjustmentDay }: Review): number => Math.abs(adjustmentDay - day);
  let nearest: Review | undefined;
  for (let through = day + MONTH; ;) {
    const each = other.onOrBefore(through);
    if (each.selectionDay > through || each.adjustmentDay < day - MONTH) break;
    if (!nearest || gapTo(each) < gapTo(nearest)) nearest = each;
    through = each.selectionDay - 1;
  }
  if (!nearest || gapTo(nearest) === 0) return nearest;
  if (gapTo(nearest) > FORTNIGHT && monthOf(nearest) !== monthOf(review)) return undefined;
  const spacings = [spacing(own, review), spacing(other, nearest)];
  const [shorter, longer] = [Math.min(...spacings), Math.max(...spacings)];
  // A weekly review is near to any other, and stands for no monthly one.
  const isAlike = shorter >= SHORTEST_MONTH || longer < 1.5 * shorter;
  return isAlike && gapTo(nearest) < shorter / 2 ? nearest : undefined;
}

/** The reviews that `own` selects from a day on, and `other` before it. */
function movedAcross(from: Day, own: Schedule, other: Schedule): [own: Review, other: Review][] {
  const moved: [Review, Review][] = [];
  try {
    for (let after = from - 1; ;) {
      const review = own.after(after);
      const same = review.selectionDay > after ? counterpart(review, own, other) : undefined;
      if (!same || same.selectionDay >= from) break;
      moved.push([review, same]);
      after = review.selectionDay;
    }
  } catch (error) {
    // Beyond the calendars there is no review to lose.
    if (!(error instanceof CalendarRangeError)) throw error;
  }
  return moved;
}

export function seamOf(from: Day, before: Schedule, after: Schedule): Seam {
  const dropped = movedAcross(from, before, after).map(([earlier, later]) => ({ earlier, later }));
  const doubled = movedAcross(from, after, before)
    .map(([later, earlier]) => ({ earlier, later }))
    // One that only weighed again does not stand for one that selects.
    .filter(({ earlier, later }) => earlier.reweighOnly !== true || later.reweighOnly === true);
  const last = dropped.at(-1)?.earlier;
  if (last && after.after(from - 1).selectionDay <= last.selectionDay) {
    throw new IndexwrightError(
      "config",
      `The change from ${formatDay(from)} would drop the review of ${formatDay(last.adjustmentDay)}, and the next is selected too early for it to be kept.`,
      "Choose another date, or move the selection day in smaller steps.",
    );
  }
  return {
    earlierUntil: last ? last.selectionDay + 1 : from,
    laterFrom: doubled.length > 0 ? doubled.at(-1)!.later.selectionDay + 1 : from,
    kept: [...dropped, ...doubled],
  };
}
