import { type Calendar, CalendarRangeError } from "./calendar.js";
import { civilDate, type Day, formatDay, nthWeekday, type Weekday } from "./day.js";

/** One review of an index: chosen on the selection day, implemented after the adjustment day's close. */
export interface Review {
  readonly selectionDay: Day;
  readonly adjustmentDay: Day;
  /** Set if it keeps what is held, and only weighs it again. */
  readonly reweighOnly?: boolean;
}

export interface Schedule {
  /** The days on which the index is calculated. */
  readonly calendar: Calendar;
  /** The last review whose selection day is on or before `day`. */
  onOrBefore(day: Day): Review;
  /** The first review whose selection day is after `day`. */
  after(day: Day): Review;
}

/** Picks one day of a month. */
export type MonthlyRule = (year: number, month: number) => Day;

export const MONDAY = 1;
export const TUESDAY = 2;
export const WEDNESDAY = 3;
export const THURSDAY = 4;
export const FRIDAY = 5;

export const EVERY_MONTH: readonly number[] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

/** The month's nth such weekday, as in `nth(3, FRIDAY)`. A negative n counts from the month's end. */
export function nth(n: number, weekday: Weekday): MonthlyRule {
  if (![1, 2, 3, 4].includes(Math.abs(n))) {
    throw new RangeError(`Not every month has a weekday number ${n}. Use 1 to 4, or -1 for the last.`);
  }
  return (year, month) => nthWeekday(year, month, weekday, n);
}

export function firstDayOf(calendar: Calendar): MonthlyRule {
  return (year, month) => calendar.firstOfMonth(year, month);
}

export function lastDayOf(calendar: Calendar): MonthlyRule {
  return (year, month) => calendar.lastOfMonth(year, month);
}

export interface MonthlyScheduleOptions {
  /** The days on which the index is calculated. */
  readonly calendar: Calendar;
  /** The months with a review, 1 to 12. */
  readonly months: readonly number[];
  /** The day of such a month on which the guideline hangs the review. */
  readonly anchor: MonthlyRule;
  /** The review's days, from the anchor. By default both are the anchor. They may fall in other months. */
  readonly review?: (anchor: Day) => Review;
  /** The months whose review selects. The others only weigh again. By default all. */
  readonly selectIn?: readonly number[];
}

const OPTIONS: readonly string[] = ["calendar", "months", "anchor", "review", "selectIn"];

/** The engine puts a plugin's parameters under this key, as a plugin may spread them all into the options. */
const PARAMETERS = Symbol.for("indexwright.parameters");

function parametersIn(options: object): Readonly<Record<string, unknown>> {
  return (options as { [PARAMETERS]?: Record<string, unknown> })[PARAMETERS] ?? {};
}

function refuseUnknownOptions(options: MonthlyScheduleOptions): void {
  const unknown = Object.keys(options).find(
    (name) => !OPTIONS.includes(name) && !Object.hasOwn(parametersIn(options), name),
  );
  if (unknown === undefined) return;
  throw new TypeError(`monthlySchedule has no option "${unknown}". The choices are ${OPTIONS.join(", ")}.`);
}

/**
 * A review in each of the given months.
 *
 * @example Selection ten weekdays before each quarter's third Friday:
 * ```ts
 * monthlySchedule({
 *   calendar: weekdays,
 *   months: [3, 6, 9, 12],
 *   anchor: nth(3, FRIDAY),
 *   review: (friday) => ({ selectionDay: weekdays.shift(friday, -10), adjustmentDay: friday }),
 * });
 * ```
 */
export function monthlySchedule(options: MonthlyScheduleOptions): Schedule {
  refuseUnknownOptions(options);
  const { calendar, months, anchor, review = (day) => ({ selectionDay: day, adjustmentDay: day }) } = options;
  if (months.length === 0 || !months.every((month) => EVERY_MONTH.includes(month))) {
    throw new RangeError(`A schedule needs months from 1 to 12, not [${months.join(", ")}].`);
  }
  // Core 1.0 had no such option, so a parameter of that name that only came along may mean something else.
  const isNamesake = options.selectIn === parametersIn(options).selectIn;
  const selectIn = isNamesake ? months : (options.selectIn ?? months);
  if (!selectIn.every((month) => months.includes(month)))
    throw new RangeError(
      `selectIn has [${selectIn.join(", ")}], but the reviews are in [${months.join(", ")}].`,
    );
  const reviews = new Map<number, Review>();

  // Months are counted from the year 0 here, so that stepping through them needs no carry.
  function reviewIn(month: number): Review {
    let found = reviews.get(month);
    if (found === undefined) {
      found = review(anchor(Math.floor(month / 12), (month % 12) + 1));
      if (!selectIn.includes((month % 12) + 1)) found = { ...found, reweighOnly: true };
      reviews.set(month, found);
    }
    return found;
  }

  function nearest(month: number, direction: number): number {
    return months.includes((month % 12) + 1) ? month : nearest(month + direction, direction);
  }

  // A review from before the calendars begin is long past, and must not keep the first ones from being found.
  function isStillAhead(month: number, day: Day): boolean {
    try {
      return reviewIn(month).selectionDay > day;
    } catch (error) {
      if (error instanceof CalendarRangeError) return false;
      throw error;
    }
  }

  function firstMonthAfter(day: Day): number {
    const { year, month } = civilDate(day);
    let candidate = nearest(year * 12 + month - 1, 1);
    while (isStillAhead(nearest(candidate - 1, -1), day)) candidate = nearest(candidate - 1, -1);
    while (reviewIn(candidate).selectionDay <= day) candidate = nearest(candidate + 1, 1);
    return candidate;
  }

  return {
    calendar,
    onOrBefore: (day) => reviewIn(nearest(firstMonthAfter(day) - 1, -1)),
    after: (day) => reviewIn(firstMonthAfter(day)),
  };
}

/** Reviews on given days. Before the first it answers with days of −Infinity, and after the last with Infinity. */
export function datedSchedule(calendar: Calendar, given: readonly Review[]): Schedule {
  const reviews = given.toSorted((a, b) => a.selectionDay - b.selectionDay);
  reviews.forEach(({ selectionDay, adjustmentDay }, at) => {
    const refuse = (fault: string): never => {
      throw new RangeError(`The review selected on ${formatDay(selectionDay)} ${fault}.`);
    };
    const earlier = reviews[at - 1];
    if (adjustmentDay < selectionDay) refuse(`is adjusted before that, on ${formatDay(adjustmentDay)}`);
    if (earlier?.selectionDay === selectionDay) refuse("is given twice");
    if (earlier && earlier.adjustmentDay > adjustmentDay) refuse("is adjusted before the review before it");
  });
  const never = (day: Day): Review => ({ selectionDay: day, adjustmentDay: day });
  return {
    calendar,
    onOrBefore: (day) => reviews.findLast(({ selectionDay }) => selectionDay <= day) ?? never(-Infinity),
    after: (day) => reviews.find(({ selectionDay }) => selectionDay > day) ?? never(Infinity),
  };
}

/** The reviews whose selection day is in (after, through]. */
export function reviewsBetween(schedule: Schedule, after: Day, through: Day): Review[] {
  const reviews: Review[] = [];
  for (
    let next = schedule.after(after);
    next.selectionDay <= through;
    next = schedule.after(next.selectionDay)
  ) {
    reviews.push(next);
  }
  return reviews;
}
