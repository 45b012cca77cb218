import type { ProjectOptions } from "@indexwright/project";
import type { Output } from "@indexwright/project/internal";
import { DelayedError } from "bullmq";
import { Piscina } from "piscina";
import { errorOf, failureOf, type Outcome } from "../../outcome.js";
import { encode, type IndexJob, JOB_FORMAT, type JobData, outcomeOfJob } from "../job.js";
import { refusal } from "./refusal.js";
import type { Assignment } from "./thread.js";

const LOOK_AGAIN_MILLISECONDS = 1000;
/** After this long without a job, the thread ends and its data is let go. */
const IDLE_MILLISECONDS = 60_000;

type Pool = Piscina<Assignment, Outcome<unknown>>;

/** Carries out jobs one at a time. It calculates in a thread, which leaves this one free to renew the job's lock. */
export class Processor {
  readonly #findJob: (id: string) => Promise<IndexJob | undefined>;
  readonly #options: ProjectOptions;
  #thread: { readonly submission: string; readonly pool: Pool } | undefined;

  constructor(findJob: (id: string) => Promise<IndexJob | undefined>, options: ProjectOptions) {
    this.#findJob = findJob;
    this.#options = options;
  }

  async process(job: IndexJob, token?: string): Promise<string> {
    const outcome = await this.#outcomeOf(job, token);
    this.#options.onInfo?.(
      "failure" in outcome ? `error: ${errorOf(outcome.failure).message}` : `Finished ${job.name}`,
    );
    return encode(outcome);
  }

  async close(): Promise<void> {
    await this.#thread?.pool.destroy();
  }

  async #outcomeOf(job: IndexJob, token?: string): Promise<Outcome<unknown>> {
    const { data } = job;
    const refuse = (why: string, remedy: string): Outcome<never> => ({
      failure: failureOf(refusal({ index: job.name }, why, remedy)),
    });
    if (data.format !== JOB_FORMAT)
      return refuse("it is of another release.", "Install the same on every machine.");

    const underlyings: IndexJob[] = [];
    for (const id of data.after) {
      const underlying = await this.#findJob(id);
      if (!underlying) return refuse("the job of an underlying was withdrawn.", "Run the command again.");
      if (!underlying.finishedOn) {
        await job.moveToDelayed(Date.now() + LOOK_AGAIN_MILLISECONDS, token);
        throw new DelayedError();
      }
      underlyings.push(underlying);
    }
    const read = data.order.command === "run" ? underlyings.map(outcomeOfJob<Output>) : [];
    const failed = read.find((outcome) => "failure" in outcome);
    if (failed) return failed;

    const { ledger, host, onInfo } = this.#options;
    onInfo?.(`Took ${job.name}, to ${data.order.command}`);
    const levels = read.flatMap((outcome) => ("value" in outcome && outcome.value.levels) || []);
    return (await this.#poolFor(data)).run({ job: data, levels, own: { ledger, host } });
  }

  /** Each submission gets a new thread, so that it never meets an earlier one's data or a plugin's earlier code. */
  async #poolFor({ submission }: JobData): Promise<Pool> {
    if (this.#thread?.submission !== submission) {
      await this.close();
      const filename = new URL("thread.js", import.meta.url).href;
      const pool: Pool = new Piscina({
        filename,
        minThreads: 0,
        maxThreads: 1,
        idleTimeout: IDLE_MILLISECONDS,
        // Or the thread would be asleep between jobs, and not close its ledger.
        atomics: "disabled",
      });
      // A thread that fails also fails its job, and is reported there.
      pool.on("error", () => undefined);
      pool.on("message", (warning: string) => this.#options.onWarning?.(warning));
      this.#thread = { submission, pool };
    }
    return this.#thread.pool;
  }
}
