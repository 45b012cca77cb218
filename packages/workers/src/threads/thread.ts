import { Market, type SeriesLevel } from "@indexwright/core";
import {
  type IndexEntry,
  loadIndex,
  perform,
  type PluginHome,
  type Task,
  type Output,
} from "@indexwright/project/internal";
import { type Outcome, outcomeOf } from "../outcome.js";
import { datasetOf, type SharedDataset } from "./shared-dataset.js";

export interface ThreadJob {
  readonly task: Task;
  readonly entry: IndexEntry;
  readonly home: PluginHome;
  readonly dataset: SharedDataset;
  /** Of its underlyings. */
  readonly levels: readonly SeriesLevel[];
}

/** A thread serves one run. Its market keeps the measures that one index has taken, for the next. */
let market: Market | undefined;

export default function calculateInThread(job: ThreadJob): Promise<Outcome<Output>> {
  return outcomeOf(async () => {
    market ??= Market.of(datasetOf(job.dataset));
    return perform(job.task, await loadIndex(job.entry, job.home), market.withLevels(job.levels));
  });
}
