import { formatDay, weekdays } from "@indexwright/calendars";
import { figure } from "@indexwright/corporate-actions";
import { IndexwrightError } from "../errors.js";
import type { MarketView, Measure } from "../market/view.js";
import type { Exclusion, FunnelStep, Member, Note } from "../plugin/records.js";
import type { Selection } from "../plugin/stages.js";
import { compareToLimit } from "./limits.js";
import { buffered, checkRankOptions, rank, type RankBuffer, type RankOptions } from "./ranking.js";

/** A security whose last close is this many weekdays old cannot be selected. */
const STALE_WEEKDAYS = 10;

export interface TopOptions extends RankOptions {
  readonly buffer?: RankBuffer;
}

/**
 * Narrows a universe rule by rule, and records for each security the rule that dropped it, its value and the limit.
 * It begins by cutting the universe to what can be bought: a recent close, and no exit.
 *
 * @example
 * ```ts
 * Funnel.of(market)
 *   .atLeast("Market capitalisation (USD)", market.marketCap("USD"), 1e9)
 *   .top("Volatility", market.volatility(addMonths(market.day, -12)), 40, { lowest: true })
 *   .selection();
 * ```
 */
export class Funnel {
  #ids: readonly string[];
  #steps: FunnelStep[] = [];
  #notes: Note[] = [];
  #figures = new Map<string, Measure>();
  #score: Measure | undefined;

  private constructor(ids: readonly string[]) {
    this.#ids = ids;
  }

  /** From the given securities, or from all that have had a close. */
  static of(market: MarketView, ids: readonly string[] = market.ids()): Funnel {
    const funnel = new Funnel(ids);
    const unknown = ids.filter((id) => !market.has(id));
    if (unknown.length > 0) {
      funnel.keep("Known security", "in the securities table", (id) => market.has(id));
      const message = `${unknown.length} of the universe are not in the securities table, such as ${unknown[0]}.`;
      funnel.warn("unknown-id", `${message} They cannot be selected.`);
    }
    const stale = weekdays.shift(market.day, -STALE_WEEKDAYS);
    const exitOf = (id: string): string | undefined => {
      const exit = market.exit(id);
      return exit && `${exit.type} on ${formatDay(exit.exDate)}`;
    };
    const lastClose = (id: string): string | undefined => {
      const day = market.lastCloseDay(id);
      return day === undefined ? undefined : formatDay(day);
    };
    const isRecent = (id: string): boolean => (market.lastCloseDay(id) ?? stale) > stale;
    return funnel
      .keep("Still listed", "no exit", (id) => !market.exit(id), exitOf)
      .keep("Last close", `after ${formatDay(stale)}`, isRecent, lastClose);
  }

  /** From a list of the members table. */
  static ofList(market: MarketView, list: string): Funnel {
    const members = market.members(list);
    if (members.length > 0) return Funnel.of(market, members);
    const problem = `The list ${list} has no members on ${formatDay(market.day)}.`;
    throw new IndexwrightError("missing-data", problem, "Add that day's members to the members table.");
  }

  /** Those still in: best first after a ranking. */
  get ids(): readonly string[] {
    return this.#ids;
  }

