import { randomUUID } from "node:crypto";
import type { DatasetInput } from "@indexwright/market-data";
import type { Config, Step } from "@indexwright/project/internal";
import type { FlowJob, JobsOptions } from "bullmq";
import { fingerprinter, JOB_FORMAT, type JobData, projectFlagsOf } from "./job.js";
import { QUEUE_NAME } from "./server.js";

/** A submitter removes its jobs. This is for those of one that was killed. */
const KEPT = { age: 24 * 60 * 60 };

/** A fault of the data or the config is a job's result, so only a crash is tried again. */
const OPTIONS: JobsOptions = {
  attempts: 3,
  backoff: { type: "fixed", delay: 1000 },
  removeOnComplete: KEPT,
  removeOnFail: KEPT,
};

/** It goes to the head of the queue, as others wait for it. They are told if it fails. */
const OF_UNDERLYING: JobsOptions = { lifo: true, ignoreDependencyOnFailure: true };

/** What a command hands to the queue. */
export interface Submission {
  readonly config: Config;
  readonly inputs: readonly DatasetInput[];
  /** In dependency order. */
  readonly steps: readonly (Step & Pick<JobData, "order">)[];
}

export interface PlannedJob extends Pick<Step, "isRead"> {
  readonly id: string;
  readonly data: JobData;
}

export function planJobs({ config, inputs, steps }: Submission): PlannedJob[] {
  const submission = randomUUID();
  const ids = new Map(steps.map(({ subject }, at) => [subject.index.id, `${submission}-${at}`]));
  const fingerprintOf = fingerprinter(config, inputs);
  return steps.map(({ subject, underlyings, isRead, order }) => ({
    id: ids.get(subject.index.id)!,
    isRead,
    data: {
      format: JOB_FORMAT,
      submission,
      project: projectFlagsOf(config),
      index: subject.index.id,
      order,
      fingerprint: fingerprintOf(subject),
      after: underlyings.map((each) => ids.get(each)!),
    },
  }));
}

/**
 * A flow is a tree, in which a job has one parent. So an underlying is the child of the first index that reads it,
 * and a worker puts off any other reader until that job is finished.
 */
export function flowsOf(jobs: readonly PlannedJob[]): FlowJob[] {
  const roots = new Map<string, FlowJob>();
  for (const { id, data } of jobs) {
    const children = data.after
      .flatMap((each) => roots.get(each) ?? [])
      .map((child) => ({ ...child, opts: { ...child.opts, ...OF_UNDERLYING } }));
    for (const each of data.after) roots.delete(each);
    const job = { name: data.index, queueName: QUEUE_NAME, data, opts: { ...OPTIONS, jobId: id } };
    roots.set(id, children.length > 0 ? { ...job, children } : job);
  }
  return [...roots.values()];
}
