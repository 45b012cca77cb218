// Whether an exchange's closes for a day have arrived is told by those of the days around it.

import { CalendarRangeError, type Day, type Market, weekdays } from "@indexwright/core";
import { currentId } from "@indexwright/core/host";

/** A day is short if more than this share of the expected closes is missing, and at least so many. */
const MISSING = { share: 1 / 5, least: 3 };
/** Fewer closes than this can all stand still by chance. */
const LEAST_REPEATS = 5;
/** So many of the last trading days are judged. A gap that has lasted as long is real. */
const RECENT_DAYS = 5;
/** After more trading days than this without a close, one day's closes are taken for a file with a wrong date. */
const LONGEST_SILENCE = 10;

type Closes = ReadonlyMap<string, number>;

/** A day on which an exchange has closes, and not just a stray row. */
export interface Session {
  readonly day: Day;
  readonly closes: Closes;
  /** Set if the day is short: who lacks a close, of how many that had one on the last complete day. */
  readonly gap?: { readonly missing: readonly string[]; readonly of: number; readonly since: Day };
  /** Set if its closes repeat those of this day. */
  readonly repeats?: Day;
}

export interface Arrived {
  /** The last complete day, which shows that every gap before it was real. */
  readonly through: Day;
  /** The last few, oldest first. */
  readonly recent: readonly Session[];
  /** The days that have nothing but stray rows. */
  readonly strays: readonly Day[];
}

/** The securities of one exchange, and their closes up to today. */
export class Sessions {
  #unaided: Arrived | undefined;

  constructor(
    private readonly market: Market,
    readonly exchange: string,
    private readonly ids: readonly string[],
    private readonly today: Day,
  ) {}

  isOpen(day: Day): boolean {
    try {
      return this.market.exchanges.closingDays(this.exchange).includes(day);
    } catch (error) {
      if (error instanceof CalendarRangeError) return weekdays.includes(day);
      throw error;
    }
  }

  closesOn(day: Day): Closes {
    const view = this.market.on(day);
    const closed = this.ids.filter((id) => view.lastCloseDay(id) === day && this.#isListed(id, day));
    return new Map(closed.map((id) => [id, view.price(id)!]));
  }

  /** The exchange's last close up to a day. */
  lastClose(through: Day): { id: string; day: Day } | undefined {
    let last;
    for (const id of this.ids) {
      const day = this.market.on(through).lastCloseDay(id);
      if (day !== undefined && day > (last?.day ?? -Infinity) && this.#isListed(id, day)) last = { id, day };
    }
    return last;
  }

  /** Holds each of the last days against the last complete one. An `allowed` day counts as complete. */
  arrived(allowed: ReadonlySet<Day>): Arrived {
    return allowed.size === 0 ? (this.#unaided ??= this.#walk(allowed)) : this.#walk(allowed);
  }

  #walk(allowed: ReadonlySet<Day>): Arrived {
    const [start, end] = [this.#start(), this.lastClose(this.today)?.day ?? -Infinity];
    const sessions: Session[] = [];
    const strays: Day[] = [];
    let baseline: Session = { day: start, closes: new Map() };
    let [through, shortDays, emptyDays, thinDays] = [-Infinity, 0, 0, 0];
    for (let day = start; day <= end; day++) {
      const closes = this.closesOn(day);
      if (closes.size === 0) {
        emptyDays = allowed.has(day) ? 0 : emptyDays + Number(this.isOpen(day));
        continue;
      }
      const { missing, of } = this.#against(baseline, day, closes);
      const isShort = missing.length > of * MISSING.share && missing.length >= MISSING.least;
      // An exchange with few securities is never short, and one with a single one has only the others to go by.
      const isStray = isShort
        ? emptyDays > 0 && closes.size < MISSING.least
        : (emptyDays > 0 && 2 * closes.size <= of) || (emptyDays > 1 && day === end && this.#isLone(day));
      const isMisdated = day === end && emptyDays > LONGEST_SILENCE && isDaily(sessions);
      if ((isStray || isMisdated) && !allowed.has(day)) {
        // On a small exchange, the next days can still bear it out.
        if (isShort) strays.push(day);
        else if (++thinDays >= RECENT_DAYS - 1) emptyDays = 0;
        continue;
      }
      const repeats = repeated(closes, sessions);
      if (!this.isOpen(day)) {
        if (!isShort && repeats === undefined) through = day;
        continue;
      }
      [shortDays, emptyDays, thinDays] = [shortDays + 1, 0, 0];
      const hasLasted = shortDays >= RECENT_DAYS && 2 * closes.size > sessions.at(-1)!.closes.size;
      const isComplete = !isShort || hasLasted || allowed.has(day);
      sessions.push({
        day,
        closes,
        repeats,
        ...(!isComplete && { gap: { missing, of, since: baseline.day } }),
      });
      if (sessions.length > RECENT_DAYS) sessions.shift();
      if (isComplete) [baseline, shortDays] = [sessions.at(-1)!, 0];
      if (isComplete && repeats === undefined) through = day;
    }
    return { through, recent: sessions, strays };
  }

  /** Those of the baseline that have no close on a day, and how many could have one. */
  #against(baseline: Session, day: Day, closes: Closes): { missing: string[]; of: number } {
    const view = this.market.on(day);
    const expected = [...baseline.closes.keys()]
      .map((id) => (closes.has(id) ? id : currentId(view, id)))
      .filter((id) => !view.exit(id) && this.#isListed(id, day));
    return { missing: expected.filter((id) => !closes.has(id)), of: expected.length };
  }

  /** A day of real closes, far enough back to judge the recent ones. Two securities that run ahead do not move it. */
  #start(): Day {
    const starts = this.ids.flatMap((id) => {
      let day: Day | undefined = this.today + 1;
      for (let back = 0; back <= 2 * RECENT_DAYS && day !== undefined; back++)
        day = this.market.on(day - 1).lastCloseDay(id);
      return day !== undefined && this.#isListed(id, day) ? day : [];
    });
    const latest = starts.sort((a, b) => b - a).slice(0, MISSING.least);
    return latest.at(-1) ?? this.market.firstDay ?? Infinity;
  }

  /** Whether the whole dataset has just one close on a day. */
  #isLone(day: Day): boolean {
    const view = this.market.on(day);
    return view.ids().filter((id) => view.lastCloseDay(id) === day).length === 1;
  }

  #isListed(id: string, day: Day): boolean {
    return this.market.on(day).security(id).exchange === this.exchange;
  }
}

/** Whether the last two sessions were within a week, as they are not in monthly data. */
function isDaily(sessions: readonly Session[]): boolean {
  return sessions.length > 1 && sessions.at(-1)!.day - sessions.at(-2)!.day < 7;
}

/** The day of the last session, if these closes all repeat its own, of which at least half had moved. */
function repeated(closes: Closes, sessions: readonly Session[]): Day | undefined {
  const [last, earlier] = [sessions.at(-1), sessions.at(-2)];
  if (!last || !earlier) return undefined;
  const shared = [...closes].filter(([id]) => last.closes.has(id));
  if (shared.length < LEAST_REPEATS || shared.some(([id, close]) => close !== last.closes.get(id)))
    return undefined;
  const moved = shared.filter(([id, close]) => close !== (earlier.closes.get(id) ?? close));
  return 2 * moved.length >= shared.length ? last.day : undefined;
}
