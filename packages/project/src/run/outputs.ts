import { deserialize, serialize } from "node:v8";
import type { SeriesLevel } from "@indexwright/core";
import type { ResultRows } from "@indexwright/results/internal";
import type { Output } from "./output.js";
import { Spool, type Spooled } from "./spool.js";

/** An output whose bulk is put aside. */
export interface KeptOutput extends Omit<Output, "rows" | "levels"> {
  readonly rows: Readonly<Record<keyof ResultRows, Spooled>>;
  readonly levels: Spooled;
}

/** What a run's indices have come to so far. Their rows and levels are spooled, so that memory does not fill up. */
export class Outputs {
  readonly #spool = new Spool();
  readonly #byId = new Map<string, KeptOutput>();

  add({ rows, levels = [], ...rest }: Output): void {
    const spooled = Object.entries(rows).map(([name, bytes]) => [name, this.#spool.put(bytes)]);
    this.#byId.set(rest.id, {
      ...rest,
      rows: Object.fromEntries(spooled) as KeptOutput["rows"],
      levels: this.#spool.put(serialize(levels)),
    });
  }

  get size(): number {
    return this.#byId.size;
  }

  of(id: string): KeptOutput {
    return this.#byId.get(id)!;
  }

  levelsOf(ids: readonly string[]): SeriesLevel[] {
    return ids.flatMap((id) => deserialize(this.of(id).levels()) as SeriesLevel[]);
  }

  close(): void {
    this.#spool.close();
  }
}
