import { Piscina } from "piscina";
import { LIMITS } from "../limits.js";
import { Problem, retryAfter } from "../problem.js";
import type { Snapshot } from "../reading/snapshot.js";
import type { Jobs, Origin, Outcome, Task } from "./thread.js";

type Input<Job extends keyof Jobs> = Parameters<Jobs[Job]>[1];
type Output<Job extends keyof Jobs> = Awaited<ReturnType<Jobs[Job]>>;

const IDLE_MILLISECONDS = 60_000;

/** One thread, with a bounded queue before it. It starts with its first job. */
export class Lane {
  readonly #pool: Piscina<Task, Outcome>;
  #last: Promise<unknown> = Promise.resolve();
  #waiting = 0;
  #isClosed = false;

  /** Unless it holds state, an idle thread ends, and gives the dataset's memory back. */
  constructor(
    private readonly origin: Origin,
    { holdsState = false } = {},
  ) {
    this.#pool = new Piscina({
      filename: new URL("thread.js", import.meta.url).href,
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: holdsState ? Infinity : IDLE_MILLISECONDS,
      atomics: "disabled",
    });
    // A thread that fails also fails its job, and is reported there.
    this.#pool.on("error", () => undefined);
  }

  /** With the one that is running. */
  get waiting(): number {
    return this.#waiting;
  }

  /** A job's result, which is kept with the snapshot. */
  run<Job extends keyof Jobs>(job: Job, snapshot: Snapshot, input: Input<Job>): Promise<Output<Job>> {
    return snapshot.remember(`${job} ${JSON.stringify(input)}`, () => this.runAfresh(job, snapshot, input));
  }

  async runAfresh<Job extends keyof Jobs>(
    job: Job,
    { head, entry }: Snapshot,
    input: Input<Job>,
  ): Promise<Output<Job>> {
    if (this.#waiting >= LIMITS.waitingReplays)
      throw new Problem(
        429,
        `${LIMITS.waitingReplays} replays are waiting, which is the limit.`,
        retryAfter(5),
      );
    this.#waiting++;
    // The queue is ours, so that a job's time runs from its start.
    const turn = this.#last.then(() => this.#perform({ origin: this.origin, head, entry, job, input }));
    this.#last = turn.catch(() => undefined);
    const outcome = await turn.finally(() => this.#waiting--);
    if ("refusal" in outcome) throw new Problem(...outcome.refusal);
    return outcome.value as Output<Job>;
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.#pool.destroy();
  }

  async #perform(task: Task): Promise<Outcome> {
    const stopping = new Problem(503, "The server is stopping.");
    if (this.#isClosed) throw stopping;
    const overrun = new AbortController();
    const timer = setTimeout(() => overrun.abort(), LIMITS.replaySeconds * 1000);
    try {
      return await this.#pool.run(task, { signal: overrun.signal });
    } catch (error) {
      if (overrun.signal.aborted) throw new Problem(503, `A replay may take ${LIMITS.replaySeconds} s.`);
      throw this.#isClosed ? stopping : error;
    } finally {
      clearTimeout(timer);
    }
  }
}
