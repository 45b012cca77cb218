import type { Day, Exchanges, Schedule } from "@indexwright/calendars";
import { Calendar } from "@indexwright/calendars";
import type { Method } from "../plugin/method.js";
import type { IndexSchedule } from "../plugin/schedules.js";
import { type Seam, seamOf } from "./seam.js";

interface Scheduled {
  readonly methods: readonly Method[];
}

/** `later` from a day on, and `earlier` before it. */
function changedOn(from: Day, earlier: Schedule, later: IndexSchedule): IndexSchedule {
  let known: Seam | undefined;
  const seam = (): Seam => (known ??= seamOf(from, earlier, later));
  return {
    ...(later.isTriggered && { isTriggered: later.isTriggered.bind(later) }),
    calendar: new Calendar(later.calendar.name, (day) =>
      (day < from ? earlier : later).calendar.includes(day),
    ),
    onOrBefore(day) {
      if (day < from) return earlier.onOrBefore(day);
      const review = later.onOrBefore(day);
      if (review.selectionDay >= seam().laterFrom) return review;
      return earlier.onOrBefore(Math.min(day, seam().earlierUntil - 1));
    },
    after(day) {
      const review = day < from || day < seam().earlierUntil ? earlier.after(day) : undefined;
      if (review && (review.selectionDay < from || review.selectionDay < seam().earlierUntil)) return review;
      return later.after(Math.max(day, seam().laterFrom - 1));
    },
  };
}

/** For each method, the schedule as it was known under it: with the changes so far, and none of the later ones. */
export function schedulesOf(index: Scheduled, exchanges: Exchanges): IndexSchedule[] {
  const schedules: IndexSchedule[] = [];
  for (const method of index.methods) {
    const own = method.schedule(exchanges);
    const earlier = schedules.at(-1);
    schedules.push(earlier ? changedOn(method.from, earlier, own) : own);
  }
  return schedules;
}

/** An index's calculation days and reviews, through all its changes of method. */
export function scheduleOf(index: Scheduled, exchanges: Exchanges): Schedule {
  return schedulesOf(index, exchanges).at(-1)!;
}

/** The reviews that keep their earlier dates at one of an index's changes of method. */
export function keptReviews(index: Scheduled, method: Method, exchanges: Exchanges): Seam["kept"] {
  const methods = index.methods.filter(({ from }) => from < method.from);
  return seamOf(method.from, scheduleOf({ methods }, exchanges), method.schedule(exchanges)).kept;
}
