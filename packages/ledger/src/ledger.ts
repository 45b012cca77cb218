import { IndexwrightError } from "@indexwright/core";
import { Chain } from "./chain/chain.js";
import type { LedgerIdentity, Likeness } from "./chain/identity.js";
import type { Patience } from "./database/patience.js";
import type { IndexLoader } from "./history/method.js";
import type { Withdrawal } from "./history/restatements.js";
import { inOrder, type Production } from "./production/job.js";
import { publishAll } from "./production/publish-all.js";
import type { Publication, PublishOptions } from "./production/publish.js";
import type { Correction, RestateOptions } from "./production/restate.js";
import { readStoppages, refuseAll, type Stoppage } from "./production/stoppages.js";
import type { Verification, VerifyOptions } from "./production/verify.js";
import type { WithdrawOptions } from "./production/withdraw.js";
import type { Published } from "./published.js";

// What a daily publish does not need is imported on use, as loading code is a good part of its cost.

/**
 * The append-only record of what was published, in an SQLite file or on Postgres.
 *
 * @example
 * ```ts
 * const ledger = await Ledger.open("indexwright.ledger", { create: true });
 * const indices = [{ index, versions: { "my-index": "1.0.0" }, source: "my-index" }];
 * const publications = await ledger.publish({ indices, inputs: new Inputs(market) });
 * await ledger.close();
 * ```
 */
export class Ledger {
  readonly #chain: Chain;

  private constructor(chain: Chain) {
    this.#chain = chain;
  }

  /** Opens a file or a `postgres://` URL, and migrates a ledger of an older format. */
  static async open(
    location: string,
    { create = false, ...patience }: { readonly create?: boolean } & Patience = {},
  ): Promise<Ledger> {
    return new Ledger(await Chain.open(location, create, patience));
  }

  /** The location, without any password. */
  get name(): string {
    return this.#chain.name;
  }

  /** The last entry, whose hash vouches for all before it. */
  async head(): Promise<{ entry: number; hash: string }> {
    const { entry, hash } = await this.#chain.head();
    return { entry, hash };
  }

  /** What another process needs to find out whether it has this ledger open. */
  identity(): Promise<LedgerIdentity> {
    return this.#chain.identity();
  }

  /** Whether this is the ledger that gave an identity, and has every entry that it had then. */
  likeness(identity: LedgerIdentity): Promise<Likeness> {
    return this.#chain.likeness(identity);
  }

  /** Publishes each index's new days, those that others read first. An index's failure is returned, not thrown. */
  async publish(production: Production, options: PublishOptions = {}): Promise<Publication[]> {
    return publishAll(this.#chain, production, [...inOrder(production)], options);
  }

  /**
   * Publishes one index, as far as its underlyings are published.
   * Any number of calls may run at once, in one process or in many, for different indices or for the same.
   */
  async publishIndex(production: Production, id: string, options: PublishOptions = {}): Promise<Publication> {
    const found = [...inOrder(production)].find(([{ index }]) => index.id === id);
    if (!found) throw new IndexwrightError("config", `There is no index ${id}.`, "Add it to the config.");
    return (await publishAll(this.#chain, production, [found], options))[0]!;
  }

  /** Why the last `publish` of each index stopped short, where it did. It needs neither data nor plugins. */
  stoppages(): Promise<Stoppage[]> {
    return readStoppages(this.#chain);
  }

  /** Leaves a fault that kept the data from being read as the stoppage of every published index. */
  refuseAll(failure: IndexwrightError): Promise<void> {
    return refuseAll(this.#chain, failure);
  }

  /** Records new versions of the published days that the present data and methods change. All of them, or none. */
  async restate<Source>(production: Production, options: RestateOptions<Source>): Promise<Correction[]> {
    const { restate } = await import("./production/restate.js");
    return restate(this.#chain, production, options as RestateOptions);
  }

  /** Takes published days back, for the indices that read them too. All of them, or none. */
  async withdraw<Source>(options: WithdrawOptions<Source>): Promise<Withdrawal[]> {
    const { withdraw } = await import("./production/withdraw.js");
    return withdraw(this.#chain, options as WithdrawOptions);
  }

  /** Checks every hash, and that no entry is missing. Reading checks only the entries that it finds. */
  async checkChain(): Promise<void> {
    await this.#chain.check();
  }

  /** Checks the chain and recalculates every day from the ledger alone. Throws at the first entry that differs. */
  async verify<Source>(options: VerifyOptions<Source>): Promise<Verification> {
    const { verify } = await import("./production/verify.js");
    return verify(this.#chain, options as VerifyOptions);
  }

  /** What is published, or was `asOf` an entry's number, an ISO time with its offset, or the end of a day in UTC. */
  async read<Source>(load: IndexLoader<Source>, asOf?: string): Promise<Published<Source>> {
    const { Published } = await import("./published.js");
    return new Published(await this.#chain.read(asOf), load);
  }

  close(): Promise<void> {
    return this.#chain.close();
  }
}
