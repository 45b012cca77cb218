import { type Day, formatDay, type Market, type Series } from "@indexwright/core";
import { remember, termsOn } from "@indexwright/core/host";
import type { Standing } from "../standing.js";
import { LiveBasket } from "./basket.js";
import { hoursOn } from "./hours.js";
import { LiveOverlay } from "./overlay.js";
import { LiveRates } from "./rates.js";
import { parseTick, type Tick } from "./tick.js";

/** One index's calculation day. */
export interface Session {
  readonly index: string;
  readonly day: Day;
  /** The instants between which it has levels, both included. */
  readonly opens: number;
  readonly closes: number;
}

interface LiveSession extends Session {
  /** The end of the day before's hours. Ticks after it are prices, as Tokyo trades before Stuttgart opens. */
  readonly since: number;
  readonly baskets: readonly LiveBasket[];
  /** The day of the close that it goes on from. */
  readonly closed: Day;
  /** The new id of each security that has been renamed by the session's day. */
  readonly renamed: ReadonlyMap<string, string>;
}

/** An index whose guideline has hours, after the close before its session. */
export interface Eve extends Standing {
  /** The decimals to which each series is published. */
  readonly places: ReadonlyMap<string, number>;
}

export type LevelListener = (time: string, series: string, level: string) => void;

function conversionsOf(series: Series, all: readonly Series[]): string[] {
  const source = all.find(
    ({ suffix = "", convertedFrom }) => convertedFrom === undefined && suffix === series.convertedFrom,
  );
  return source ? [source.currency, series.currency] : [series.currency];
}

/** Turns ticks into levels, from opening baskets. It writes nothing, so no intraday value can become a close. */
export class IntradayLevels {
  /** Sessions that follow the same close on the same market share their rates. */
  readonly #groups = new Map<LiveRates, LiveSession[]>();
  readonly #rates = new Map<Market["dataset"], Map<Day, LiveRates>>();
  readonly #ids = new Set<string>();
  /** By the series that they follow. */
  readonly #overlays = new Map<string, LiveOverlay[]>();
  readonly #overlaySessions: Session[] = [];

  constructor(eves: readonly Eve[]) {
    for (const eve of eves) this.#add(eve);
    for (const [rates, sessions] of this.#groups)
      for (const session of sessions)
        for (const { series } of session.baskets) this.#addOverlays(series, eves, session, rates);
  }

  get sessions(): readonly Session[] {
    return [...this.#groups.values(), this.#overlaySessions]
      .flat()
      .map(({ index, day, opens, closes }) => ({ index, day, opens, closes }));
  }

  /** Takes a line of JSON, and reports the level of each series that it concerns. Returns why it was skipped, if so. */
  take(line: string, onLevel: LevelListener): string | undefined {
    const tick = parseTick(line);
    if (typeof tick === "string") return tick;
    if ("id" in tick && !this.#ids.has(tick.id)) return `${tick.id} is not in the securities table.`;
    let isInTime = false;
    let outdated: string | undefined;
    for (const [rates, sessions] of this.#groups) {
      let isNew: boolean | undefined;
      for (const session of sessions) {
        if (tick.instant <= session.since || tick.instant > session.closes) continue;
        isInTime = true;
        if ("id" in tick && session.renamed.has(tick.id))
          outdated = `${tick.id} has been renamed ${session.renamed.get(tick.id)}.`;
        isNew ??= "id" in tick || rates.set(tick);
        if (isNew) this.#apply(tick, session, onLevel);
      }
    }
    return isInTime ? outdated : this.#untimely(tick);
  }

  #apply(tick: Tick, { baskets, opens }: LiveSession, onLevel: LevelListener): void {
    for (const basket of baskets) {
      const isConcerned = "id" in tick ? basket.setPrice(tick) : basket.refreshRates(tick);
      if (isConcerned && tick.instant >= opens) this.#report(tick, basket.series, basket.level(), onLevel);
    }
  }

  #report(tick: Tick, series: string, level: string, onLevel: LevelListener): void {
    onLevel(tick.time, series, level);
    for (const overlay of this.#overlays.get(series) ?? []) {
      const own = overlay.level(level);
      if (own !== undefined) this.#report(tick, overlay.series, own, onLevel);
    }
  }

  /** An overlay shares its underlying's session, if it is published as far. */
  #addOverlays(series: string, eves: readonly Eve[], session: LiveSession, rates: LiveRates): void {
    for (const eve of eves) {
      const { index } = eve.engine;
      if (index.terms.follows !== series || eve.state.day !== session.closed) continue;
      const overlay = new LiveOverlay(eve, session.day, rates);
      remember(this.#overlays, series, () => []).push(overlay);
      this.#overlaySessions.push({ ...session, index: index.id });
      this.#addOverlays(overlay.series, eves, session, rates);
    }
  }

  /** A feed that runs on after the hours is no fault. One that is on another day is. */
  #untimely({ instant }: Tick): string | undefined {
    const { sessions } = this;
    if (sessions.some(({ opens }) => opens <= instant && instant < opens + 86_400_000)) return undefined;
    const days = [...new Set(sessions.map(({ day }) => formatDay(day)))].join(" or ");
    return `Its time does not belong to ${days}, the day that is being calculated.`;
  }

  #add({ engine, state, places }: Eve): void {
    const day = engine.nextDay(state);
    const { index, market } = engine;
    const byDay = remember(this.#rates, market.dataset, () => new Map<Day, LiveRates>());
    const rates = remember(byDay, state.day, () => new LiveRates(market, state.day));
    const baskets = engine.open(state).map((opening) => {
      const series = index.series.find(({ name }) => name === opening.series)!;
      return new LiveBasket(opening, rates, conversionsOf(series, index.series), places.get(series.name)!);
    });
    if (baskets.length === 0) return;
    const hours = termsOn(index, day).hours!;
    const [opens, closes] = hoursOn(day, hours);
    const [, since] = hoursOn(state.day, termsOn(index, state.day).hours ?? hours);
    const actions = market.on(day).actions(-Infinity);
    const renamed = new Map(
      actions.flatMap((each) => (each.type === "rename" ? [[each.id, each.newId]] : [])),
    );
    const session = { index: index.id, day, opens, closes, since, closed: state.day, baskets, renamed };
    remember(this.#groups, rates, () => []).push(session);
    const ids = market.dataset.securities?.columns.id;
    if (ids?.type === "text") for (const id of ids.dictionary) this.#ids.add(id);
  }
}
