// A security is suspect if its close, after its actions, is far from where the others' moves would take it.

import {
  type Action,
  type Day,
  Decimal,
  type Engine,
  formatDay,
  IndexwrightError,
  isExit,
  type MarketView,
} from "@indexwright/core";
import {
  countUpTo,
  currentId,
  type Finding,
  placeOf,
  runsOf,
  standardTables,
  wholeNumbers,
} from "@indexwright/core/host";
import type { Usage } from "../usage/usage.js";
import { exceeds, type Hold, type Watch } from "./hold.js";
import { causeOfMove, change, isNear, ofFindings, short } from "./wording.js";

/** With fewer others, one wrong close moves their median, and would cast doubt on the right ones. */
const QUORUM = 3;

interface Move {
  /** The day of the close. */
  readonly day: Day;
  readonly before: number;
  readonly after: number;
  readonly ratio: number;
}

/** The median of sorted values without the one at a position. 1 if there is no other. */
function medianWithout(sorted: readonly number[], own: number): number {
  const count = sorted.length - 1;
  const other = (at: number): number => sorted[at < own ? at : at + 1]!;
  return count === 0 ? 1 : (other((count - 1) >> 1) + other(count >> 1)) / 2;
}

/** The index needs no terms of an action before it buys the security, so a rate that they lack must not stop it. */
export function priceAfter(view: MarketView, action: Action, price: number): number {
  if (isExit(action)) return price;
  try {
    return view.effect(action, new Decimal(price))?.price.toNumber() ?? price;
  } catch (error) {
    if (error instanceof IndexwrightError) return price;
    throw error;
  }
}

/** The file and row of a security's day in a table that is sorted by id. */
export function placeOn(
  schema: Parameters<typeof placeOf>[0],
  table: Parameters<typeof placeOf>[1],
  dateColumn: string,
  id: string,
  day: Day,
): Pick<Hold, "file" | "row"> {
  const [, from, to] = [...runsOf(table.columns.id)].find(([own]) => own === id) ?? [];
  if (from === undefined) return {};
  const days = wholeNumbers(table, dateColumn)!.subarray(from, to);
  return days.includes(day) ? placeOf(schema, table, from + days.indexOf(day)) : {};
}

/** The closes and actions that one day of an index uses. `since` is the last day whose prices counted. */
export class SecurityGate {
  readonly #view: MarketView;
  /** Without those whose price the committee has set. */
  readonly #ids: readonly string[];
  readonly #setBefore: ReadonlyMap<string | undefined, number | undefined>;

  constructor(
    private readonly engine: Engine,
    private readonly usage: Usage,
    private readonly since: Day,
  ) {
    const { day, selections, decisions } = usage.record;
    const view = (this.#view = engine.market.on(day));
    const selected = selections
      .flatMap(({ members }) => members.map(({ id }) => id))
      .filter((id) => view.has(id));
    const isSet = (id: string): boolean =>
      decisions.some((each) => each.id === id && each.price !== undefined);
    this.#ids = [...new Set([...usage.held(), ...selected.map((id) => currentId(view, id))])].filter(
      (id) => !isSet(id),
    );
    const set = [...engine.market.decisions(engine.index.id).keys()].filter(
      (each) => each.type === "set_price" && each.day === since,
    );
    this.#setBefore = new Map(set.map(({ id, price }) => [currentId(view, id!), price]));
  }

