import type { Day, Exchanges, Review, Schedule } from "@indexwright/calendars";
import { Calendar } from "@indexwright/calendars";
import type { Method } from "../plugin/method.js";
import type { IndexSchedule } from "../plugin/schedules.js";

interface Scheduled {
  readonly methods: readonly Method[];
}

/** `later` from a day on, and `earlier` before it. A review belongs to the method of its selection day. */
function changedOn(from: Day, earlier: Schedule, later: IndexSchedule): IndexSchedule {
  const isEarlier = (review: Review): boolean => review.selectionDay < from;
  return {
    ...(later.isTriggered && { isTriggered: later.isTriggered.bind(later) }),
    calendar: new Calendar(later.calendar.name, (day) =>
      (day < from ? earlier : later).calendar.includes(day),
    ),
    onOrBefore(day) {
      const review = day >= from ? later.onOrBefore(day) : undefined;
      return review && !isEarlier(review) ? review : earlier.onOrBefore(Math.min(day, from - 1));
    },
    after(day) {
      const review = day < from ? earlier.after(day) : undefined;
      return review && isEarlier(review) ? review : later.after(Math.max(day, from - 1));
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