  /** A funnel that goes on from here by itself, for rules that may have to be tried again. */
  copy(): Funnel {
    const copy = new Funnel(this.#ids);
    copy.#steps = [...this.#steps];
    copy.#notes = [...this.#notes];
    copy.#figures = new Map(this.#figures);
    copy.#score = this.#score;
    return copy;
  }

  /** Any rule. `limit` says what it takes to pass, and `valueOf` what a dropped security had instead. */
  keep(
    rule: string,
    limit: string,
    passes: (id: string) => boolean,
    valueOf?: Measure<number | string>,
  ): this {
    return this.screen(rule, limit, (id) => (passes(id) ? undefined : { value: valueOf?.(id) }));
  }

  /** A rule of many tests. `failure` gives the one that a security fails, if any. */
  screen(rule: string, limit: string, failure: (id: string) => Omit<Exclusion, "id"> | undefined): this {
    const dropped: Exclusion[] = [];
    this.#ids = this.#ids.filter((id) => {
      const failed = failure(id);
      if (!failed) return true;
      const { value, limit: own } = failed;
      const exclusion = value === undefined ? { id } : { id, value };
      dropped.push(own === undefined ? exclusion : { ...exclusion, limit: own });
      return false;
    });
    this.#steps.push({ rule, limit, dropped, remaining: this.#ids.length });
    return this;
  }

  has(rule: string, measure: Measure<unknown>): this {
    return this.keep(rule, "has a value", (id) => measure(id) !== undefined);
  }

  /** A security without a value is out. */
  oneOf(rule: string, measure: Measure<string>, allowed: readonly string[]): this {
    const limit = allowed.length === 1 ? allowed[0]! : `one of ${allowed.join(", ")}`;
    return this.keep(rule, limit, (id) => allowed.includes(measure(id)!), measure);
  }

  /** A security without a value passes. */
  noneOf<Value extends string | number>(
    rule: string,
    measure: Measure<Value>,
    excluded: readonly Value[],
  ): this {
    const passes = (id: string): boolean => !excluded.includes(measure(id)!);
    return this.keep(rule, `none of ${excluded.join(", ")}`, passes, measure);
  }

  /** Like the other three comparisons, it drops a security that has no value. */
  atLeast(rule: string, measure: Measure, limit: number): this {
    return this.#compare(rule, measure, "at least", limit, (side) => side >= 0);
  }

  above(rule: string, measure: Measure, limit: number): this {
    return this.#compare(rule, measure, "above", limit, (side) => side > 0);
  }

  atMost(rule: string, measure: Measure, limit: number): this {
    return this.#compare(rule, measure, "at most", limit, (side) => side <= 0);
  }

  below(rule: string, measure: Measure, limit: number): this {
    return this.#compare(rule, measure, "below", limit, (side) => side < 0);
  }

  /** Puts the securities in order, best first, and makes the measure their score. */
  rank(name: string, score: Measure, options?: RankOptions): this {
    this.#ids = rank(this.#ids, score, options);
    this.#score = score;
    return this.show(name, score);
  }

  /** Ranks, and keeps the best `count` of those that have a score. */
  top(rule: string, score: Measure, count: number, options: TopOptions = {}): this {
    checkRankOptions("top", options);
    const ranked = this.rank(rule, score, options).#ids.filter((id) => score(id) !== undefined);
    const { buffer, lowest } = options;
    const chosen = buffer ? buffered(ranked, count, buffer) : new Set(ranked.slice(0, count));
    const last = ranked[count - 1];
    const cut = buffer
      ? `, entering at rank ${buffer.enterAt} and staying to rank ${buffer.stayAt}`
      : last && `, ${lowest ? "up" : "down"} to ${figure(score(last)!)}`;
    const limit = `the ${count} ${lowest ? "lowest" : "highest"}${cut ?? ""}`;
    return this.keep(rule, limit, (id) => chosen.has(id), score);
  }

  /** Brings dropped securities back in, after the others. */
  readmit(rule: string, limit: string, ids: readonly string[]): this {
    const added = ids.filter((id) => !this.#ids.includes(id));
    this.#ids = [...this.#ids, ...added];
    this.#steps.push({ rule, limit, dropped: [], added, remaining: this.#ids.length });
    return this;
  }

  /** Records a figure with each member. Comparisons and rankings record theirs by themselves. */
  show(name: string, measure: Measure): this {
    this.#figures.set(name, measure);
    return this;
  }

  warn(code: string, message: string): this {
    this.#notes.push({ kind: "warning", code, message });
    return this;
  }

  /** Those still in, as members with their scores and figures, and the reasons for all others. */
  selection(): Selection {
    const members = this.#ids.map((id): Member => {
      const score = this.#score?.(id);
      const figures: Record<string, number> = {};
      for (const [name, measure] of this.#figures) {
        const value = measure(id);
        if (value !== undefined) figures[name] = value;
      }
      return { id, ...(score !== undefined && { score }), figures };
    });
    return { members, funnel: [...this.#steps], notes: [...this.#notes] };
  }

  #compare(
    rule: string,
    measure: Measure,
    words: string,
    limit: number,
    accepts: (side: number) => boolean,
  ): this {
    const passes = (id: string): boolean => accepts(compareToLimit(measure(id) ?? NaN, limit));
    return this.show(rule, measure).keep(rule, `${words} ${figure(limit)}`, passes, measure);
  }
}
