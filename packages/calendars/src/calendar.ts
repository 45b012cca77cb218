import { type Day, dayOf, formatDay, monthEnd, weekdayOf } from "./day.js";

/** A calendar was asked about a day of which it knows nothing. */
export class CalendarRangeError extends RangeError {
  override readonly name = "CalendarRangeError";
}

/** A search gives up after this many days, so that an empty calendar is an error and not a hang. */
const LONGEST_GAP = 400;

/** A named set of days, such as an exchange's trading days. */
export class Calendar {
  constructor(
    readonly name: string,
    readonly includes: (day: Day) => boolean,
  ) {}

  /** The days that are in both calendars. */
  and(other: Calendar): Calendar {
    return new Calendar(`${this.name} and ${other.name}`, (day) => this.includes(day) && other.includes(day));
  }

  /** The days that are in either calendar. */
  or(other: Calendar): Calendar {
    return new Calendar(`${this.name} or ${other.name}`, (day) => this.includes(day) || other.includes(day));
  }

  onOrAfter(day: Day): Day {
    return this.#search(day, 1);
  }

  onOrBefore(day: Day): Day {
    return this.#search(day, -1);
  }

  /** The nth day of this calendar after `day`, or before it if n is negative. `day` itself is not counted. */
  shift(day: Day, n: number): Day {
    if (!Number.isInteger(n)) throw new RangeError(`A calendar shifts by whole days, not by ${n}.`);
    const direction = Math.sign(n);
    for (let left = Math.abs(n); left > 0; left--) day = this.#search(day + direction, direction);
    return day;
  }

  firstOfMonth(year: number, month: number): Day {
    return this.onOrAfter(dayOf(year, month, 1));
  }

  lastOfMonth(year: number, month: number): Day {
    return this.onOrBefore(monthEnd(year, month));
  }

  /** The days in (after, through]. */
  between(after: Day, through: Day): Day[] {
    const days: Day[] = [];
    for (let day = after + 1; day <= through; day++) if (this.includes(day)) days.push(day);
    return days;
  }

  #search(from: Day, direction: number): Day {
    for (let distance = 0; distance < LONGEST_GAP; distance++) {
      if (this.includes(from + distance * direction)) return from + distance * direction;
    }
    throw new CalendarRangeError(
      `The calendar "${this.name}" has no day within a year of ${formatDay(from)}. Check the calendars table.`,
    );
  }
}

/** Monday to Friday, with no holidays. */
export const weekdays: Calendar = new Calendar("weekdays", (day) => weekdayOf(day) <= 5);
