import { compareText } from "../collections.js";
import type { Position } from "./state.js";

const indexed = new WeakMap<readonly Position[], ReadonlyMap<string, Position>>();

/** A book's positions, copied at the first change. On most days the array stays, and with it what is cached for it. */
export class Positions {
  #sorted: readonly Position[] | undefined;
  #changed: Map<string, Position> | undefined;

  constructor(private readonly given: readonly Position[]) {
    this.#sorted = given;
    if (!indexed.has(given)) indexed.set(given, new Map(given.map((each) => [each.id, each])));
  }

  get all(): readonly Position[] {
    return (this.#sorted ??= [...this.#changed!.values()].sort((a, b) => compareText(a.id, b.id)));
  }

  get(id: string): Position | undefined {
    return (this.#changed ?? indexed.get(this.given)!).get(id);
  }

  put(position: Position): void {
    this.#changed ??= new Map(indexed.get(this.given));
    this.#sorted = undefined;
    if (position.shares === "0") this.#changed.delete(position.id);
    else this.#changed.set(position.id, position);
  }
}
