import { BUILT_IN } from "./built-in/index.js";
import { CalendarRangeError, weekdays } from "./calendar.js";
import { civilDate, type Day, dayOf, formatDay } from "./day.js";
import { daysOfYear } from "./rules/days-of-year.js";

/** `disrupted` is a full day for schedules, on which no closes are expected. */
export type DayStatus = "open" | "early_close" | "closed" | "disrupted";

/** A row of the calendars table. */
export interface CalendarOverride {
  readonly exchange: string;
  readonly date: Day;
  readonly status: DayStatus;
}

const STATUSES: readonly DayStatus[] = ["open", "early_close", "closed", "disrupted"];

/** One exchange's days. A year is worked out when first asked for, and kept as a byte a day. */
export class ExchangeDays {
  readonly #exchange: string;
  readonly #overrides: readonly CalendarOverride[];
  readonly #years = new Map<number, Uint8Array>();
  // Callers walk through time, so the next day is nearly always in the year of the last.
  #current: Uint8Array = new Uint8Array();
  #currentStart: Day = 0;

  constructor(exchange: string, overrides: readonly CalendarOverride[]) {
    this.#exchange = exchange;
    this.#overrides = overrides.filter((row) => row.exchange === exchange);
  }

  status(day: Day): DayStatus {
    const index = day - this.#currentStart;
    if (index < 0 || index >= this.#current.length) this.#turnTo(day);
    const status = STATUSES[this.#current[day - this.#currentStart] ?? -1];
    if (status === undefined) throw new RangeError(`${day} is not a day. Make one with parseDay or dayOf.`);
    return status;
  }

  #turnTo(day: Day): void {
    const { year } = civilDate(day);
    this.#current = this.#years.get(year) ?? this.#build(year, day);
    this.#currentStart = dayOf(year, 1, 1);
    this.#years.set(year, this.#current);
  }

  #build(year: number, asked: Day): Uint8Array {
    const start = dayOf(year, 1, 1);
    const end = dayOf(year + 1, 1, 1);
    const rows = this.#overrides.filter(({ date }) => start <= date && date < end);
    const codes = new Uint8Array(end - start);
    const mark = (days: readonly Day[], status: DayStatus): void => {
      for (const day of days) codes[day - start] = STATUSES.indexOf(status);
    };

    const rules = BUILT_IN.get(this.#exchange);
    if (rules !== undefined) {
      const { firstYear, lastYear } = rules;
      if (firstYear <= year && year <= (lastYear ?? Infinity)) {
        mark(daysOfYear(year, rules.earlyCloses, rules.oneOffEarlyCloses), "early_close");
        mark(daysOfYear(year, rules.holidays, rules.closures), "closed");
      } else if (rows.length === 0) {
        const range =
          lastYear === undefined ? `starts in ${firstYear}` : `covers ${firstYear} to ${lastYear}`;
        throw new CalendarRangeError(
          `The ${this.#exchange} calendar ${range}, and ${formatDay(asked)} is needed. ` +
            `Add a row to the calendars table for each day of ${year} on which ${this.#exchange} is closed or closes early.`,
        );
      }
    }
    for (let day = start; day < end; day++) if (!weekdays.includes(day)) mark([day], "closed");
    for (const { date, status } of rows) mark([date], status);
    return codes;
  }
}
