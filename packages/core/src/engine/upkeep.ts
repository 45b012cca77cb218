import { type Day, formatDay, type Review } from "@indexwright/calendars";
import { IndexwrightError } from "../errors.js";
import { underCurrentIds } from "../market/renames.js";
import type { MarketView } from "../market/view.js";
import type { Leaver, Maintainer, Orders, Upkeep } from "../plugin/maintainer.js";
import type { ChangeRecord, Held, Member, Note, Target } from "../plugin/records.js";
import type { LastSelection, PendingReview } from "../plugin/state.js";
import { Funnel } from "../selection/funnel.js";
import type { Decision } from "../tables/decisions.js";
import { pluginOn, withScores } from "./review.js";
import { Revision } from "./revision.js";
import type { Stages } from "./stages.js";

/** One day's changes between reviews: it asks the maintainer who, asks the weighter how much, and records why. */
export class DayUpkeep implements Upkeep {
  readonly changes: ChangeRecord[] = [];
  readonly revisions: Target[] = [];
  readonly notes: Note[] = [];
  readonly #today: MarketView;

  constructor(
    private readonly stages: Stages,
    private readonly day: Day,
    private readonly maintainer: Maintainer,
    /** The last before this day. */
    public selection: LastSelection,
    public pending: readonly PendingReview[],
  ) {
    this.#today = stages.market.on(day);
  }

  replace(
    leavers: readonly Leaver[],
    held: readonly string[],
    time: "open" | "close",
    market: MarketView,
  ): Orders | undefined {
    const taken = new Set([...held, ...leavers.map(({ id }) => id)]);
    const entrants = leavers.flatMap((leaver) => {
      const id = this.#successor(leaver, this.selection, taken, market);
      const message = `${id} replaces ${leaver.id} (${leaver.cause}), by the ranking of ${formatDay(this.selection.day)}.`;
      return id === undefined ? [] : [{ type: "addition", time, id, replaces: leaver.id, message } as const];
    });
    return entrants.length > 0 ? this.#orders(market, held, entrants) : undefined;
  }