  holds(watch: Watch): Hold[] {
    const moves = new Map(this.#ids.map((id) => [id, this.#move(id)]));
    const sorted = [...moves.values()].flatMap((move) => move?.ratio ?? []).sort((a, b) => a - b);
    return [...moves].flatMap(([id, move]) => {
      const others = move ? medianWithout(sorted, countUpTo(sorted, move.ratio) - 1) : 1;
      const isFar =
        move !== undefined &&
        exceeds(move.ratio / others, watch.move) &&
        (sorted.length > QUORUM || Math.abs(Math.log(move.ratio)) >= Math.abs(Math.log(others)));
      const found = watch.findings.filter((finding) => this.#concerns(finding, id, move));
      if ((!isFar && found.length === 0) || this.#holding(id)?.frozen) return [];

      const { file, row } = isFar
        ? placeOn(standardTables.prices, this.engine.market.dataset.prices!, "date", id, move.day)
        : found[0]!;
      const beside = sorted.length > 1 ? `, while the median of the others is ${change(others)}` : "";
      return {
        date: formatDay(this.#view.day),
        id,
        gate: found.some(({ severity }) => severity === "error") ? "error" : isFar ? "move" : "finding",
        file,
        row,
        ...(move && { before: move.before, after: move.after }),
        problem:
          (move ? `${this.#describe(id, move)}${beside}.` : "It has no move to go by.") + this.#role(id),
        cause: [isFar ? `Likely cause: ${this.#cause(id, move, others)}.` : "", ofFindings(found)]
          .join(" ")
          .trim(),
        effect: this.#effect(id, move),
      };
    });
  }

  /** Undefined without a new close, or a price before it. */
  #move(id: string): Move | undefined {
    const view = this.#view;
    const day = view.lastCloseDay(id) ?? -Infinity;
    let before = this.#setBefore.get(id) ?? view.on(this.since).price(id);
    if (day <= this.since || !before) return undefined;
    for (const action of view.actions(this.since, id)) before = priceAfter(view, action, before);
    const after = view.price(id)!;
    return { day, before, after, ratio: after / before };
  }

  #concerns({ table, id: named, day }: Finding, id: string, move: Move | undefined): boolean {
    if (named === undefined || currentId(this.#view, named) !== id) return false;
    if (table === "prices") return day === (move?.day ?? this.#view.lastCloseDay(id));
    if (table !== "actions") return false;
    // An action counts unless it went ex before the security was bought, or every series ignores it.
    const baskets = this.usage.explanations().filter(({ composition, ignored }) => composition && ignored);
    if (baskets.length === 0) return true;
    const isIgnored = ({ type }: { type: string }): boolean =>
      baskets.every(({ ignored }) => ignored!.some((each) => each.id === named && each.type === type));
    return this.#holding(id) !== undefined && !this.#view.actions(this.since, id).every(isIgnored);
  }

  #describe(id: string, { before, after, ratio }: Move): string {
    const last = this.#view.on(this.since).price(id) ?? before;
    const basis = this.#setBefore.has(id) ? "the price that was set" : `${short(last)} before its actions`;
    const from = last === before ? short(before) : `${short(before)} (${basis})`;
    return `The close goes from ${from} to ${short(after)}, ${change(ratio)}`;
  }

  #role(id: string): string {
    const isComing = !this.#holding(id) && this.usage.explanations().some(({ composition }) => composition);
    return isComing ? " It is being bought, so it adds 0 points today, and acts on the later levels." : "";
  }

  #cause(id: string, { before, after, ratio }: Move, others: number): string {
    const view = this.#view;
    const [action] = view.actions(this.since, id).filter((each) => !isExit(each));
    const last = view.on(this.since).price(id) ?? before;
    if (action && !isNear(before, last))
      return `the ${action.type} has a wrong date or wrong terms, or the close is not as traded`;
    const earlier = view.on((view.on(this.since).lastCloseDay(id) ?? this.since) - 1).price(id);
    if (earlier && isNear(after, earlier, Math.abs(Math.log(ratio)) / 4))
      return `the close before was wrong, as this one is back near ${short(earlier)}`;
    return causeOfMove(ratio / others);
  }

  #holding(id: string): { series: string; weight: number; frozen?: boolean } | undefined {
    for (const { series, composition } of this.usage.explanations()) {
      const holding = composition?.holdings.find((each) => each.id === id);
      if (holding) return { series, ...holding };
    }
    return undefined;
  }

  #effect(id: string, move: Move | undefined): Hold["effect"] {
    const holding = this.#holding(id);
    const published = this.usage.record.levels.find(({ series }) => series === holding?.series);
    if (!holding || !published || !move) return undefined;
    const { series, level } = published;
    return {
      series,
      level,
      points: Number((holding.weight * Number(level) * (1 - 1 / move.ratio)).toFixed(2)),
    };
  }
}
