import { availableParallelism } from "node:os";
import { IndexwrightError } from "@indexwright/core";
import type { Workers } from "@indexwright/project";
import { requireDrivers } from "./queue/drivers.js";
import type { QueueOptions } from "./queue/options.js";

export type { QueueOptions } from "./queue/options.js";

/** A thread loads the engine, indexes the data and takes its measures afresh, which a few indices do not repay. */
const INDICES_A_THREAD = 16;
const MOST_THREADS = 256;

/** A run on so many threads. By default one for every 16 indices, up to the cores. */
export function onThreads(count?: number | string): Workers {
  if (count !== undefined && !(/^[1-9]\d*$/.test(String(count)) && Number(count) <= MOST_THREADS))
    throw new IndexwrightError(
      "config",
      `--jobs is "${count}".`,
      `Give a whole number from 1 to ${MOST_THREADS}.`,
    );
  return {
    async backend(indices) {
      const repaid = Math.min(availableParallelism(), Math.floor(indices / INDICES_A_THREAD));
      const threads = count === undefined ? repaid : Math.min(Number(count), indices);
      return threads > 1 ? (await import("./threads/threads.js")).startThreads(threads) : undefined;
    },
  };
}

/** A run or a publication by the workers of a queue, at a `postgres://` or `redis://` URL. */
export function onQueue(url: string, options: QueueOptions = {}): Workers {
  return {
    async backend(_, listener) {
      await requireDrivers(url);
      return (await import("./queue/run.js")).queueBackend(url, { ...listener, ...options });
    },
    async publish(project, ledger, order, listener) {
      await requireDrivers(url);
      const { publishOnQueue } = await import("./queue/publish.js");
      return publishOnQueue(url, project, ledger, order, { ...listener, ...options });
    },
  };
}
