import { setTimeout as sleep } from "node:timers/promises";
import { IndexwrightError } from "@indexwright/core";
import { counted } from "@indexwright/core/host";
import type { Listener } from "@indexwright/project";
import { FlowProducer, type IQueueBackend } from "bullmq";
import type { Outcome } from "../outcome.js";
import { flowsOf, planJobs, type PlannedJob, type Submission } from "./flows.js";
import { type IndexJob, outcomeOfJob } from "./job.js";
import type { QueueOptions } from "./options.js";
import { type JobQueue, Server } from "./server.js";

const LOOK_EVERY_MILLISECONDS = 250;
const PATIENCE_SECONDS = 10;
/** Short, as the server may be what failed. */
const TIDYING_SECONDS = 10;

/** Hands one command's indices to the workers, and collects what they come to. */
export class Submitter {
  readonly #server: Server;
  readonly #queue: JobQueue;
  readonly #options: Listener & QueueOptions;
  /** By id, the jobs that are still on the server, and those of them that are not yet collected. */
  readonly #stored = new Set<string>();
  readonly #awaited = new Map<string, PlannedJob>();
  /** When a worker was last seen at one of them. Undefined once the lull has been reported. */
  #busyAt: number | undefined;

  private constructor(server: Server, queue: JobQueue, options: Listener & QueueOptions) {
    this.#options = options;
    this.#server = server;
    this.#queue = queue;
  }

  static async open(url: string, options: Listener & QueueOptions): Promise<Submitter> {
    const server = new Server(url, options);
    return new Submitter(server, await server.openQueue(), options);
  }

  /** Each step's outcome, in the steps' order. When the caller stops reading, the other jobs are withdrawn. */
  async *outcomes<Value>(submission: Submission): AsyncGenerator<Outcome<Value>, void> {
    const jobs = planJobs(submission);
    const outcomes = new Map<string, Outcome<Value>>();
    let isStopped = false;
    const unlisten = this.#options.listenForStop?.(() => (isStopped = true));
    try {
      await this.#add(jobs);
      for (const { id } of jobs) {
        while (!outcomes.has(id)) {
          await sleep(LOOK_EVERY_MILLISECONDS);
          if (isStopped)
            throw new IndexwrightError("calculation", "Interrupted. Jobs not yet taken are withdrawn.", "");
          for await (const job of this.#finished()) {
            outcomes.set(job.id!, outcomeOfJob(job));
            this.#options.onProgress?.(outcomes.size / jobs.length, job.name);
          }
          await this.#watchForLull();
        }
        yield outcomes.get(id)!;
      }
    } finally {
      unlisten?.();
      // Readers first, or removing an underlying would release them. What cannot be removed now expires.
      await this.#remove([...this.#stored].reverse(), TIDYING_SECONDS).catch(() => undefined);
    }
  }

  close(): Promise<void> {
    return this.#server.close(this.#queue);
  }

  async #add(jobs: readonly PlannedJob[]): Promise<void> {
    const server = this.#server;
    const connection = server.connection({ reconnects: false });
    const producer = new FlowProducer<IQueueBackend, object>({ connection }, server.backend);
    await server.call(producer.addBulk(flowsOf(jobs))).finally(() => server.close(producer));
    for (const job of jobs) {
      this.#stored.add(job.id);
      this.#awaited.set(job.id, job);
    }
    this.#busyAt = Date.now();
    this.#options.onInfo?.(
      `Handed ${counted(jobs.length, "index", "indices")} to the workers on ${server.name}`,
    );
  }

  async #awaitedIn(...states: ("active" | "completed" | "failed")[]): Promise<string[]> {
    return (await this.#server.call(this.#queue.getRanges(states, 0, -1))).filter((id) =>
      this.#awaited.has(id),
    );
  }

  async #job(id: string): Promise<IndexJob> {
    const job = await this.#server.call(this.#queue.getJob(id));
    if (job) return job;
    const problem = `Its job is no longer on the queue ${this.#server.name}.`;
    throw new IndexwrightError("calculation", problem, "Run the command again.", {
      index: this.#awaited.get(id)!.data.index,
    });
  }

  async *#finished(): AsyncGenerator<IndexJob, void> {
    for (const id of await this.#awaitedIn("completed", "failed")) {
      yield await this.#job(id);
      if (!this.#awaited.get(id)!.isRead) await this.#remove([id]);
      this.#awaited.delete(id);
      this.#busyAt = Date.now();
    }
  }

  async #watchForLull(): Promise<void> {
    const [next] = this.#awaited.keys();
    if (next === undefined) return;
    if ((await this.#awaitedIn("active")).length > 0) this.#busyAt = Date.now();
    if (Date.now() - (this.#busyAt ?? 0) < PATIENCE_SECONDS * 1000) return;
    // It throws if the server has lost the job, for which no wait would be long enough.
    await this.#job(next);
    if (this.#busyAt === undefined) return;
    this.#busyAt = undefined;
    this.#options.onWarning?.(
      `No worker has taken a job for ${PATIENCE_SECONDS} seconds. Still waiting for ` +
        `${counted(this.#awaited.size, "index", "indices")}. Start one with "indexwright worker --queue URL".`,
    );
  }

  async #remove(ids: readonly string[], seconds?: number): Promise<void> {
    for (const id of ids) {
      await this.#server.call(this.#queue.remove(id, { removeChildren: false }), seconds);
      this.#stored.delete(id);
    }
  }
}
