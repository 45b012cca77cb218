import { IndexwrightError } from "@indexwright/core";
import type { Listener } from "@indexwright/project";
import { type Backend, type Prepared, type TaskOutput, tasksOf } from "@indexwright/project/internal";
import { Piscina } from "piscina";
import { type Outcome, valueOf } from "../outcome.js";
import { shareDataset } from "./shared-dataset.js";
import type { ThreadJob } from "./thread.js";

type Pool = Piscina<ThreadJob, Outcome<TaskOutput>>;

async function runIn(pool: Pool, job: ThreadJob, index: string): Promise<TaskOutput> {
  const outcome = await pool.run(job).catch((error: unknown) => {
    const problem = `Its thread stopped: ${(error as Error).message.replace(/\.$/, "")}.`;
    throw new IndexwrightError("calculation", problem, "Try it with --jobs 1.", { index }, { cause: error });
  });
  return valueOf(outcome);
}

async function calculateIn(pool: Pool, project: Prepared, { onProgress }: Listener): Promise<TaskOutput[]> {
  const tasks = tasksOf(project);
  const dataset = shareDataset(project.market.dataset);
  const home = { folder: project.config.folder, host: project.config.host };
  const pending = new Map<string, Promise<TaskOutput>>();
  let done = 0;
  for (const { subject, underlyings, task } of tasks) {
    const { id } = subject.index;
    const output = Promise.all(underlyings.map((each) => pending.get(each)!)).then((read) =>
      runIn(
        pool,
        { task, entry: subject.entry, home, dataset, levels: read.flatMap(({ levels }) => levels) },
        id,
      ),
    );
    pending.set(id, output);
    // A failure is taken up below, in its turn.
    output.then(() => onProgress?.(++done / tasks.length, id)).catch(() => undefined);
  }
  const outputs: TaskOutput[] = [];
  for (const output of pending.values()) outputs.push(await output);
  return outputs;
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
    calculate: (project, listener) => calculateIn(pool, project, listener),
    close: () => pool.destroy(),
  };
}
