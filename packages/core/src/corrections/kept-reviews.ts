import { keptReviews, scheduleOf } from "../schedule/schedule.js";
import type { DifferingDay } from "../plugin/correction.js";

/** From the selection day of a review that was dropped or held twice, up to the next, which looks back on it. */
export function followsMovedReview({ index, market, after, through, part }: DifferingDay): boolean {
  // An overlay's calculator reads the schedule itself.
  if (part !== "day" && part !== "selection" && index.methods[0]!.selector) return false;
  return index.methods.slice(1).some((method) =>
    keptReviews(index, method, market.exchanges).some(({ earlier, later }) => {
      const day = Math.max(earlier.selectionDay, later.selectionDay);
      return day <= through && after < scheduleOf(index, market.exchanges).after(day).selectionDay;
    }),
  );
}
