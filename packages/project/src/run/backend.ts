import { type Day, formatDay } from "@indexwright/core";
import type { Prepared } from "../data/prepare.js";
import type { Listener } from "../options.js";
import type { Outputs } from "./outputs.js";
import { perform, tasksOf } from "./task.js";

/** Where a run's indices are calculated. All give the same outputs, and fail with the same error. */
export interface Backend {
  /** Adds the outputs in any order. The project's market cannot be used afterwards. */
  calculate(project: Prepared, outputs: Outputs, listener: Listener): void | Promise<void>;
  close?(): Promise<void>;
}

function calculate(project: Prepared, outputs: Outputs, { onProgress }: Listener): void {
  const { indices, market, to } = project;
  for (const { subject, underlyings, task } of tasksOf(project)) {
    const { id } = subject.index;
    let start: Day | undefined;
    const show = (day: Day): void => {
      start ??= day;
      const done = outputs.size + (day - start + 1) / (to - start + 1);
      onProgress!(done / indices.length, `${id} ${formatDay(day)}`);
    };
    const levels = outputs.levelsOf(underlyings);
    outputs.add(perform(task, subject, market.withLevels(levels), onProgress && show));
  }
}

export const thisThread: Backend = { calculate };
