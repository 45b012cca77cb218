import { availableParallelism } from "node:os";
import { type Day, formatDay, IndexwrightError } from "@indexwright/core";
import type { Project } from "../project/project.js";
import type { Output } from "../results/output.js";
import type { Progress } from "../terminal/progress.js";
import { perform, type TaskOutput, tasksOf } from "./task.js";

/** Where a run's indices are calculated. All give the same outputs, and fail with the same error. */
export interface Backend {
  /** The outputs in any order. The project's market cannot be used afterwards. */
  calculate(project: Project, progress: Progress): Output[] | Promise<Output[]>;
  close?(): Promise<void>;
}

export interface BackendFlags {
  readonly jobs?: string;
  readonly queue?: string;
}

/** A thread loads the engine, indexes the data and takes its measures afresh, which a few indices do not repay. */
const INDICES_A_THREAD = 16;
const MOST_THREADS = 256;

function calculateHere(project: Project, progress: Progress): Output[] {
  const { indices, market, to } = project;
  const outputs = new Map<string, TaskOutput>();
  for (const { subject, underlyings, task } of tasksOf(project)) {
    const { id } = subject.index;
    let start: Day | undefined;
    const show = (day: Day): void => {
      start ??= day;
      const done = outputs.size + (day - start + 1) / (to - start + 1);
      progress.update(done / indices.length, `${id} ${formatDay(day)}`);
    };
    const levels = underlyings.flatMap((each) => outputs.get(each)!.levels);
    outputs.set(id, perform(task, subject, market.withLevels(levels), progress.isShown ? show : undefined));
  }
  return [...outputs.values()];
}

function threadsFor(indices: number, jobs: string | undefined): number {
  if (jobs === undefined) return Math.min(availableParallelism(), Math.floor(indices / INDICES_A_THREAD));
  if (/^[1-9]\d*$/.test(jobs) && Number(jobs) <= MOST_THREADS) return Math.min(Number(jobs), indices);
  throw new IndexwrightError(
    "config",
    `--jobs is "${jobs}".`,
    `Give a whole number from 1 to ${MOST_THREADS}.`,
  );
}

/** Called before the data is read, so that threads start meanwhile and an unreachable queue is known at once. */
export async function openBackend({ jobs, queue }: BackendFlags, indices: number): Promise<Backend> {
  if (queue !== undefined) return (await import("../queue/run.js")).queueBackend(queue);
  const threads = threadsFor(indices, jobs);
  return threads > 1 ? (await import("./threads.js")).startThreads(threads) : { calculate: calculateHere };
}
