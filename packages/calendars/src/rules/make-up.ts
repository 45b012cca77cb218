import { weekdays } from "../calendar.js";
import { civilDate, type Day, weekdayOf } from "../day.js";

export const SATURDAY = 6;
export const SUNDAY = 7;

export interface OtherHolidays {
  /** Whether an earlier holiday of the list falls on the same day. */
  readonly clash: boolean;
  readonly taken: ReadonlySet<Day>;
}

/** The day off that makes up for a holiday, if it earns one. */
export type MakeUp = (day: Day, others: OtherHolidays) => Day | undefined;

/** The first of Monday to Friday after `day` that is not yet a holiday. */
export function freeWeekdayAfter(day: Day, taken: ReadonlySet<Day>): Day {
  const next = weekdays.shift(day, 1);
  return taken.has(next) ? freeWeekdayAfter(next, taken) : next;
}

/** A holiday on a weekend gives the next free weekday. */
export const nextWeekday: MakeUp = (day, { taken }) =>
  weekdays.includes(day) ? undefined : freeWeekdayAfter(day, taken);

/** A holiday on a Sunday gives the Monday; one on a Saturday is lost. */
export const sundayToMonday: MakeUp = (day) => (weekdayOf(day) === SUNDAY ? day + 1 : undefined);

/** A holiday on a Saturday gives the Friday, and one on a Sunday the Monday. */
export const nearestWeekday: MakeUp = (day, others) =>
  weekdayOf(day) === SATURDAY ? day - 1 : sundayToMonday(day, others);

/** A make-up rule that came into force in `year`, in place of `earlier` or of none. */
export function since(year: number, makeUp: MakeUp, earlier?: MakeUp): MakeUp {
  return (day, others) => (civilDate(day).year >= year ? makeUp : earlier)?.(day, others);
}
