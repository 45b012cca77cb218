import type { SeriesLevel } from "@indexwright/core";
import type { DatasetInput } from "@indexwright/market-data";
import { failureOf, type Outcome, outcomeOf } from "../../calculation/outcome.js";
import { perform, type TaskOutput } from "../../calculation/task.js";
import { ledgerLocation, openLedger } from "../../production/ledger.js";
import { loadProduction } from "../../production/project.js";
import { type Config, readConfig } from "../../project/config.js";
import type { ProjectIndex } from "../../project/indices.js";
import { loadProject } from "../../project/project.js";
import { fingerprinter, type JobData, type PublishOrder, type RunOrder, SOFTWARE } from "../job.js";
import type { SentPublication } from "../publish.js";
import { checkFingerprint, refusal, refusing } from "./refusal.js";

export interface Assignment {
  readonly job: JobData;
  /** Of the underlyings, for a run. To publish, they are read from the ledger. */
  readonly levels: readonly SeriesLevel[];
  /** The worker's own --ledger. */
  readonly ledger?: string;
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
  job: JobData,
  load: () => Promise<Project>,
): Promise<[Project, ProjectIndex]> {
  checkFingerprint(job, SOFTWARE);
  const remedy = "It needs the submitter's config, data and plugins, at the same paths.";
  const project = (await (loading ??= load()).catch(refusing(job, remedy))) as Project;
  const subject = project.indices.find(({ index }) => index.id === job.index);
  if (!subject)
    throw refusal(job, "its config has no such index.", "Leave the config as it is while jobs wait.");
  checkFingerprint(job, fingerprinter(project.config, project.inputs)(subject));
  return [project, subject];
}

async function run({ job, levels }: Assignment, order: RunOrder): Promise<TaskOutput> {
  const [{ market }, subject] = await accept(job, () => loadProject(job.project));
  return perform(order, subject, market.withLevels(levels));
}

async function publish({ job, ledger: given }: Assignment, order: PublishOrder): Promise<SentPublication> {
  const [{ config, production, refusals }] = await accept(job, async () =>
    loadProduction(await readConfig(job.project)),
  );
  if (refusals.has(job.index)) throw refusals.get(job.index)!;
  const remedy = "Start it with --ledger and the same file, or the same database and schema.";
  const ledger = await openLedger(ledgerLocation({ ledger: given }, config), false).catch(
    refusing(job, remedy),
  );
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
    const { to, allowIncomplete } = order;
    const { failure, ...publication } = await ledger.publishIndex(production, job.index, {
      to,
      allowIncomplete,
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
