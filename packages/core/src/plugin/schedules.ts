import { type Calendar, datedSchedule, type Schedule } from "@indexwright/calendars";
import type { MarketView } from "../market/view.js";

/** A schedule, to which the data may add reviews. */
export interface IndexSchedule extends Schedule {
  /** Whether there is a review at the view's close. `previous` is of the calculation day before. */
  isTriggered?(market: MarketView, previous: MarketView): boolean;
}

/** No reviews that are known ahead: one at the start, and one at each close that meets a condition. */
export function triggeredSchedule(
  calendar: Calendar,
  isTriggered: (market: MarketView, previous: MarketView) => boolean,
): IndexSchedule {
  return { ...datedSchedule(calendar, []), isTriggered };
}

/** A review whenever a list differs from the day before, as in `onListChange(weekdays, (day) => day.members("DJIA"))`. */
export function onListChange(
  calendar: Calendar,
  listOn: (market: MarketView) => readonly string[],
): IndexSchedule {
  return triggeredSchedule(calendar, (market, previous) => {
    const [now, then] = [new Set(listOn(market)), new Set(listOn(previous))];
    return now.size !== then.size || [...now].some((id) => !then.has(id));
  });
}
