import {
  compareText,
  type Dataset,
  type Day,
  type Engine,
  formatDay,
  groupBy,
  type Market,
  type MarketView,
  weekdays,
} from "@indexwright/core";
import { remember, rowsOf, standardTables } from "@indexwright/core/host";
import { type Arrived, Sessions } from "./sessions.js";
import type { Usage } from "../usage/usage.js";

const IDS_SHOWN = 5;

/** The date in UTC+14, where each day begins. */
export function latestToday(): Day {
  return Math.floor((Date.now() / 3_600_000 + 14) / 24);
}

function since(last: Day | undefined): string {
  return last === undefined ? "there is none at all" : `the last is of ${formatDay(last)}`;
}

/** All the indices of one call share what is found about an exchange. */
const known = new WeakMap<Dataset, { readonly today: Day; readonly exchanges: Sessions[] }>();

function exchangesOf(market: Market, today: Day): Sessions[] {
  const found = known.get(market.dataset);
  if (found?.today === today) return found.exchanges;
  const rows = rowsOf(standardTables.securities, market.dataset.securities);
  const exchanges = [...groupBy(rows, ({ exchange }) => exchange)]
    .map(([exchange, own]) => new Sessions(market, exchange, [...new Set(own.map(({ id }) => id))], today))
    .sort((a, b) => compareText(a.exchange, b.exchange));
  known.set(market.dataset, { today, exchanges });
  return exchanges;
}

/** Tells what data for an index's days has not arrived. Rows that are dated after today show nothing. */
export class Arrivals {
  readonly #exchanges: readonly Sessions[];
  readonly #arrived = new Map<Sessions, Arrived>();
  readonly #allowed: Set<Day>;

  constructor(
    private readonly engine: Engine,
    private readonly today: Day,
    /** The days that were published although their data had not all arrived. */
    allowed: readonly Day[],
    /** The series that come from the ledger, and not from the levels table. */
    private readonly calculated: readonly string[],
  ) {
    this.#exchanges = exchangesOf(engine.market, today);
    this.#allowed = new Set(allowed);
  }

  allow(day: Day): void {
    this.#allowed.add(day);
    this.#arrived.clear();
  }

  /** The closes and rates that a day lacks. */
  missing(usage: Usage): string[] {
    return [...this.#missingCloses(usage), ...this.#missingRates(usage)];
  }

  /** The underlyings from the levels table that have no level on or after a day. */
  awaited(day: Day): { series: string; description: string }[] {
    const { index, market } = this.engine;
    if (index.needs.underlyings.length === 0) return [];
    const decisions = [...market.decisions(index.id).keys()];
    const successor = decisions.findLast((each) => each.type === "successor" && each.day < day);
    const names = successor
      ? [successor.id!, successor.otherId!]
      : index.needs.underlyings.map(({ series }) => series);
    return names.flatMap((series) => {
      const last = this.#lastValue(day, (view) => view.level(series));
      const isThere = this.calculated.includes(series) || (last ?? -Infinity) >= day;
      return isThere ? [] : { series, description: `no level of ${series} (${since(last)})` };
    });
  }

  /** The day of the last close on any exchange, up to a day. */
  lastCloseDay(through: Day): Day {
    return Math.max(...this.#exchanges.map((each) => each.lastClose(through)?.day ?? -Infinity));
  }

  /** The day of a series' last value. A single one that runs ahead of the closes is a stray row, and shows nothing. */
  #lastValue(wanted: Day, valueIn: (view: MarketView) => { readonly day: Day } | undefined): Day | undefined {
    const { market } = this.engine;
    const upTo = (day: Day): Day | undefined => valueIn(market.on(Math.min(day, this.today)))?.day;
    const near = weekdays.shift(Math.max(wanted, market.lastDay ?? wanted), 1);
    const last = upTo(this.today);
    if (last === undefined || last <= near) return last;
    return (upTo(last - 1) ?? near) > near ? last : upTo(near);
  }

  #missingRates({ rates }: Usage): string[] {
    return rates.flatMap(({ kind, base, quote, day }) => {
      const last = this.#lastValue(day, (view) =>
        kind === "spot" ? view.exactRate(base, quote) : view.forward(base, quote),
      );
      return last !== undefined && last >= day ? [] : `no ${base}/${quote} ${kind} rate (${since(last)})`;
    });
  }

  #missingCloses({ record: { day }, held }: Usage): string[] {
    const view = this.engine.market.on(day);
    return this.#exchanges.flatMap((sessions) => {
      const { through, recent, strays } = remember(this.#arrived, sessions, () =>
        sessions.arrived(this.#allowed),
      );
      const { exchange } = sessions;
      const session = recent.find((each) => each.day === day);
      if (day <= through && session?.repeats === undefined) return [];
      if (!sessions.isOpen(day) || ![...held()].some((id) => view.security(id).exchange === exchange))
        return [];

      if (session?.repeats !== undefined)
        return `no new close on ${exchange} (all repeat those of ${formatDay(session.repeats)})`;
      if (session?.gap) {
        const { missing, of, since } = session.gap;
        const named = missing.slice(0, IDS_SHOWN).join(", ") + (missing.length > IDS_SHOWN ? ", …" : "");
        return `no close on ${exchange} for ${missing.length} of the ${of} securities that had one on ${formatDay(since)} (${named})`;
      }
      if (strays.includes(day)) return `no close on ${exchange} but a stray row`;
      if (sessions.closesOn(day).size > 0) return [];
      const later = sessions.lastClose(this.engine.market.lastDay ?? day);
      const stray = later && later.day > day && !recent.some((each) => each.day === later.day);
      const apart = stray ? `, apart from a stray row of ${later.id} on ${formatDay(later.day)}` : "";
      return `no close on ${exchange} (${since(sessions.lastClose(day)?.day)}${apart})`;
    });
  }
}
