import {
  CalendarRangeError,
  type Day,
  type DayStatus,
  type Exchanges,
  formatDay,
  groupBy,
  type Market,
  weekdayOf,
} from "@indexwright/core";
import { counted, countUpTo, type Finding, remember, rowsOf, standardTables } from "@indexwright/core/host";
import { finding } from "./codes.js";
import type { History } from "./history.js";

/** Past this many closes on closed days, a security's further ones are only counted. */
const MOST_LISTED = 10;
/** A day is missed if so many securities have closes before and after it, and none on it. */
const QUORUM = 5;
/** These trade, or long traded, from Sunday to Thursday, and have no built-in calendar that says so. */
const OPEN_ON_SUNDAYS = new Set(["XTAE", "XSAU", "XCAI", "XKUW", "DSMD"]);
const OPEN = 1;
const CLOSED = 2;
const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

function statusOf(exchanges: Exchanges, exchange: string, day: Day): DayStatus | undefined {
  if (OPEN_ON_SUNDAYS.has(exchange) && weekdayOf(day) === 7) return undefined;
  try {
    return exchanges.status(exchange, day);
  } catch (error) {
    if (!(error instanceof CalendarRangeError)) throw error;
    return weekdayOf(day) > 5 ? "closed" : undefined;
  }
}

/** One exchange's days, by their distance from the dataset's first. */
interface Sessions {
  /** 0 until a close falls on the day, then what the calendar says of it. */
  readonly states: Uint8Array;
  /** The first and last day of each security's closes there. */
  readonly spans: (readonly [Day, Day])[];
}

/** Holds the dates of closes against the calendars of their exchanges. */
export class TradingDays {
  readonly #sessions = new Map<string, Sessions>();
  readonly #listings: ReadonlyMap<string, readonly { exchange: string; from?: Day }[]>;
  readonly #firstDay: Day;

  constructor(private readonly market: Market) {
    this.#listings = groupBy(rowsOf(standardTables.securities, market.dataset.securities), ({ id }) => id);
    this.#firstDay = market.firstDay ?? 0;
  }

  checkCloses(history: History, findings: Finding[]): void {
    const listings = this.#listings.get(history.id)!;
    const startOf = (position: number): number =>
      position === 0 ? 0 : countUpTo(history.days, (listings[position]?.from ?? Infinity) - 1);
    listings.forEach(({ exchange }, position) => {
      const closed = this.#visit(exchange, history.days, startOf(position), startOf(position + 1));
      if (closed.length > 0) findings.push(...onClosedDays(history, exchange, closed));
    });
  }

  /** What shows only once every security's closes have been seen. */
  checkExchanges(findings: Finding[]): void {
    const { exchanges } = this.market;
    for (const [exchange, { states, spans }] of this.#sessions) {
      if (!exchanges.has(exchange)) {
        const message = `${exchange} has no calendar, and so counts as open on every weekday.`;
        findings.push(finding("no-calendar", message));
        continue;
      }
      if (spans.length < QUORUM) continue;
      const [starts, ends] = [0, 1].map((side) => Int32Array.from(spans, (span) => span[side]!).sort());
      for (let day = starts![0]!; day < ends!.at(-1)!; day++) {
        if (states[day - this.#firstDay] !== 0) continue;
        const listed = countUpTo(starts!, day) - countUpTo(ends!, day);
        const status = listed < QUORUM ? undefined : statusOf(exchanges, exchange, day);
        if (status !== "open" && status !== "early_close") continue;
        const message = `${exchange} was open, but none of its ${listed} securities has a close.`;
        findings.push(finding("missing-day", message, { day }));
      }
    }
  }

  /** Marks the days in [from, to) as seen, and returns the positions of those on which the exchange was closed. */
  #visit(exchange: string, days: Int32Array, from: number, to: number): number[] {
    const closed: number[] = [];
    if (from >= to) return closed;
    const firstDay = this.#firstDay;
    const { states, spans } = remember(this.#sessions, exchange, () => ({
      states: new Uint8Array(this.market.lastDay! - firstDay + 1),
      spans: [],
    }));
    spans.push([days[from]!, days[to - 1]!]);
    for (let at = from; at < to; at++) {
      const offset = days[at]! - firstDay;
      if (states[offset] === OPEN) continue;
      states[offset] ||= statusOf(this.market.exchanges, exchange, days[at]!) === "closed" ? CLOSED : OPEN;
      if (states[offset] === CLOSED) closed.push(at);
    }
    return closed;
  }
}

/** Dates that are a day early have Sundays in place of Fridays, and those a day late Saturdays in place of Mondays. */
function shiftedDates(history: History, exchange: string, closed: readonly number[]): Finding | undefined {
  const counts = new Int32Array(8);
  for (const day of history.days) counts[weekdayOf(day)]!++;
  for (const [extra, lacking] of [
    [7, 5],
    [6, 1],
  ] as const) {
    const odd = closed.filter((at) => weekdayOf(history.days[at]!) === extra);
    if (odd.length < 3 || odd.length < 4 * counts[lacking]!) continue;
    const message = `There are ${odd.length} closes on ${WEEKDAYS[extra - 1]}s, when ${exchange} is closed, and ${counts[lacking]} on ${WEEKDAYS[lacking - 1]}s: the dates are likely shifted by a time zone.`;
    return finding("shifted-dates", message, history.placeOfClose(odd[0]!));
  }
  return undefined;
}

function onClosedDays(history: History, exchange: string, closed: readonly number[]): Finding[] {
  const shifted = shiftedDates(history, exchange, closed);
  if (shifted) return [shifted];
  const { days, closes } = history;
  const unlisted = closed.length - MOST_LISTED;
  return closed.slice(0, MOST_LISTED).map((at, position) => {
    const weekday = weekdayOf(days[at]!);
    const when = weekday > 5 ? `a ${WEEKDAYS[weekday - 1]}` : `a holiday of ${exchange}`;
    const cause =
      closes[at] === closes[at - 1]
        ? " and repeats the one before: a likely filled-in row"
        : ": a date shifted by a time zone, or a filled-in row";
    const rest =
      unlisted > 0 && position === MOST_LISTED - 1
        ? ` Closed days have ${counted(unlisted, "more close")}, through ${formatDay(days[closed.at(-1)!]!)}.`
        : "";
    return finding("closed-day", `The close is on ${when}${cause}.${rest}`, history.placeOfClose(at));
  });
}
