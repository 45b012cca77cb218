import { Engine, Market } from "@indexwright/core";
import { remember } from "@indexwright/core/host";
import type { Reader } from "../chain/reader.js";
import { loadDataset } from "../inputs/stored.js";
import type { Basis } from "./bodies.js";
import { differences } from "./compare.js";
import { levelsOf } from "./history.js";
import type { IndexLoader, MethodRecord, VersionedIndex } from "./method.js";

/** An index's latest dataset, and one other. */
const MARKETS_KEPT = 2;

/** Makes the engine of a recorded basis: the installed code, on the method, rows and levels that it names. */
export class Engines {
  readonly #indices = new Map<number, Promise<VersionedIndex>>();
  /** The one that was used last comes last. */
  readonly #markets = new Map<number, Market>();
  #overlay: { key: string; market: Market } | undefined;

  constructor(
    private readonly reader: Reader,
    private readonly load: IndexLoader,
  ) {}

  async on(basis: Basis, explain = false): Promise<Engine> {
    const { index } = await this.#index(basis);
    return new Engine(index, await this.#marketWithLevels(basis), { explain });
  }

  async method({ method }: Basis): Promise<MethodRecord> {
    return (await this.reader.get<MethodRecord>("method", method)).body;
  }

  /** How the installed code differs from that which calculated on a basis. */
  async changedVersions(basis: Basis): Promise<string[]> {
    const [then, now] = [await this.method(basis), await this.#index(basis)];
    return [...differences(then.versions, now.versions, "versions")];
  }

  #index(basis: Basis): Promise<VersionedIndex> {
    return remember(this.#indices, basis.method, async () => this.load((await this.method(basis)).source));
  }

  async #market(inputs: number): Promise<Market> {
    const market = this.#markets.get(inputs) ?? Market.of(await loadDataset(this.reader, inputs));
    this.#markets.delete(inputs);
    this.#markets.set(inputs, market);
    if (this.#markets.size > MARKETS_KEPT) this.#markets.delete(this.#markets.keys().next().value!);
    return market;
  }

  async #marketWithLevels({ inputs, underlyings }: Basis): Promise<Market> {
    const market = await this.#market(inputs);
    if (!underlyings) return market;
    const key = JSON.stringify([inputs, underlyings]);
    if (this.#overlay?.key !== key) {
      const levels = await levelsOf(this.reader.asOf(underlyings.asOf), underlyings.indices);
      this.#overlay = { key, market: market.withLevels(levels) };
    }
    return this.#overlay.market;
  }
}