  atClose(holdingsOf: () => readonly Held[]): Orders | undefined {
    if (!this.maintainer.atClose) return undefined;
    const [market, holdings] = [this.#today, holdingsOf()];
    const held = new Set(holdings.map(({ id }) => id));
    const candidates = (): Member[] => this.#candidates(this.selection, held, market);
    const schedule = this.stages.scheduleOn(this.day);
    const change = this.#ask(() => this.maintainer.atClose!({ market, schedule, holdings, candidates }));
    if (!change) return undefined;
    const { reason: message, remove = [], add = [], reweigh = false } = change;
    const taken = new Set(held);
    for (const id of add) this.#take(id, taken);
    for (const id of remove) if (!held.delete(id)) this.#refuse(id, "removes it, but it is not held");
    const common = { time: "close", message } as const;
    this.changes.push(...remove.map((id) => ({ type: "deletion", id, ...common }) as const));
    if (remove.length > 0) {
      const ranking = this.#ranking(this.selection).filter(({ id }) => !remove.includes(id));
      this.selection = { ...this.selection, ranking };
    }
    if (add.length === 0 && !reweigh) return { sell: remove, buy: [], weights: [], reweigh };
    const entrants = add.map((id) => ({ type: "addition", id, ...common }) as const);
    const orders = this.#orders(market, [...held], entrants, () => holdings);
    if (reweigh) this.changes.push({ type: "reweighting", ...common });
    return { ...orders, sell: remove, reweigh };
  }

  revise(
    unfinished: readonly Review[],
    due: readonly Decision[],
    wasHeld: (id: string) => boolean,
  ): readonly Target[] {
    this.pending = this.pending
      .filter(({ selectionDay }) => unfinished.some((each) => each.selectionDay === selectionDay))
      .map((review) => this.#revised(review, due, wasHeld));
    return this.revisions;
  }

  /** A review that only weighs follows the holdings. Any review fills the other gaps from its ranking. */
  #revised(review: PendingReview, due: readonly Decision[], wasHeld: (id: string) => boolean): PendingReview {
    const { selectionDay, adjustmentDay, reweighOnly, ranking } = review;
    const source = (): LastSelection =>
      ranking ? { day: selectionDay, members: review.members, ranking } : this.selection;
    const revision = new Revision(review, this.#today, due);
    if (reweighOnly) revision.followHoldings(this.changes);
    else revision.followHandovers(wasHeld);
    revision.replaceLeavers((leaver, taken) => this.#successor(leaver, source(), taken, this.#today));

    const members = withScores([...revision.ids], this.#today, source());
    if (revision.changes.length > 0 && members.length > 0) {
      const holdings = review.holdings && underCurrentIds(this.#today, review.holdings);
      const market = this.#today.on(selectionDay);
      const weighed = this.stages.weigh(selectionDay, {
        market,
        members,
        holdings: holdings && (() => holdings),
      });
      this.revisions.push({ selectionDay, adjustmentDay, members: weighed.members });
      this.changes.push(...revision.changes);
      this.notes.push(...weighed.notes);
    }
    return { ...review, members };
  }

  /** Weighs entrants among the members that stay: not one that is kept after its exit, or was spun off overnight. */
  #orders(
    market: MarketView,
    held: readonly string[],
    entrants: readonly (ChangeRecord & { id: string })[],
    holdings?: () => readonly Held[],
  ): Orders {
    const staying = held.filter((id) => !this.#today.exit(id) && market.price(id) !== undefined);
    const members = withScores([...staying, ...entrants.map(({ id }) => id)], this.#today, this.selection);
    const { members: weights, notes } = this.stages.weigh(this.day, { market, members, holdings });
    const added = entrants.flatMap((entrant) => {
      const weight = weights.find(({ id }) => id === entrant.id)?.weight;
      if (!weight) this.#warn(`${entrant.id} does not join, as the weighter gives it no weight.`, entrant.id);
      return weight ? [{ ...entrant, weight }] : [];
    });
    this.changes.push(...added);
    this.notes.push(...notes);
    // Those that the weighter leaves out keep their shares, and so count in the value of which an entrant gets its part.
    const weighed = new Set(weights.map(({ id }) => id));
    const leftOut = staying.filter((id) => !weighed.has(id)).map((id) => ({ id, weight: 0 }));
    return {
      sell: [],
      buy: added.map(({ id, message }) => ({ id, reason: message })),
      weights: [...weights, ...leftOut],
      reweigh: false,
    };
  }

  #successor(
    leaver: Leaver,
    source: LastSelection,
    taken: Set<string>,
    market: MarketView,
  ): string | undefined {
    if (!this.maintainer.replace) return undefined;
    const candidates = (): Member[] => this.#candidates(source, taken, market);
    const id = this.#ask(() => this.maintainer.replace!({ market, leaver, candidates }));
    if (id !== undefined) this.#take(id, taken);
    else if (candidates().length === 0) {
      const message = `${leaver.id} is not replaced, as no one is left in the ranking of ${formatDay(source.day)}.`;
      this.#warn(message, leaver.id);
    }
    return id;
  }

  #candidates(source: LastSelection, taken: ReadonlySet<string>, market: MarketView): Member[] {
    const removed = this.stages.removed(source.day, market.day, this.#today);
    const free = this.#ranking(source).filter(
      ({ id }) => !taken.has(id) && !removed.has(id) && !this.#today.exit(id),
    );
    const ids = free.map(({ id }) => id);
    const selectable = new Set(Funnel.of(market, ids).ids);
    return free.filter(({ id }) => selectable.has(id));
  }

  #ranking(source: LastSelection): Member[] {
    if (!source.ranking) this.selection = source = { ...source, ranking: this.stages.rankAgain(source) };
    return underCurrentIds(this.#today, source.ranking!);
  }

  #take(id: string, taken: Set<string>): void {
    if (!this.#today.has(id)) this.#refuse(id, "adds it, but it is not in the securities table");
    if (this.#today.exit(id) || this.#today.security(id).renamedTo)
      this.#refuse(id, "adds it, but it is no longer listed");
    if (taken.has(id)) this.#refuse(id, "adds it, but it is in already");
    taken.add(id);
  }

  #warn(message: string, id: string): void {
    if (this.notes.some((each) => each.message === message)) return;
    this.notes.push({ kind: "warning", code: "no-replacement", id, message });
  }

  #refuse(id: string, fault: string): never {
    return this.#ask(() => {
      throw new IndexwrightError(
        "plugin",
        `The maintainer ${fault}.`,
        "Report this to the plugin's author.",
        { id },
      );
    });
  }

  #ask<Result>(question: () => Result): Result {
    const place = {
      plugin: pluginOn(this.stages.index, this.day, "maintainer"),
      stage: "maintainer",
      day: this.day,
    };
    return this.stages.stamped(place, question);
  }
}
