import { formatDay } from "@indexwright/calendars";
import { underCurrentIds } from "../market/renames.js";
import type { MarketView } from "../market/view.js";
import type { Leaver } from "../plugin/maintainer.js";
import type { ChangeRecord } from "../plugin/records.js";
import type { PendingReview } from "../plugin/state.js";
import type { Decision } from "../tables/decisions.js";

/** A pending review's members, taken through one day. If that leaves any `changes`, they have to be weighed again. */
export class Revision {
  readonly ids: Set<string>;
  readonly changes: ChangeRecord[] = [];
  readonly #name: string;

  constructor(
    private readonly review: PendingReview,
    private readonly market: MarketView,
    /** The decisions that are carried out at this close. */
    private readonly due: readonly Decision[],
  ) {
    this.ids = new Set(underCurrentIds(market, review.members).map(({ id }) => id));
    this.#name = `the review of ${formatDay(review.selectionDay)}`;
  }

  /** In a review that selects, the calculator gives an unheld member's place to its successor, weight and all. */
  followHandovers(wasHeld: (id: string) => boolean): void {
    for (const { id, otherId } of this.#decided("replace"))
      if (!wasHeld(id!) && this.ids.delete(id!)) this.ids.add(otherId!);
  }

  /** A review that only weighs again gains and loses what the index does. */
  followHoldings(changes: readonly ChangeRecord[]): void {
    const made = (time: ChangeRecord["time"]): ChangeRecord[] => changes.filter((each) => each.time === time);
    const decided = this.#decided("replace").map(({ id, otherId }) => ({
      type: "addition",
      id: otherId,
      replaces: id,
    }));
    for (const { type, id, replaces } of [...made("open"), ...decided, ...made("close")]) {
      if (type === "deletion" && this.ids.delete(id!))
        this.#record(`${id} leaves ${this.#name}, as it left the index.`, id!);
      const hasPlace =
        type === "addition" &&
        (replaces === undefined
          ? !this.ids.has(id!)
          : this.ids.delete(replaces) || this.#wasLeftOut(replaces));
      if (!hasPlace) continue;
      this.ids.add(id!);
      const verb = replaces === undefined ? "joins" : `replaces ${replaces} in`;
      this.#record(`${id} ${verb} ${this.#name}, as it did in the index.`, id!, replaces);
    }
  }

  /** Drops the members that have exited or were taken out, each for its successor if it has one. */
  replaceLeavers(successorOf: (leaver: Leaver, taken: Set<string>) => string | undefined): void {
    const removals = [...this.#decided("remove"), ...this.#decided("replace")];
    const taken = new Set(this.ids);
    for (const id of [...this.ids]) {
      const cause = this.market.exit(id)?.type ?? removals.find((each) => each.id === id)?.type;
      if (cause === undefined) continue;
      this.ids.delete(id);
      const successor = successorOf({ id, cause }, taken);
      if (successor === undefined) continue;
      this.ids.add(successor);
      this.#record(`${successor} replaces ${id} (${cause}) in ${this.#name}.`, successor, id);
    }
  }

  /** It had exited by the selection day and was still held, as through a disruption, so its place is still open. */
  #wasLeftOut(id: string): boolean {
    const { holdings = [], selectionDay } = this.review;
    return holdings.some((each) => each.id === id) && this.market.on(selectionDay).exit(id) !== undefined;
  }

  /** A selection may choose again what was taken out before its day. */
  #decided(wanted: Decision["type"]): Decision[] {
    const { reweighOnly, selectionDay } = this.review;
    return this.due.filter(
      ({ type, day }) => type === wanted && (reweighOnly === true || day >= selectionDay),
    );
  }

  #record(message: string, id: string, replaces?: string): void {
    this.changes.push({ type: "revision", time: "close", id, ...(replaces && { replaces }), message });
  }
}
