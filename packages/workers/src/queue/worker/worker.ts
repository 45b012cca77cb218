import { IndexwrightError } from "@indexwright/core";
import type { ProjectOptions } from "@indexwright/project";
import { type IQueueBackend, Job, type JobProgress, Worker } from "bullmq";
import type { JobData } from "../job.js";
import type { QueueOptions } from "../options.js";
import { QUEUE_NAME, Server } from "../server.js";
import { Processor } from "./processor.js";

export interface WorkerOptions extends Omit<ProjectOptions, "data">, Required<QueueOptions> {
  /** The seconds for which it may be silent before its job goes to another worker. 30 by default. */
  readonly lease?: number | string;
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

/** Takes jobs from a queue until it is stopped. If the server has gone by then, the process may have to be ended. */
export async function work(queue: string, options: WorkerOptions): Promise<void> {
  const { lease = 30, listenForStop, onWarning, onInfo } = options;
  const lockDuration = millisecondsOf(String(lease));
  const server = new Server(queue, options);
  // BullMQ's worker would wait for ever for a server that is not there.
  await server.close(await server.openQueue());

  const processor = new Processor((id) => Job.fromId<JobData, string>(consumer, id), options);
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
    if (!reported.has(fault)) onWarning?.(`${server.name}: ${fault}. Trying again.`);
    reported.add(fault);
  });
  consumer.on("completed", () => reported.clear());
  consumer.on("failed", (job, error) =>
    onWarning?.(`${job?.name ?? "A job"} crashed: ${server.describe(error)}.`),
  );

  const stopped = new Promise<void>((resolve) => listenForStop(resolve));
  onInfo?.(`Waiting for jobs on ${server.name}`);
  await stopped;
  onInfo?.("Stopping after any job in hand. Interrupt again to stop at once.");
  const closing = consumer.close();
  await Promise.allSettled([inHand]);
  await server.call(closing, PARTING_SECONDS).catch(() => undefined);
  await processor.close();
}
