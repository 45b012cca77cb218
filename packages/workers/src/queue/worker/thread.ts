import { parentPort } from "node:worker_threads";
import type { SeriesLevel } from "@indexwright/core";
import type { Ledger, Production, VersionedIndex } from "@indexwright/ledger";
import type { DatasetInput } from "@indexwright/market-data";
import type { ProjectOptions } from "@indexwright/project";
import {
  type Config,
  hostIn,
  openLedger,
  perform,
  prepare,
  type PreparedProduction,
  prepareProduction,
  type ProjectIndex,
  readConfig,
  siteOf,
  stepsOf,
  type Output,
} from "@indexwright/project/internal";
import { failureOf, type Outcome, outcomeOf } from "../../outcome.js";
import {
  type Fingerprint,
  fingerprinter,
  type JobData,
  type PublishOrder,
  type RunOrder,
  softwareOf,
} from "../job.js";
import type { SentPublication } from "../publish.js";
import { KeptLedger } from "./kept-ledger.js";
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

interface Served<Project> {
  readonly project: Project;
  readonly subjects: ReadonlyMap<string, ProjectIndex>;
  readonly fingerprintOf: (subject: ProjectIndex) => Fingerprint;
}

/** A thread serves one submission, and so reads one project, once. */
let loading: Promise<Served<Loaded>> | undefined;
const kept = new KeptLedger();

function served(project: Loaded): Served<Loaded> {
  const subjects = new Map(project.indices.map((each) => [each.index.id, each]));
  return { project, subjects, fingerprintOf: fingerprinter(project.config, project.inputs) };
}

/** The project and the job's index in it, if they are what the submitter has. */
async function accept<Project extends Loaded>(
  { job, own: { host } }: Assignment,
  load: (config: Config) => Promise<Project>,
): Promise<[Project, ProjectIndex]> {
  if (!loading) checkFingerprint(job, softwareOf(hostIn(host)));
  const remedy = "It needs the submitter's config, data and plugins, at the same paths.";
  loading ??= readConfig({ ...job.project, host })
    .then(load)
    .then(served);
  const { project, subjects, fingerprintOf } = await loading.catch(refusing(job, remedy));
  const subject = subjects.get(job.index);
  if (!subject)
    throw refusal(job, "its config has no such index.", "Leave the config as it is while jobs wait.");
  checkFingerprint(job, fingerprintOf(subject));
  return [project as Project, subject];
}

/** It also gives the part of the production that an index depends on, so that no job has to order all the others. */
async function prepareParts(
  config: Config,
): Promise<PreparedProduction & { partFor(id: string): Production }> {
  const project = await prepareProduction(config);
  const { indices, production } = project;
  const versioned = new Map(production.indices.map((each) => [each.index.id, each]));
  const parts = new Map<string, VersionedIndex[]>();
  for (const { subject, underlyings } of stepsOf(indices, production.inputs.market)) {
    const { id } = subject.index;
    parts.set(id, [...new Set(underlyings.flatMap((each) => parts.get(each)!)), versioned.get(id)!]);
  }
  return { ...project, partFor: (id) => ({ ...production, indices: parts.get(id)! }) };
}

async function run(assignment: Assignment, order: RunOrder): Promise<Output> {
  const [{ market }, subject] = await accept(assignment, prepare);
  return perform(order, subject, market.withLevels(assignment.levels));
}

async function publish(assignment: Assignment, order: PublishOrder): Promise<SentPublication> {
  const { job, own } = assignment;
  const [project] = await accept(assignment, prepareParts);
  const { config, refusals } = project;
  const remedy = "Start it with --ledger and the same file, or the same database and schema.";
  const open = (): Promise<Ledger> => {
    const site = siteOf(config, { ...own, onWarning: (message) => parentPort!.postMessage(message) });
    return openLedger(site).catch(refusing(job, remedy));
  };
  return kept.use(open, async (ledger) => {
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
    const { failure, ...publication } = await ledger.publishIndex(project.partFor(job.index), job.index, {
      ...order,
      admit(index) {
        if (refusals.has(index)) throw refusals.get(index)!;
      },
    });
    return { ...publication, failure: failure && failureOf(failure), ledger: await ledger.identity() };
  });
}

export default function carryOut(assignment: Assignment): Promise<Outcome<unknown>> {
  const { order } = assignment.job;
  return outcomeOf<unknown>(() =>
    order.command === "run" ? run(assignment, order) : publish(assignment, order),
  );
}
