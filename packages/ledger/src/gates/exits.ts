// An exit's price takes the place of a close. A bid can lie well above the last one, so only a multiple is suspect.

import { type Day, Engine, type Exit, formatDay, isExit, type MarketView } from "@indexwright/core";
import { overriding, standardTables } from "@indexwright/core/host";
import type { Usage } from "../usage/usage.js";
import { effectAgainst, type Hold, type Watch } from "./hold.js";
import { placeOn, priceAfter } from "./securities.js";
import { change, powerOfTen, short } from "./wording.js";

const LEAST_MULTIPLE = 3;

/** The prices at which holdings leave an index on one day. `since` is the last day whose prices counted. */
export class ExitGate {
  constructor(
    private readonly engine: Engine,
    private readonly usage: Usage,
    private readonly since: Day,
  ) {}

  holds({ move }: Watch): Hold[] {
    const { market } = this.engine;
    const { day, adjustments } = this.usage.record;
    const view = market.on(day);
    const limit = Math.max(LEAST_MULTIPLE, 1 + move);
    return view
      .actions(this.since)
      .filter(isExit)
      .flatMap((exit): Hold | [] => {
        const { id, type, price: after } = exit;
        const last = view.on(this.since).price(id);
        if (!after || !last || !adjustments.some((each) => each.id === id)) return [];
        const before = view.actions(this.since, id).reduce((at, each) => priceAfter(view, each, at), last);
        const ratio = after / before;
        // A company that fails can leave at next to nothing.
        const isLow = type === "takeover" && !exit.acquirer && ratio < 1 / limit;
        if (ratio <= limit && !isLow) return [];
        return {
          date: formatDay(day),
          id,
          gate: "move",
          ...placeOn(standardTables.actions, market.dataset.actions!, "ex_date", id, exit.exDate),
          before,
          after,
          problem: `The ${type} is at ${short(after)}, ${change(ratio)} on the last price of ${short(before)}.`,
          cause: `Likely cause: ${powerOfTen(ratio) ? "a wrong unit, or a misplaced decimal point" : "a wrong price or currency"}.`,
          effect: this.#effect(exit, before),
        };
      });
  }

  /** Calculates the day again with the last price in its place. */
  #effect({ id }: Exit, price: number): Hold["effect"] {
    const { index, market } = this.engine;
    const calm = (view: MarketView): MarketView =>
      overriding(view, {
        actions: (...range) =>
          view.actions(...range).map((each) => (each.id === id && isExit(each) ? { ...each, price } : each)),
      });
    const engine = new Engine(index, overriding(market, { on: (day) => calm(market.on(day)) }));
    return effectAgainst(engine, this.usage);
  }
}
