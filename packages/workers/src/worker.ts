import { requireDrivers } from "./queue/drivers.js";
import type { WorkerOptions } from "./queue/worker/worker.js";

export type { WorkerOptions };

/** Takes jobs from the queue at a `postgres://` or `redis://` URL, until it is stopped. */
export async function work(url: string, options: WorkerOptions): Promise<void> {
  await requireDrivers(url);
  return (await import("./queue/worker/worker.js")).work(url, options);
}
