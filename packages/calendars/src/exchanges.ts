import { BUILT_IN } from "./built-in/index.js";
import { Calendar } from "./calendar.js";
import type { Day } from "./day.js";
import { type CalendarOverride, type DayStatus, ExchangeDays } from "./exchange-days.js";

/** The exchanges' calendars by MIC: the built-in ones, with a dataset's overrides on top. */
export class Exchanges {
  readonly #overridden: ReadonlySet<string>;
  readonly #days = new Map<string, ExchangeDays>();
  readonly #calendars = new Map<string, Calendar>();

  constructor(readonly overrides: readonly CalendarOverride[] = []) {
    this.#overridden = new Set(overrides.map((row) => row.exchange));
  }

  /** Whether there is a calendar for it, built in or from overrides. One without is open on every weekday. */
  has(exchange: string): boolean {
    return BUILT_IN.has(exchange) || this.#overridden.has(exchange);
  }

  /** Throws a `CalendarRangeError` in a year that is outside a built-in calendar's range and has no overrides. */
  status(exchange: string, day: Day): DayStatus {
    return this.#daysOf(exchange).status(day);
  }

  /** The days on which none of the exchanges is closed. */
  tradingDays(...exchanges: string[]): Calendar {
    return this.#calendar("trading days", exchanges, (status) => status !== "closed");
  }

  /** The days on which none of the exchanges is closed or closes early. */
  fullDays(...exchanges: string[]): Calendar {
    return this.#calendar("full days", exchanges, (status) => status === "open" || status === "disrupted");
  }

  /** The days on which the exchange is expected to publish closes. */
  closingDays(exchange: string): Calendar {
    return this.#calendar(
      "closing days",
      [exchange],
      (status) => status === "open" || status === "early_close",
    );
  }

  #daysOf(exchange: string): ExchangeDays {
    let days = this.#days.get(exchange);
    if (days === undefined) this.#days.set(exchange, (days = new ExchangeDays(exchange, this.overrides)));
    return days;
  }

  #calendar(kind: string, exchanges: readonly string[], counts: (status: DayStatus) => boolean): Calendar {
    const name = `${exchanges.join("+")} ${kind}`;
    let calendar = this.#calendars.get(name);
    if (calendar === undefined) {
      const members = exchanges.map((exchange) => this.#daysOf(exchange));
      calendar = new Calendar(name, (day) => members.every((member) => counts(member.status(day))));
      this.#calendars.set(name, calendar);
    }
    return calendar;
  }
}
