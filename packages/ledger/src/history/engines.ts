import { type Day, Engine, type Index, Market } from "@indexwright/core";
import type { Reader } from "../chain/reader.js";
import { LaterInputs } from "../inputs/later.js";
import { loadDataset } from "../inputs/stored.js";
import type { Basis } from "./bodies.js";
import { levelsOf } from "./history.js";
import type { MethodRecord } from "./method.js";

/** An index's latest dataset, and one other. */
const MARKETS_KEPT = 2;

/** Makes engines on the rows and levels that a recorded basis names. */
export class Engines {
  readonly #later: LaterInputs;
  /** The one that was used last comes last. */
  readonly #markets = new Map<number, Market>();
  #overlay: { key: string; market: Market } | undefined;

  constructor(private readonly reader: Reader) {
    this.#later = new LaterInputs(reader, async (inputs) => (await this.#market(inputs)).dataset);
  }

  async on(index: Index, basis: Basis, explain = false): Promise<Engine> {
    return new Engine(index, await this.#marketWithLevels(basis), { explain });
  }

  /** The latest basis that has the same rows and levels as this one for an index's days up to `through`. */
  async lastLike({ inputs, method, underlyings }: Basis, index: string, through: Day): Promise<Basis> {
    const like = { inputs: await this.#later.lastLike(inputs, index, through), method };
    if (!underlyings) return like;
    const asOf = await this.#later.lastAsOf(underlyings.asOf, underlyings.indices, through);
    return { ...like, underlyings: { ...underlyings, asOf } };
  }

  async method({ method }: Basis): Promise<MethodRecord> {
    return (await this.reader.get<MethodRecord>("method", method)).body;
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
