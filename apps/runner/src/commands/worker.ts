import { IndexwrightError } from "@indexwright/core";
import { type IQueueBackend, Job, type JobProgress, Worker } from "bullmq";
import type { JobData } from "../queue/job.js";
import { QUEUE_NAME, Server } from "../queue/server.js";
import { onStopSignal } from "../queue/signals.js";
import { Processor } from "../queue/worker/processor.js";
import { inform } from "../terminal/text.js";
import { warn } from "../terminal/warnings.js";

export interface WorkerFlags {
  readonly queue: string;
  readonly ledger?: string;
  readonly lease: string;
}

const LONGEST_LEASE = 3600;
/** A job that takes down one worker after another is given up. */
const MOST_TAKEOVERS = 3;
/** For the last result to reach the server. If it does not, another worker takes the job over. */
const PARTING_SECONDS = 10;

function millisecondsOf(lease: string): number {
  if (/^[1-9]\d*$/.test(lease) && Number(lease) <= LONGEST_LEASE) return Number(lease) * 1000;
  throw new IndexwrightError(
    "config",
    `--lease is "${lease}".`,
    `Give whole seconds, from 1 to ${LONGEST_LEASE}.`,
  );
}

export async function worker({ queue, ledger, lease }: WorkerFlags): Promise<void> {
  const lockDuration = millisecondsOf(lease);
  const server = new Server(queue);
  // BullMQ's worker would wait for ever for a server that is not there.
  await server.close(await server.openQueue());

  const processor = new Processor((id) => Job.fromId<JobData, string>(consumer, id), ledger);
  let inHand: Promise<unknown> = Promise.resolve();
  const consumer: Worker<JobData, string, string, IQueueBackend, JobProgress, object> = new Worker(
    QUEUE_NAME,
    (job, token) => (inHand = processor.process(job, token)),
    {
      connection: server.connection({ reconnects: true }),
      lockDuration,
      stalledInterval: lockDuration / 2,
      maxStalledCount: MOST_TAKEOVERS,
    },
    server.backend,
  );
  const reported = new Set<string>();
  consumer.on("error", (error) => {
    const fault = server.describe(error);
    if (!reported.has(fault)) warn(`${server.name}: ${fault}. Trying again.`);
    reported.add(fault);
  });
  consumer.on("completed", () => reported.clear());
  consumer.on("failed", (job, error) => warn(`${job?.name ?? "A job"} crashed: ${server.describe(error)}.`));

  const stopped = new Promise<void>((resolve) => onStopSignal(resolve));
  inform(`Waiting for jobs on ${server.name}`);
  await stopped;
  inform("Stopping after any job in hand. Interrupt again to stop at once.");
  const closing = consumer.close();
  await Promise.allSettled([inHand]);
  await server.call(closing, PARTING_SECONDS).catch(() => undefined);
  await processor.close();
  // Attempts to reach a server that has gone would keep the process alive.
  process.exit();
}
