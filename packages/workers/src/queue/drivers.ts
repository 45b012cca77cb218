import { requireOptional } from "@indexwright/core/internal";

/** Comes before any import of the queue's code, as a light install lacks what that imports. */
export function requireDrivers(url: string): Promise<void> {
  const bullmq = { "bullmq@6": () => import("bullmq") };
  return /^\s*redis/i.test(url)
    ? requireOptional("A queue on Redis", { ...bullmq, "ioredis@5": () => import("ioredis") })
    : requireOptional("A queue on Postgres", { ...bullmq, "pg@8": () => import("pg") });
}
