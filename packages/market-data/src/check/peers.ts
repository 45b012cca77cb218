import { type Day, groupBy } from "@indexwright/core";
import { countUpTo, remember } from "@indexwright/core/host";
import type { History } from "./history.js";
import { isNear, median } from "./noise.js";

/** Fewer closes than this say nothing of a market. */
const QUORUM = 5;
/** No market has moved further in a day, so a larger move is a fault that the closes share. */
const LARGEST_MOVE = Math.log(1.3);

/** The securities that are quoted in one currency stand for a market. */
export class Peers {
  readonly #byCurrency: ReadonlyMap<string, readonly History[]>;
  readonly #moves = new Map<string, number>();

  constructor(histories: readonly History[]) {
    this.#byCurrency = groupBy(histories, ({ currency }) => currency);
  }

  /** The market's median move over the same days as a security's move to one close. 1 if that is not known. */
  move({ currency, days }: History, at: number): number {
    const [from, to] = [days[at - 1]!, days[at]!];
    return remember(this.#moves, `${currency} ${from} ${to}`, () => {
      const moves = this.#byCurrency
        .get(currency)!
        .map((peer) => closeOn(peer, to) / closeOn(peer, from))
        .filter((move) => !Number.isNaN(move));
      const move = median(moves);
      return moves.length >= QUORUM && isNear(move, 1, LARGEST_MOVE) ? move : 1;
    });
  }
}

function closeOn({ days, closes }: History, day: Day): number {
  const at = countUpTo(days, day) - 1;
  return days[at] === day ? closes[at]! : NaN;
}
