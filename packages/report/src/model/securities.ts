import type { Market } from "@indexwright/core";
import { rowsOf, standardTables } from "@indexwright/core/host";

export interface Listing {
  readonly id: string;
  readonly name: string;
  readonly isin?: string;
}

/** A position in the model's securities, which is far shorter than an id and a name. */
export type SecurityRef = number;

/** Every security that the report names or can be asked about. */
export class Securities {
  readonly listings: Listing[] = [];
  readonly #refs = new Map<string, SecurityRef>();

  /** Adds a market's securities, under their latest names. */
  addAll(market: Market): void {
    const ids = new Set(rowsOf(standardTables.securities, market.dataset.securities).map(({ id }) => id));
    const view = market.on(market.lastDay ?? 0);
    for (const id of ids) {
      if (this.#refs.has(id) || !view.has(id)) continue;
      const { name, isin } = view.security(id);
      this.#add({ id, name, isin });
    }
  }

  /** An id that no market knows, as on a list with a mistake in it, is its own name. */
  ref(id: string): SecurityRef {
    return this.#refs.get(id) ?? this.#add({ id, name: id });
  }

  #add(listing: Listing): SecurityRef {
    const ref = this.listings.push(listing) - 1;
    this.#refs.set(listing.id, ref);
    return ref;
  }
}
