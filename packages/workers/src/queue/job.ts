import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { deserialize, serialize } from "node:v8";
import { gunzipSync, gzipSync } from "node:zlib";
import { formatDay, IndexwrightError } from "@indexwright/core";
import { remember } from "@indexwright/core/host";
import type { LedgerIdentity, PublishOptions } from "@indexwright/ledger";
import type { DatasetInput } from "@indexwright/market-data";
import {
  type Config,
  codeOf,
  describeIndex,
  pluginsOf,
  type Package,
  type ProjectFlags,
  type ProjectIndex,
  softwareVersions,
  type Task,
} from "@indexwright/project/internal";
import type { Job } from "bullmq";
import { failureOf, type Outcome } from "../outcome.js";

export const JOB_FORMAT = 3;

export interface RunOrder extends Task {
  readonly command: "run";
}

export interface PublishOrder extends Pick<
  PublishOptions,
  "to" | "limit" | "allowIncomplete" | "gates" | "accept"
> {
  readonly command: "publish";
  /** A worker has to be given the same ledger, by any name. */
  readonly ledger: LedgerIdentity;
}

/** What has to be the same for the submitter and the worker, by the words that a refusal uses for it. */
export type Fingerprint = Readonly<Record<string, string>>;

/** One index of one command. The worker reads the rest from the paths in `project`. */
export interface JobData {
  readonly format: typeof JOB_FORMAT;
  /** The same in all jobs of one command. */
  readonly submission: string;
  readonly project: ProjectFlags;
  readonly index: string;
  readonly order: RunOrder | PublishOrder;
  readonly fingerprint: Fingerprint;
  /** The ids of its underlyings' jobs. */
  readonly after: readonly string[];
}

/** It returns an encoded outcome. */
export type IndexJob = Job<JobData, string>;

function hashOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex");
}

export function projectFlagsOf({ file, data, to }: Config): ProjectFlags {
  return { config: resolve(file), data, to: to === undefined ? undefined : formatDay(to) };
}

export function softwareOf(host: Package): Fingerprint {
  return Object.fromEntries(
    Object.entries(softwareVersions(host)).map(([name, version]) => [`the version of ${name}`, version]),
  );
}

/** Gives the fingerprint of any index on this data. */
export function fingerprinter(
  { formats, invented, host }: Config,
  inputs: readonly DatasetInput[],
): (subject: ProjectIndex) => Fingerprint {
  const data = hashOf([inputs.map(({ table, file, sha256 }) => [table, file, sha256]), formats, invented]);
  const hashes = new Map<string, string>();
  const codeHash = (code: string): string => remember(hashes, code, () => hashOf(code));
  return (subject) => ({
    ...softwareOf(host),
    "the hash of the data": data,
    ...Object.fromEntries(
      pluginsOf(subject).map(([part, { name, version }]) => [
        part in subject.packages ? `the ${part}` : `the plugin from ${part}`,
        `${name} ${version}`,
      ]),
    ),
    "the hash of its plugins' code": hashOf(pluginsOf(subject).map(([, plugin]) => codeHash(codeOf(plugin)))),
    "the hash of the index's method": hashOf(describeIndex(subject)),
  });
}

/** A queue stores JSON, which has no bytes. */
export function encode(outcome: Outcome<unknown>): string {
  return gzipSync(serialize(outcome), { level: 1 }).toString("base64");
}

/** What a job that has completed or failed came to. */
export function outcomeOfJob<Value>({ returnvalue, failedReason, data }: IndexJob): Outcome<Value> {
  if (returnvalue) return deserialize(gunzipSync(Buffer.from(returnvalue, "base64"))) as Outcome<Value>;
  const problem = `No worker could finish its job: ${failedReason.replace(/\.$/, "")}.`;
  const remedy = "See what the workers printed, and whether they have enough memory.";
  return { failure: failureOf(new IndexwrightError("calculation", problem, remedy, { index: data.index })) };
}
