import type { Ledger } from "@indexwright/ledger";

/** Longer than the gap between the jobs of one command, and too short to hold a connection for nothing. */
const KEPT_MILLISECONDS = 1000;

/** A ledger that stays open from one job to the next, as connecting costs more than publishing a day. */
export class KeptLedger {
  #idle: { readonly ledger: Ledger; readonly timer: NodeJS.Timeout } | undefined;

  async use<Result>(open: () => Promise<Ledger>, work: (ledger: Ledger) => Promise<Result>): Promise<Result> {
    clearTimeout(this.#idle?.timer);
    const ledger = this.#idle?.ledger ?? (await open());
    this.#idle = undefined;
    // Its connection may be what failed, so the next job makes another.
    const result = await work(ledger).catch(async (error: unknown) => {
      await ledger.close().catch(() => undefined);
      throw error;
    });
    const close = (): void => {
      this.#idle = undefined;
      ledger.close().catch(() => undefined);
    };
    this.#idle = { ledger, timer: setTimeout(close, KEPT_MILLISECONDS) };
    return result;
  }
}
