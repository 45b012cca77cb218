import { IndexwrightError } from "@indexwright/core";
import type {
  HistoryEvent,
  Ledger,
  LedgerIdentity,
  Published,
  PublishedIndex,
  Stoppage,
} from "@indexwright/ledger";
import { LedgerError } from "@indexwright/ledger/host";
import type { IndexSource } from "@indexwright/project/internal";
import { Problem } from "../problem.js";
import { Memo } from "./memo.js";

export type ServedIndex = PublishedIndex<IndexSource>;

/** Plugins run on threads alone. */
const noCode = (): Promise<never> => Promise.reject(new Error("The main thread loads no plugin."));

/** The ledger after one whole transaction. It never changes, so all that is made from it can be kept. */
export class Snapshot {
  #indices: Promise<ServedIndex[]> | undefined;

  private constructor(
    private readonly ledger: Ledger,
    /** The head at which it was taken. */
    readonly head: LedgerIdentity,
    readonly published: Published<IndexSource>,
    private readonly memo: Memo,
  ) {}

  static async at(ledger: Ledger, head: LedgerIdentity): Promise<Snapshot> {
    const published = await ledger.read<IndexSource>(noCode, head.entry > 0 ? String(head.entry) : undefined);
    return new Snapshot(ledger, head, published, new Memo());
  }

  get entry(): number {
    return this.published.entry;
  }

  /** As it was after an entry's number, at a time, or at the end of a day. */
  async asOf(moment: string): Promise<Snapshot> {
    // In a URL, an offset's plus that is not encoded arrives as a space.
    const given = moment.replace(/(?<=T[\d:.]+) (?=\d\d:\d\d$)/, "+");
    const published = await this.ledger.read<IndexSource>(noCode, given).catch((error: unknown) => {
      const isOfMoment = error instanceof IndexwrightError && !(error instanceof LedgerError);
      throw isOfMoment ? new Problem(400, `asOf: ${error.message}`) : error;
    });
    return published.entry === this.entry ? this : new Snapshot(this.ledger, this.head, published, this.memo);
  }

  remember<Value>(key: string, make: () => Promise<Value>): Promise<Value> {
    return this.memo.get(`${this.entry} ${key}`, make);
  }

  indices(): Promise<ServedIndex[]> {
    return (this.#indices ??= this.remember("indices", () => this.published.indices()).catch(
      (error: unknown) => {
        this.#indices = undefined;
        throw error;
      },
    ));
  }

  withdrawnIndices(): Promise<string[]> {
    return this.remember("withdrawn", () => this.published.withdrawnIndices());
  }

  history(index: string): Promise<HistoryEvent[]> {
    return this.remember(`history ${index}`, () => this.published.history(index));
  }

  /** Those of the present, whatever the moment. */
  stoppages(): Promise<Stoppage[]> {
    return this.remember("stoppages", () => this.ledger.stoppages());
  }
}
