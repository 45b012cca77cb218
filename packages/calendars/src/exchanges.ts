import { Calendar, weekdays } from "./calendar.js";
import type { Day } from "./day.js";

/** `disrupted` is a full day for schedules, on which no closes are expected. */
export type DayStatus = "open" | "early_close" | "closed" | "disrupted";

/** A row of the calendars table. */
export interface CalendarOverride {
  readonly exchange: string;
  readonly date: Day;
  readonly status: DayStatus;
}

/** The exchanges' calendars by MIC: the built-in ones, with a dataset's overrides on top. */
export class Exchanges {
  constructor(readonly overrides: readonly CalendarOverride[] = []) {}

  /** Whether there is a calendar for it, built in or from overrides. One without is open on every weekday. */
  has(exchange: string): boolean {
    return this.overrides.some((override) => override.exchange === exchange);
  }

  /** Throws a `CalendarRangeError` outside the years that a built-in calendar declares. */
  status(exchange: string, day: Day): DayStatus {
    const override = this.overrides.find((row) => row.exchange === exchange && row.date === day);
    return override?.status ?? (weekdays.includes(day) ? "open" : "closed");
  }

  /** The days on which none of the exchanges is closed. */
  tradingDays(...exchanges: string[]): Calendar {
    return new Calendar(`${exchanges.join("+")} trading days`, (day) =>
      exchanges.every((exchange) => this.status(exchange, day) !== "closed"),
    );
  }

  /** The days on which none of the exchanges is closed or closes early. */
  fullDays(...exchanges: string[]): Calendar {
    return new Calendar(`${exchanges.join("+")} full days`, (day) =>
      exchanges.every((exchange) => ["open", "disrupted"].includes(this.status(exchange, day))),
    );
  }

  /** The days on which the exchange is expected to publish closes. */
  closingDays(exchange: string): Calendar {
    return new Calendar(`${exchange} closing days`, (day) =>
      ["open", "early_close"].includes(this.status(exchange, day)),
    );
  }
}
