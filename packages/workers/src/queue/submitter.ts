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
  #isStopped = false;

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
    const unlisten = this.#options.listenForStop?.(() => (this.#isStopped = true));
    try {
      await this.#add(jobs);
      // A result stays on the server until its turn, so this process holds one at a time.
      for (const [at, { id, isRead }] of jobs.entries()) {
        const job = await this.#finished(id);
        if (!isRead) await this.#remove([id]);
        this.#awaited.delete(id);
        this.#busyAt = Date.now();
        this.#options.onProgress?.((at + 1) / jobs.length, job.name);
        yield outcomeOfJob(job);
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

  async #job(id: string): Promise<IndexJob> {
    const job = await this.#server.call(this.#queue.getJob(id));
    if (job) return job;
    const problem = `Its job is no longer on the queue ${this.#server.name}.`;
    throw new IndexwrightError("calculation", problem, "Run the command again.", {
      index: this.#awaited.get(id)!.data.index,
    });
  }

  async #finished(id: string): Promise<IndexJob> {
    for (; !this.#isStopped; await sleep(LOOK_EVERY_MILLISECONDS)) {
      const job = await this.#job(id);
      if (job.finishedOn) return job;
      await this.#watchForLull();
    }
    throw new IndexwrightError("calculation", "Interrupted. Jobs not yet taken are withdrawn.", "");
  }

  async #watchForLull(): Promise<void> {
    const active = await this.#server.call(this.#queue.getRanges(["active"], 0, -1));
    if (active.some((id) => this.#awaited.has(id))) this.#busyAt = Date.now();
    if (this.#busyAt === undefined || Date.now() - this.#busyAt < PATIENCE_SECONDS * 1000) return;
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
