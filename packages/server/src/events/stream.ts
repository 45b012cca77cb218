import type { Writable } from "node:stream";
import type { Grant } from "../access/tokens.js";
import { LIMITS } from "../limits.js";
import type { Snapshot } from "../reading/snapshot.js";
import { stoppagesFor } from "../reading/state.js";
import { eventText, type Message, newsSince } from "./news.js";

/** One client's events. It has its own place in the ledger, so a slow client holds up no other, and misses nothing. */
export class Stream {
  #stoppages = new Map<string, string>();
  #head: string | undefined;
  #isCatchingUp = false;

  constructor(
    readonly output: Writable,
    readonly grant: Grant,
    /** The last entry that it has been told of. */
    private entry: number,
  ) {}

  /** What cannot wait, as an intraday level cannot. A client that does not keep up is cut off. */
  write(text: string): void {
    if (this.output.writableLength > LIMITS.unreadBytes) this.output.destroy();
    else if (text !== "" && this.output.writable) this.output.write(text);
  }

  tell(messages: readonly Message[]): void {
    this.write(messages.map(({ index, text }) => (this.grant.allows(index) ? text : "")).join(""));
  }

  async catchUp(now: Snapshot): Promise<void> {
    if (this.#isCatchingUp || this.#head === now.head.hash) return;
    this.#isCatchingUp = true;
    try {
      const news = this.entry < now.entry ? await newsSince(now, this.entry) : [];
      const stoppages = await stoppagesFor(now, this.grant);
      // Only a ledger that was restored or replaced goes back.
      if (this.entry > now.entry) this.write(eventText("reset", {}));
      for (const message of news) {
        this.tell([message]);
        if (this.output.writableNeedDrain) await this.#drained();
      }
      const told = this.#stoppages;
      this.#stoppages = new Map([...stoppages].map(([index, each]) => [index, JSON.stringify(each)]));
      for (const index of new Set([...told.keys(), ...stoppages.keys()])) {
        if (told.get(index) !== this.#stoppages.get(index))
          this.write(eventText("stoppage", { index, status: stoppages.get(index)?.status ?? null }));
      }
      this.write(`id: ${now.entry}\n\n`);
      [this.entry, this.#head] = [now.entry, now.head.hash];
    } finally {
      this.#isCatchingUp = false;
    }
  }

  #drained(): Promise<void> {
    return new Promise((resolve) => {
      const done = (): void => {
        this.output.off("drain", done).off("close", done);
        resolve();
      };
      this.output.on("drain", done).on("close", done);
    });
  }
}
