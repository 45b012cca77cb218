import type { Publication } from "@indexwright/ledger";
import { errorOf, type Failure } from "../calculation/outcome.js";
import { stepsOf } from "../calculation/task.js";
import type { ProductionProject } from "../production/project.js";
import type { Progress } from "../terminal/progress.js";
import type { PublishOrder } from "./job.js";
import { Submitter } from "./submitter.js";

/** A publication as a worker returns it. */
export interface SentPublication extends Omit<Publication, "failure"> {
  readonly failure?: Failure;
}

/** As `Ledger.publish`, on the workers. A job that is refused or lost is its index's failure. */
export async function publishOnQueue(
  url: string,
  { config, indices, production, inputs }: ProductionProject,
  order: PublishOrder,
  progress: Progress,
): Promise<Publication[]> {
  const steps = stepsOf(indices, production.inputs.market).map((step) => ({ ...step, order }));
  const publications: Publication[] = [];
  const submitter = await Submitter.open(url);
  try {
    for await (const outcome of submitter.outcomes<SentPublication>({ config, inputs, steps }, progress)) {
      const index = steps[publications.length]!.subject.index.id;
      const sent = "value" in outcome ? outcome.value : { index, days: 0, notes: [], ...outcome };
      publications.push({ ...sent, failure: sent.failure && errorOf(sent.failure) });
    }
  } finally {
    await submitter.close();
  }
  return publications;
}
