/** A calendar date, as the number of days since 1970-01-01. It has no time and no time zone. */
export type Day = number;

/** A day of the week, 1 for Monday to 7 for Sunday. */
export type Weekday = 1 | 2 | 3 | 4 | 5 | 6 | 7;

export interface CivilDate {
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  readonly dayOfMonth: number;
}

const MILLISECONDS_PER_DAY = 86_400_000;

/** A month or day out of range carries over: month 13 is next January, and day 0 the month before's last. */
export function dayOf(year: number, month: number, dayOfMonth: number): Day {
  return (Date.UTC(year, month - 1, dayOfMonth) / MILLISECONDS_PER_DAY) | 0;
}

export function civilDate(day: Day): CivilDate {
  const date = new Date(day * MILLISECONDS_PER_DAY);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, dayOfMonth: date.getUTCDate() };
}

const formatted = new Map<Day, string>();

/** The ISO form, such as 2020-01-31. */
export function formatDay(day: Day): string {
  let text = formatted.get(day);
  if (text === undefined) {
    text = new Date(day * MILLISECONDS_PER_DAY).toISOString().slice(0, 10);
    formatted.set(day, text);
  }
  return text;
}

/** The day that an ISO date names, or undefined if it names none, as with 2021-02-29. */
export function tryParseDay(text: string): Day | undefined {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return undefined;
  const day = dayOf(Number(text.slice(0, 4)), Number(text.slice(5, 7)), Number(text.slice(8)));
  return formatDay(day) === text ? day : undefined;
}

export function parseDay(text: string): Day {
  const day = tryParseDay(text);
  if (day === undefined) throw new RangeError(`"${text}" is not a date. Write it as YYYY-MM-DD.`);
  return day;
}

export function weekdayOf(day: Day): Weekday {
  return (((((day + 3) % 7) + 7) % 7) + 1) as Weekday;
}

export function monthEnd(year: number, month: number): Day {
  return dayOf(year, month + 1, 0);
}

/** Keeps the day number, cut to the month's end: a month before 31 March is 28 or 29 February. */
export function addMonths(day: Day, months: number): Day {
  const { year, month, dayOfMonth } = civilDate(day);
  return Math.min(dayOf(year, month + months, dayOfMonth), monthEnd(year, month + months));
}

/** The month's nth such weekday. A negative n counts from the month's end, so -1 is the last. */
export function nthWeekday(year: number, month: number, weekday: Weekday, n: number): Day {
  if (n < 0) return nthWeekday(year, month + 1, weekday, 1) + 7 * n;
  const first = dayOf(year, month, 1);
  return first + ((weekday - weekdayOf(first) + 7) % 7) + 7 * (n - 1);
}
