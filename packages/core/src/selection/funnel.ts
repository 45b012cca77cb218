import { formatDay, weekdays } from "@indexwright/calendars";
import { figure } from "@indexwright/corporate-actions";
import { groupBy } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { MarketView, Measure } from "../market/view.js";
import { withoutNamesakes } from "../options.js";
import type { Exclusion, FunnelStep, Member, Note } from "../plugin/records.js";
import type { Selection } from "../plugin/stages.js";
import { applyCut, coverCut, type Cut, type CutOptions, summed, topCut, type TopOptions } from "./cuts.js";
import { checkHeld, compareToLimit, type HeldLimit } from "./limits.js";
import { rank, rankingOf, type RankOptions } from "./ranking.js";

/** A security whose last close is this many weekdays old cannot be selected. */
const STALE_WEEKDAYS = 10;

/** Why a security falls at a rule, if it does. */
type Test = (id: string) => Exclusion | undefined;

/** Records are plain JSON, so what is not known is left out. */
function exclusion(id: string, value: Exclusion["value"], limit?: string): Exclusion {
  if (limit === undefined) return value === undefined ? { id } : { id, value };
  return value === undefined ? { id, limit } : { id, value, limit };
}

/** Those that stood at a cut, best first, and the rules that came after it. */
interface LastCut {
  readonly ranked: readonly string[];
  readonly screens: readonly Test[];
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
  #lastCut: LastCut | undefined;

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
    copy.#lastCut = this.#lastCut;
    return copy;
  }

  /** Any rule. `limit` says what it takes to pass, and `valueOf` what a dropped security had instead. */
  keep(
    rule: string,
    limit: string,
    passes: (id: string) => boolean,
    valueOf?: Measure<number | string>,
  ): this {
    return this.#apply(rule, limit, (id) => (passes(id) ? undefined : exclusion(id, valueOf?.(id))));
  }

  /** A rule of many tests. `failure` gives the one that a security fails, if any. */
  screen(rule: string, limit: string, failure: (id: string) => Omit<Exclusion, "id"> | undefined): this {
    return this.#apply(rule, limit, (id) => {
      const failed = failure(id);
      return failed ? exclusion(id, failed.value, failed.limit) : undefined;
    });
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
  atLeast(rule: string, measure: Measure, limit: number, held?: HeldLimit): this {
    return this.#compare(rule, measure, "at least", limit, held, (side) => side >= 0);
  }

  above(rule: string, measure: Measure, limit: number, held?: HeldLimit): this {
    return this.#compare(rule, measure, "above", limit, held, (side) => side > 0);
  }

  atMost(rule: string, measure: Measure, limit: number, held?: HeldLimit): this {
    return this.#compare(rule, measure, "at most", limit, held, (side) => side <= 0);
  }

  below(rule: string, measure: Measure, limit: number, held?: HeldLimit): this {
    return this.#compare(rule, measure, "below", limit, held, (side) => side < 0);
  }

  /** Puts the securities in order, best first, and makes the measure their score. */
  rank(name: string, score: Measure, options?: RankOptions): this {
    this.#ids = rank(this.#ids, score, options);
    this.#score = score;
    return this.show(name, score);
  }

  /** Ranks, and keeps the best `count` of those that have a score. */
  top(rule: string, score: Measure, count: number, options: TopOptions = {}): this {
    const meant = withoutNamesakes(options, ["per", "together", "held"]);
    return this.#cut(rule, score, topCut(count, meant), meant);
  }

  /** Ranks, and keeps the best until they have this fraction of the score's total. The one that crosses it is in. */
  cover(rule: string, score: Measure, fraction: number, options: CutOptions = {}): this {
    return this.#cut(rule, score, coverCut(rule, fraction, options), options);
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

  /**
   * Those still in, as members with their scores and figures, and the reasons for all others. Its `ranking`
   * has the losers of the last cut too, as far as they pass the rules after it.
   */
  selection(): Selection {
    const members = this.#ids.map((id): Member => {
      const score = this.#score?.(id);
      const figures: Record<string, number> = {};
      for (const [name, measure] of this.#figures) {
        const value = measure(id);
        if (value !== undefined) figures[name] = value;
      }
      return score === undefined ? { id, figures } : { id, score, figures };
    });
    const selection = { members, funnel: [...this.#steps], notes: [...this.#notes] };
    // Not enumerable, so that later rules are put to the losers of a cut only for an index that replaces members.
    const now = this.copy();
    return Object.defineProperty(selection, "ranking", { get: () => now.#ranking() });
  }

  #ranking(): Member[] {
    const { ranked, screens } = this.#lastCut ?? { ranked: [], screens: [] };
    const chosen = new Set(this.#ids);
    const eligible = ranked.filter((id) => chosen.has(id) || screens.every((failure) => !failure(id)));
    return Array.from(new Set([...eligible, ...chosen]), (id) => {
      const score = this.#score?.(id);
      return score === undefined ? { id } : { id, score };
    });
  }

  #apply(rule: string, limit: string, test: Test): this {
    this.#drop(rule, limit, this.#ids.map(test));
    this.#lastCut &&= { ranked: this.#lastCut.ranked, screens: [...this.#lastCut.screens, test] };
    return this;
  }

  /** `exclusions` has an entry for each that is still in. */
  #drop(rule: string, limit: string, exclusions: readonly (Exclusion | undefined)[]): void {
    this.#ids = this.#ids.filter((_, at) => !exclusions[at]);
    const dropped = exclusions.filter((each) => each !== undefined);
    this.#steps.push({ rule, limit, dropped, remaining: this.#ids.length });
  }

  #cut(rule: string, measure: Measure, cut: Cut, options: TopOptions): this {
    const { per, together, lowest } = options;
    const placeOf = (id: string): string | undefined =>
      together?.(id) === undefined ? undefined : JSON.stringify([per?.(id), together(id)]);
    const whole = (part: Measure): Measure => (together ? summed(part, this.#ids, placeOf) : part);
    const score = whole(measure);
    const ranking = rankingOf(this.#ids, score, {
      lowest,
      tieBreak: options.tieBreak && whole(options.tieBreak),
    });
    const { ids, scores } = ranking;
    this.#ids = ids;
    this.#score = score;

    const exclusions = ids.map((id, at): Exclusion | undefined => {
      if (scores[at] === undefined) return { id };
      return per && per(id) === undefined ? { id, limit: "a group to be ranked in" } : undefined;
    });
    const standing = ids.map((_, at) => at).filter((at) => !exclusions[at]);
    // Each group has a last score of its own, so the step's limit is that of a cut of none.
    let stepLimit = per ? `${applyCut(cut, ranking, [], {}).limit}, in each group` : "";
    const groups = per ? groupBy(standing, (at) => per(ids[at]!)) : new Map([["", standing]]);
    for (const [name, group] of groups) {
      const { losers, limit } = applyCut(cut, ranking, group, options);
      if (!per) stepLimit = limit;
      for (const at of losers)
        exclusions[at] = exclusion(ids[at]!, scores[at], per ? `in ${name}, ${limit}` : undefined);
    }
    this.#drop(rule, stepLimit, exclusions);
    this.#lastCut = { ranked: standing.map((at) => ids[at]!), screens: [] };
    return this.show(rule, score);
  }

  #compare(
    rule: string,
    measure: Measure,
    words: string,
    limit: number,
    held: HeldLimit | undefined,
    accepts: (side: number) => boolean,
  ): this {
    checkHeld(rule, held);
    const incumbents = new Set(held?.incumbents?.map(({ id }) => id));
    return this.show(rule, measure).#apply(rule, `${words} ${figure(limit)}`, (id) => {
      const value = measure(id);
      const own = held && incumbents.has(id) ? held.limit : undefined;
      if (accepts(compareToLimit(value ?? NaN, own ?? limit))) return undefined;
      return exclusion(id, value, own === undefined ? undefined : `${words} ${figure(own)}, as a member`);
    });
  }
}
