import { hostname } from "node:os";
import { type FailureReason, IndexwrightError } from "@indexwright/core";
import { describePlace } from "@indexwright/core/host";
import type { Fingerprint, JobData } from "../job.js";

const HASH_SHOWN = /(?<=^[\da-f]{12})[\da-f]{52}$/;

/** It is shown where the job was submitted, so it says which worker this is. */
export function refusal(
  { index }: Pick<JobData, "index">,
  why: string,
  remedy: string,
  reason: FailureReason = "config",
): IndexwrightError {
  return new IndexwrightError(
    reason,
    `The worker on ${hostname()} (process ${process.pid}) refused it: ${why}`,
    remedy,
    {
      index,
    },
  );
}

/** Turns the worker's failure to open something into a refusal. */
export function refusing(job: JobData, remedy: string): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof IndexwrightError)) throw error;
    throw refusal(job, `${describePlace(error.place)} ${error.problem}`.trim(), remedy, error.reason);
  };
}

/** Refuses a job if any part of the worker's fingerprint is not the submitter's. */
export function checkFingerprint(job: JobData, own: Fingerprint): void {
  const differing = Object.keys(own).find((part) => own[part] !== job.fingerprint[part]);
  if (differing === undefined) return;
  const [ours, theirs] = [own, job.fingerprint].map(
    (each) => each[differing]?.replace(HASH_SHOWN, "") ?? "absent",
  );
  throw refusal(
    job,
    `${differing} is ${ours} for the worker, and ${theirs} for the submitter.`,
    "Give both the same config, data and packages, change none while jobs wait, and run the command again.",
    differing.endsWith("data") ? "bad-data" : "config",
  );
}
