import { setImmediate } from "node:timers/promises";
import { IndexwrightError } from "@indexwright/core";
import { Ledger } from "@indexwright/ledger";
import type { Site } from "@indexwright/project/internal";
import { within } from "../deadline.js";
import { LIMITS } from "../limits.js";
import { ledgerAway } from "../problem.js";
import { Snapshot } from "./snapshot.js";

/** How long a silent database may keep the server from listening. */
const START_SECONDS = 3;

/** It makes no ledger, and writes to none. */
export function openForReading({ location }: Site): Promise<Ledger> {
  return Ledger.open(location, {
    lockSeconds: LIMITS.databaseSeconds,
    answerSeconds: LIMITS.databaseSeconds,
  });
}

/**
 * The ledger as it is now, through any loss of the database. Each request waits for a look at the head that began
 * after it came, so none is answered from before a commit. Those that come together share one look.
 */
export class Source {
  #ledger: Ledger | undefined;
  #snapshot: Snapshot | undefined;
  #lastLook: Promise<unknown> = Promise.resolve();
  #nextLook: Promise<Snapshot> | undefined;
  #fault: string | undefined;
  #isClosed = false;

  constructor(private readonly site: Site) {}

  /** A ledger that is away or not yet made may come. One that is wrongly named never will. */
  async start(): Promise<void> {
    try {
      const probe = openForReading(this.site).then((ledger) => ledger.close());
      await within(START_SECONDS, probe, () => undefined);
    } catch (error) {
      if (!(error instanceof IndexwrightError)) throw error;
      if (error.reason === "config" && !error.problem.startsWith("There is no ledger")) throw error;
      this.#note(error.problem);
    }
  }

  read(asOf?: string): Promise<Snapshot> {
    if (asOf !== undefined) return this.read().then((now) => now.asOf(asOf));
    if (this.#nextLook) return this.#nextLook;
    const look = this.#lastLook.then(async () => {
      await setImmediate();
      this.#nextLook = undefined;
      return this.#look();
    });
    this.#lastLook = look.catch(() => undefined);
    return (this.#nextLook = within(LIMITS.databaseSeconds, look, () => {
      throw ledgerAway(`It has not answered in ${LIMITS.databaseSeconds} s.`);
    }));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#drop();
  }

  async #look(): Promise<Snapshot> {
    try {
      // A connection may have died long ago, or its file been replaced, so a new one gets a try.
      const kept = this.#ledger && (await this.#snapshotOf(this.#ledger).catch(() => this.#drop()));
      const snapshot = kept ?? (await this.#snapshotOf((this.#ledger = await openForReading(this.site))));
      this.#note(undefined);
      return snapshot;
    } catch (error) {
      await this.#drop();
      const fault = error instanceof IndexwrightError ? error.problem : String(error);
      this.#note(fault);
      throw ledgerAway(fault);
    } finally {
      if (this.#isClosed) await this.#drop();
    }
  }

  async #snapshotOf(ledger: Ledger): Promise<Snapshot> {
    const [head, last] = [await ledger.identity(), this.#snapshot];
    if (last && last.head.store !== head.store) throw new Error("The ledger has been replaced.");
    return last?.head.hash === head.hash ? last : (this.#snapshot = await Snapshot.at(ledger, head));
  }

  async #drop(): Promise<undefined> {
    const ledger = this.#ledger;
    this.#ledger = this.#snapshot = undefined;
    await ledger?.close().catch(() => undefined);
    return undefined;
  }

  #note(fault: string | undefined): void {
    if (fault === this.#fault || this.#isClosed) return;
    this.#fault = fault;
    if (fault === undefined) this.site.listener.onInfo?.("The ledger can be read now.");
    else this.site.listener.onWarning?.(`${fault} Requests get 503 until it can be read.`);
  }
}
