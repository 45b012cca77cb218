import { PassThrough, type Readable } from "node:stream";
import type { Grant } from "../access/tokens.js";
import { LIMITS } from "../limits.js";
import { Problem, retryAfter } from "../problem.js";
import type { Source } from "../reading/source.js";
import type { Message } from "./news.js";
import { Stream } from "./stream.js";

const LOOK_MILLISECONDS = 250;
/** Proxies cut a connection that stays silent. */
const HEARTBEAT_MILLISECONDS = 15_000;

/** The clients that listen for events. While there are any, it watches the ledger's head. */
export class Streams {
  readonly #open = new Set<Stream>();
  readonly #timers = [
    setInterval(() => void this.#look(), LOOK_MILLISECONDS).unref(),
    setInterval(() => this.#open.forEach((each) => each.write(":\n\n")), HEARTBEAT_MILLISECONDS).unref(),
  ];

  constructor(private readonly source: Source) {}

  get count(): number {
    return this.#open.size;
  }

  /** The events after an entry. */
  open(grant: Grant, entry: number): Readable {
    const own = [...this.#open].filter((each) => each.grant === grant).length;
    if (this.count >= LIMITS.streams || (grant.name !== "" && own >= LIMITS.streamsOfToken)) {
      const detail = `There may be ${LIMITS.streams} streams of events, and ${LIMITS.streamsOfToken} for a token.`;
      throw new Problem(429, detail, retryAfter(15));
    }
    const output = new PassThrough();
    const stream = new Stream(output, grant, entry);
    this.#open.add(stream);
    output.once("close", () => this.#open.delete(stream));
    stream.write(`retry: 2000\nid: ${entry}\n\n`);
    return output;
  }

  tell(messages: readonly Message[]): void {
    for (const stream of this.#open) stream.tell(messages);
  }

  close(): void {
    this.#timers.forEach(clearInterval);
    for (const { output } of this.#open) output.end();
    this.#open.clear();
  }

  /** While the ledger is away, streams stay open. They catch up when it is back. */
  async #look(): Promise<void> {
    if (this.count === 0) return;
    const now = await this.source.read().catch(() => undefined);
    if (now) await Promise.allSettled([...this.#open].map((stream) => stream.catchUp(now)));
  }
}
