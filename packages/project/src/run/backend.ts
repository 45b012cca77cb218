import { type Day, formatDay } from "@indexwright/core";
import type { Prepared } from "../data/prepare.js";
import type { Listener } from "../options.js";
import type { Output } from "./output.js";
import { perform, type TaskOutput, tasksOf } from "./task.js";

/** Where a run's indices are calculated. All give the same outputs, and fail with the same error. */
export interface Backend {
  /** The outputs in any order. The project's market cannot be used afterwards. */
  calculate(project: Prepared, listener: Listener): Output[] | Promise<Output[]>;
  close?(): Promise<void>;
}

function calculate(project: Prepared, { onProgress }: Listener): Output[] {
  const { indices, market, to } = project;
  const outputs = new Map<string, TaskOutput>();
  for (const { subject, underlyings, task } of tasksOf(project)) {
    const { id } = subject.index;
    let start: Day | undefined;
    const show = (day: Day): void => {
      start ??= day;
      const done = outputs.size + (day - start + 1) / (to - start + 1);
      onProgress!(done / indices.length, `${id} ${formatDay(day)}`);
    };
    const levels = underlyings.flatMap((each) => outputs.get(each)!.levels);
    outputs.set(id, perform(task, subject, market.withLevels(levels), onProgress && show));
  }
  return [...outputs.values()];
}

export const thisThread: Backend = { calculate };
