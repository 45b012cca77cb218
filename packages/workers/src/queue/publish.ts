import { IndexwrightError } from "@indexwright/core";
import type { Ledger, LedgerIdentity, Publication } from "@indexwright/ledger";
import type { Listener } from "@indexwright/project";
import { type PreparedProduction, stepsOf } from "@indexwright/project/internal";
import { errorOf, type Failure } from "../outcome.js";
import type { PublishOrder } from "./job.js";
import type { QueueOptions } from "./options.js";
import { Submitter } from "./submitter.js";

/** A publication as a worker returns it. */
export interface SentPublication extends Omit<Publication, "failure"> {
  readonly failure?: Failure;
  /** The worker's ledger, after its work. */
  readonly ledger: LedgerIdentity;
}

/** A worker's word counts only if the command's own ledger has all that the worker's had when it finished. */
export async function confirmed(
  own: Ledger,
  { ledger, failure, ...publication }: SentPublication,
): Promise<Publication> {
  if ((await own.likeness(ledger)) === "same")
    return { ...publication, failure: failure && errorOf(failure) };
  const { index } = publication;
  const problem = `A worker published it to ${ledger.name}, but its days are not in the command's ledger ${own.name}.`;
  const remedy = "Give the workers the command's ledger, and run the command again.";
  return { index, days: 0, notes: [], failure: new IndexwrightError("config", problem, remedy, { index }) };
}

/** As `Ledger.publish`, on the workers. A job that is refused or lost is its index's failure. */
export async function publishOnQueue(
  url: string,
  { config, indices, production, inputs }: PreparedProduction,
  ledger: Ledger,
  options: Omit<PublishOrder, "command" | "ledger">,
  listener: Listener & QueueOptions,
): Promise<Publication[]> {
  const order: PublishOrder = { command: "publish", ledger: await ledger.identity(), ...options };
  const steps = stepsOf(indices, production.inputs.market).map((step) => ({ ...step, order }));
  const publications: Publication[] = [];
  const submitter = await Submitter.open(url, listener);
  try {
    for await (const outcome of submitter.outcomes<SentPublication>({ config, inputs, steps })) {
      const index = steps[publications.length]!.subject.index.id;
      publications.push(
        "value" in outcome
          ? await confirmed(ledger, outcome.value)
          : { index, days: 0, notes: [], failure: errorOf(outcome.failure) },
      );
    }
  } finally {
    await submitter.close();
  }
  return publications;
}
