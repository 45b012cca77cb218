import type { Day, DayRecord, SelectionRecord, Target } from "@indexwright/core";
import { targetTurnover, tradedTurnover } from "@indexwright/results/internal";
import { type Outside, outsideOf, shortened, type Step, stepOf } from "./funnel.js";
import type { Subject } from "./input.js";
import type { Securities, SecurityRef } from "./securities.js";

export interface Member {
  readonly security: SecurityRef;
  readonly rank: number;
  readonly score?: number;
  readonly uncapped: number;
  readonly weight: number;
  /** In the order of the review's `figures`. */
  readonly figures: readonly (number | string | null)[];
}

export interface Review {
  readonly selectionDay: Day;
  readonly adjustmentDay: Day;
  /** The index starts with it, has carried it out or begun to, or has yet to. */
  readonly status: "starting" | "implemented" | "pending";
  readonly universe: number;
  readonly funnel: readonly Step[];
  readonly outside: readonly Outside[];
  /** The names of the members' figures. */
  readonly figures: readonly string[];
  /** Best first. */
  readonly members: readonly Member[];
  /** Against the selection before, if the records have one. */
  readonly changes?: { readonly added: readonly SecurityRef[]; readonly deleted: readonly SecurityRef[] };
  /** One-way, as a fraction of the basket: from the recorded trades, or else from the target weights. */
  readonly turnover?: { readonly fraction: number; readonly basis: "trades" | "targets" };
}

interface Entry {
  readonly review: Omit<Review, "status" | "turnover">;
  readonly isStarting: boolean;
  readonly betweenTargets: number | undefined;
  traded?: number;
  firstTrade?: Day;
}

/** More reviews than are ever under way at once. */
const MOST_PENDING = 8;

/** Collects an index's reviews, and what each of them traded. */
export class Reviews {
  readonly #subject: Subject;
  readonly #securities: Securities;
  readonly #entries: Entry[] = [];
  /** The days of trades that follow no recorded review, as after an opening state. */
  readonly #otherTrades: Day[] = [];
  /** Those that can still be revised, each with the one before it. */
  #recent: { readonly selection: SelectionRecord; readonly previous?: Target }[] = [];
  #days: { readonly first: Day; last: Day } | undefined;

  constructor(subject: Subject, securities: Securities) {
    this.#subject = subject;
    this.#securities = securities;
  }

  add(record: DayRecord): void {
    const { day } = record;
    this.#days ??= { first: day, last: day };
    this.#days.last = day;
    for (const selection of record.selections) this.#select(selection, day === this.#days.first);
    for (const revision of record.revisions ?? []) this.#revise(revision);

    const { index, market } = this.#subject;
    const series = index.series.find(({ convertedFrom }) => convertedFrom === undefined);
    const traded = series && tradedTurnover(record, series, market);
    if (traded === undefined) return;
    const entry = this.#entries.findLast(({ review }) => review.adjustmentDay <= day);
    if (!entry) return void this.#otherTrades.push(day);
    // A rebalance in several steps is one review's.
    entry.traded = (entry.traded ?? 0) + traded;
    entry.firstTrade ??= day;
  }

  finish(): { reviews: Review[]; rebalances: Day[] } {
    const hasTrades = this.#entries.some(({ traded }) => traded !== undefined);
    const rebalances = [...this.#otherTrades];
    const reviews = this.#entries.map(
      ({ review, isStarting, betweenTargets, traded, firstTrade }): Review => {
        if (isStarting && traded === undefined) return { ...review, status: "starting" };
        if (review.adjustmentDay > this.#days!.last) return { ...review, status: "pending" };
        const [day, fraction, basis] = hasTrades
          ? ([firstTrade, traded, "trades"] as const)
          : ([review.adjustmentDay, betweenTargets, "targets"] as const);
        if (day !== undefined) rebalances.push(day);
        return {
          ...review,
          status: "implemented",
          ...(fraction !== undefined && { turnover: { fraction, basis } }),
        };
      },
    );
    return { reviews, rebalances };
  }

  /** The earlier selection under the ids of the later, as a renamed member has neither left nor joined. */
  #renamed(earlier: Target, later: Target): Target {
    const then = this.#subject.market.on(later.selectionDay).on(earlier.selectionDay);
    const ids = new Map(later.members.map(({ id }) => [then.has(id) ? then.security(id).id : id, id]));
    return {
      ...earlier,
      members: earlier.members.map((each) => ({ ...each, id: ids.get(each.id) ?? each.id })),
    };
  }

  #select(selection: SelectionRecord, isStarting: boolean): void {
    const previous = this.#recent.at(-1)?.selection;
    this.#recent = [...this.#recent.slice(1 - MOST_PENDING), { selection, previous }];
    this.#entries.push(this.#entry(selection, previous, isStarting));
  }

  /** A review shows the members that it ended up with. */
  #revise(revision: Target): void {
    const at = this.#recent.findIndex(({ selection }) => selection.selectionDay === revision.selectionDay);
    if (at < 0) return;
    const { selection, previous } = this.#recent[at]!;
    this.#recent[at] = { selection: { ...selection, ...revision }, previous };
    const place = this.#entries.length - this.#recent.length + at;
    const entry = this.#entries[place]!;
    this.#entries[place] = {
      ...entry,
      ...this.#entry({ ...selection, ...revision }, previous, entry.isStarting),
    };
  }

  #entry(selection: SelectionRecord, before: Target | undefined, isStarting: boolean): Entry {
    const { selectionDay, adjustmentDay, universe } = selection;
    const [previous, securities] = [before && this.#renamed(before, selection), this.#securities];
    const figures = [...new Set(selection.members.flatMap((member) => Object.keys(member.figures ?? {})))];
    const members = selection.members.map(({ id, rank, score, uncapped, weight, figures: own }): Member => ({
      security: securities.ref(id),
      rank,
      score: shortened(score),
      uncapped: shortened(uncapped),
      weight: shortened(weight),
      figures: figures.map((name) => shortened(own?.[name]) ?? null),
    }));
    const onlyIn = (one: Target, other: Target): SecurityRef[] => {
      const ids = new Set(other.members.map(({ id }) => id));
      return one.members.filter(({ id }) => !ids.has(id)).map(({ id }) => securities.ref(id));
    };
    const review = {
      selectionDay,
      adjustmentDay,
      universe,
      funnel: selection.funnel.map((step) => stepOf(step, securities)),
      outside: outsideOf(selection, this.#subject, securities),
      figures,
      members,
      changes: previous && { added: onlyIn(selection, previous), deleted: onlyIn(previous, selection) },
    };
    return { review, isStarting, betweenTargets: previous && targetTurnover(previous, selection) };
  }
}
