import { Socket } from "node:net";
import { unescape } from "node:querystring";
import { IndexwrightError } from "@indexwright/core";
import type { Listener } from "@indexwright/project";
import { ANSWER_LIMIT, secondsIn } from "@indexwright/project/internal";
import {
  type BackendFactory,
  createPostgresBackend,
  createRedisBackend,
  type IQueueBackend,
  Queue,
} from "bullmq";
import type { JobData } from "./job.js";

export const QUEUE_NAME = "indexwright";
const CONNECT_SECONDS = 10;
const ANSWER_SECONDS = 60;
/** A call that takes longer is worth a word. */
const SLOW_SECONDS = 15;
/** The longest that a worker asks Redis to keep silent until there is a job. */
const BLOCKING_SECONDS = 10;
const CLOSE_SECONDS = 3;
/** Nothing listens to BullMQ's events, and each one of a finished job holds a copy of its results. */
const EVENTS_KEPT = 10;
const INSUFFICIENT_PRIVILEGE = "42501";
const GRANTS =
  "The first role to use a queue makes the schema indexwright_queue. Grant any other role usage on it and on its " +
  "sequences, and select, insert, update and delete on its tables.";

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
  readonly #listener: Listener;
  readonly #isRedis: boolean;
  readonly #answerSeconds = secondsIn(ANSWER_LIMIT) ?? ANSWER_SECONDS;
  readonly #sockets = new Set<Socket>();
  /** What `openQueue` found to work. */
  #postgres: object | undefined;

  constructor(url: string, listener: Listener) {
    this.#listener = listener;
    this.#url = parse(url);
    this.name = `${this.#url.protocol}//${this.#url.host}${this.#url.pathname}`;
    this.#isRedis = this.#url.protocol.startsWith("redis");
    this.backend = (this.#isRedis ? createRedisBackend : createPostgresBackend) as Server["backend"];
  }

  /** A worker outlasts a restart of the server. A command that waits for results fails instead. */
  connection({ reconnects }: { readonly reconnects: boolean }): object {
    // A little later than a call gives up, whose message is the clearer one.
    const silence = (this.#answerSeconds + 1) * 1000;
    if (!this.#isRedis) return { ...this.#postgres, query_timeout: silence, stream: () => this.#newSocket() };
    return {
      url: this.#url.href,
      connectTimeout: CONNECT_SECONDS * 1000,
      // That timer outlives its socket, and would keep a command from ending.
      ...(reconnects ? { socketTimeout: silence + BLOCKING_SECONDS * 1000 } : { retryStrategy: () => null }),
    };
  }

  #newSocket(): Socket {
    const socket = new Socket().once("close", () => this.#sockets.delete(socket));
    this.#sockets.add(socket);
    return socket;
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
  async call<Result>(work: Promise<Result>, seconds = this.#answerSeconds): Promise<Result> {
    let timer: NodeJS.Timeout | undefined;
    const silence = new Promise<never>((_, reject) => {
      timer = setTimeout(() => {
        reject(new Error(`no answer in ${seconds} seconds`));
        // Postgres's driver would wait for the server's goodbye, and keep the process alive.
        for (const socket of this.#sockets) socket.destroy();
      }, seconds * 1000);
    });
    const slow = setTimeout(
      () =>
        this.#listener.onWarning?.(
          `The queue ${this.name} is locked or does not answer. Waiting for up to ${seconds} seconds.`,
        ),
      SLOW_SECONDS * 1000,
    );
    try {
      return await Promise.race([work, silence]);
    } catch (error) {
      const problem = `The queue ${this.name} cannot be used: ${this.describe(error)}.`;
      const isDenied = (error as NodeJS.ErrnoException).code === INSUFFICIENT_PRIVILEGE;
      throw new IndexwrightError(
        "calculation",
        problem,
        isDenied ? GRANTS : "Check the URL, and that the server is running.",
      );
    } finally {
      clearTimeout(timer);
      clearTimeout(slow);
    }
  }

  /** Connects, and on Postgres makes the queue's tables if they are missing. */
  async openQueue(): Promise<JobQueue> {
    if (!this.#isRedis) {
      const { preparePostgres } = await import("./postgres.js");
      this.#postgres = await this.call(preparePostgres(this.#url.href, CONNECT_SECONDS));
    }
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
  async close(client: { close(): Promise<unknown>; disconnect(): Promise<unknown> }): Promise<void> {
    await this.call(client.close(), CLOSE_SECONDS).catch(
      () => void client.disconnect().catch(() => undefined),
    );
  }
}
