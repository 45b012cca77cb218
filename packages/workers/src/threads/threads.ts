import { IndexwrightError } from "@indexwright/core";
import type { Listener } from "@indexwright/project";
import {
  type Backend,
  type Output,
  type Outputs,
  type Prepared,
  tasksOf,
} from "@indexwright/project/internal";
import { Piscina } from "piscina";
import { type Outcome, valueOf } from "../outcome.js";
import { shareDataset } from "./shared-dataset.js";
import type { ThreadJob } from "./thread.js";

type Pool = Piscina<ThreadJob, Outcome<Output>>;

async function runIn(pool: Pool, job: ThreadJob, index: string): Promise<Output> {
  const outcome = await pool.run(job).catch((error: unknown) => {
    const problem = `Its thread stopped: ${(error as Error).message.replace(/\.$/, "")}.`;
    throw new IndexwrightError("calculation", problem, "Try it with --jobs 1.", { index }, { cause: error });
  });
  return valueOf(outcome);
}

async function calculateIn(
  pool: Pool,
  project: Prepared,
  outputs: Outputs,
  { onProgress }: Listener,
): Promise<void> {
  const tasks = tasksOf(project);
  const dataset = shareDataset(project.market.dataset);
  const home = { folder: project.config.folder, host: project.config.host };
  const pending = new Map<string, Promise<void>>();
  for (const { subject, underlyings, task } of tasks) {
    const { id } = subject.index;
    const job: ThreadJob = {
      task,
      entry: subject.entry,
      home,
      dataset,
      // Read when the job is sent to a thread, so that the jobs that wait hold none.
      get levels() {
        return outputs.levelsOf(underlyings);
      },
    };
    const done = Promise.all(underlyings.map((each) => pending.get(each)!)).then(async () => {
      outputs.add(await runIn(pool, job, id));
      onProgress?.(outputs.size / tasks.length, id);
    });
    pending.set(id, done);
    // A failure is taken up below, in its turn.
    done.catch(() => undefined);
  }
  for (const done of pending.values()) await done;
}

export function startThreads(count: number): Backend {
  const pool: Pool = new Piscina({
    filename: new URL("thread.js", import.meta.url).href,
    minThreads: count,
    maxThreads: count,
  });
  // A thread that fails also fails its job, and is reported there.
  pool.on("error", () => undefined);
  return {
    calculate: (...given) => calculateIn(pool, ...given),
    close: () => pool.destroy(),
  };
}
