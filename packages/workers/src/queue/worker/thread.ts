import { parentPort } from "node:worker_threads";
import type { SeriesLevel } from "@indexwright/core";
import type { DatasetInput } from "@indexwright/market-data";
import type { ProjectOptions } from "@indexwright/project";
import {
  type Config,
  hostIn,
  openLedger,
  perform,
  prepare,
  prepareProduction,
  type ProjectIndex,
  readConfig,
  siteOf,
  type Output,
} from "@indexwright/project/internal";
import { failureOf, type Outcome, outcomeOf } from "../../outcome.js";
import { fingerprinter, type JobData, type PublishOrder, type RunOrder, softwareOf } from "../job.js";
import type { SentPublication } from "../publish.js";
import { checkFingerprint, refusal, refusing } from "./refusal.js";

export interface Assignment {
  readonly job: JobData;
  /** Of the underlyings, for a run. To publish, they are read from the ledger. */
  readonly levels: readonly SeriesLevel[];
  /** The worker's own. */
  readonly own: Pick<ProjectOptions, "ledger" | "host">;
}

interface Loaded {
  readonly config: Config;
  readonly indices: readonly ProjectIndex[];
  readonly inputs: readonly DatasetInput[];
}

/** A thread serves one submission, and so reads one project, once. */
let loading: Promise<Loaded> | undefined;

/** The project and the job's index in it, if they are what the submitter has. */
async function accept<Project extends Loaded>(
  { job, own: { host } }: Assignment,
  load: (config: Config) => Promise<Project>,
): Promise<[Project, ProjectIndex]> {
  checkFingerprint(job, softwareOf(hostIn(host)));
  const remedy = "It needs the submitter's config, data and plugins, at the same paths.";
  const project = (await (loading ??= readConfig({ ...job.project, host }).then(load)).catch(
    refusing(job, remedy),
  )) as Project;
  const subject = project.indices.find(({ index }) => index.id === job.index);
  if (!subject)
    throw refusal(job, "its config has no such index.", "Leave the config as it is while jobs wait.");
  checkFingerprint(job, fingerprinter(project.config, project.inputs)(subject));
  return [project, subject];
}

async function run(assignment: Assignment, order: RunOrder): Promise<Output> {
  const [{ market }, subject] = await accept(assignment, prepare);
  return perform(order, subject, market.withLevels(assignment.levels));
}

async function publish(assignment: Assignment, order: PublishOrder): Promise<SentPublication> {
  const { job, own } = assignment;
  const [{ config, production, refusals }] = await accept(assignment, prepareProduction);
  const remedy = "Start it with --ledger and the same file, or the same database and schema.";
  const site = siteOf(config, { ...own, onWarning: (message) => parentPort!.postMessage(message) });
  const ledger = await openLedger(site).catch(refusing(job, remedy));
  try {
    const likeness = await ledger.likeness(order.ledger);
    if (likeness !== "same") {
      const { name } = await ledger.identity();
      const relation = likeness === "copy" ? "a copy of" : "not";
      throw refusal(
        job,
        `its ledger, ${name}, is ${relation} the submitter's, ${order.ledger.name}.`,
        remedy,
      );
    }
    const { failure, ...publication } = await ledger.publishIndex(production, job.index, {
      ...order,
      admit(index) {
        if (refusals.has(index)) throw refusals.get(index)!;
      },
    });
    return { ...publication, failure: failure && failureOf(failure), ledger: await ledger.identity() };
  } finally {
    await ledger.close();
  }
}

export default function carryOut(assignment: Assignment): Promise<Outcome<unknown>> {
  const { order } = assignment.job;
  return outcomeOf<unknown>(() =>
    order.command === "run" ? run(assignment, order) : publish(assignment, order),
  );
}
