import { unescape } from "node:querystring";
import { IndexwrightError } from "@indexwright/core";
import {
  type BackendFactory,
  createPostgresBackend,
  createRedisBackend,
  type IQueueBackend,
  Queue,
} from "bullmq";
import type { JobData } from "./job.js";

export const QUEUE_NAME = "indexwright";
/** Apart from the ledger's tables, and from any other use of BullMQ in the database. */
const POSTGRES_SCHEMA = "indexwright_queue";
const CONNECT_SECONDS = 10;
const CALL_SECONDS = 60;
const CLOSE_SECONDS = 3;
/** Nothing listens to BullMQ's events, and each one of a finished job holds a copy of its results. */
const EVENTS_KEPT = 10;

export type JobQueue = Queue<JobData, string, string, JobData, string, string, IQueueBackend, object>;

function parse(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isKnown = url && /^(postgres(ql)?|rediss?):$/.test(url.protocol) && url.hostname !== "";
  // An @ after the host shows that pieces of a password were taken for the host and the path.
  if (isKnown && !`${url.pathname}${url.search}${url.hash}`.includes("@")) return url;
  throw new IndexwrightError(
    "config",
    "The queue's URL is not valid.",
    "Write postgres://USER:PASSWORD@HOST:PORT/DATABASE or redis://:PASSWORD@HOST:PORT, " +
      "and percent-encode any / ? # or @ in the password.",
  );
}

/** The Postgres or Redis behind a queue. Its URL goes to the driver and nowhere else. */
export class Server {
  /** The URL without its user, password and query. */
  readonly name: string;
  readonly backend: BackendFactory<IQueueBackend, object>;
  readonly #url: URL;
  readonly #isRedis: boolean;

  constructor(url: string) {
    this.#url = parse(url);
    this.name = `${this.#url.protocol}//${this.#url.host}${this.#url.pathname}`;
    this.#isRedis = this.#url.protocol.startsWith("redis");
    this.backend = (this.#isRedis ? createRedisBackend : createPostgresBackend) as Server["backend"];
  }

  /** A worker outlasts a restart of the server. A command that waits for results fails instead. */
  connection({ reconnects }: { readonly reconnects: boolean }): object {
    const [url, timeout] = [this.#url.href, CONNECT_SECONDS * 1000];
    return this.#isRedis
      ? { url, connectTimeout: timeout, ...(!reconnects && { retryStrategy: () => null }) }
      : {
          connectionString: url,
          connectionTimeoutMillis: timeout,
          schema: POSTGRES_SCHEMA,
          migrate: true,
          max: 2,
        };
  }

  /** A driver's message, which is all that is kept of its error: the rest can carry the password. */
  describe(error: unknown): string {
    const { message, code = "no answer" } = error as NodeJS.ErrnoException;
    const { password, searchParams } = this.#url;
    return [password, unescape(password), searchParams.get("password") ?? ""]
      .filter(Boolean)
      .reduce((text, secret) => text.replaceAll(secret, "…"), (message || code).replace(/\.$/, ""));
  }

  /** Turns a failure of the server, or its silence, into an error that can be shown. */
  async call<Result>(work: Promise<Result>, seconds = CALL_SECONDS): Promise<Result> {
    let timer: NodeJS.Timeout | undefined;
    const silence = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error(`no answer in ${seconds} seconds`)), seconds * 1000);
    });
    try {
      return await Promise.race([work, silence]);
    } catch (error) {
      const problem = `The queue ${this.name} cannot be used: ${this.describe(error)}.`;
      throw new IndexwrightError("calculation", problem, "Check the URL, and that the server is running.");
    } finally {
      clearTimeout(timer);
    }
  }

  /** Connects, and on Postgres makes the queue's tables if they are missing. */
  async openQueue(): Promise<JobQueue> {
    const options = {
      connection: this.connection({ reconnects: false }),
      streams: { events: { maxLen: EVENTS_KEPT } },
    };
    const queue: JobQueue = new Queue(QUEUE_NAME, options, this.backend);
    // A lost connection also fails the next call, and is reported there.
    queue.on("error", () => undefined);
    await this.call(queue.waitUntilReady(), CONNECT_SECONDS).catch(async (error: unknown) => {
      await this.close(queue);
      throw error;
    });
    return queue;
  }

  /** It never fails, as whatever is wrong with the server has been reported or no longer matters. */
  async close(client: { close(): Promise<unknown> }): Promise<void> {
    await this.call(client.close(), CLOSE_SECONDS).catch(() => undefined);
  }
}
