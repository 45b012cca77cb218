import { setTimeout } from "node:timers/promises";
import { LedgerError } from "./connection.js";

/** How long a ledger waits, and whom it tells. */
export interface Patience {
  /** Called once for each wait for a lock that is more than a moment, with the longest that it may last. */
  readonly onWait?: (ledger: string, seconds: number) => void;
  /** The longest wait for a lock. By default Postgres's `lock_timeout` if that is set, or else 600. */
  readonly lockSeconds?: number;
  /** How long Postgres may leave a statement unanswered before the connection counts as dead. By default 60. */
  readonly answerSeconds?: number;
}

/** Long enough for another process to restate decades. */
const LOCK_SECONDS = 600;
const MOMENT_SECONDS = 2;
const RETRY_MILLISECONDS = 20;

/** What an attempt throws that met a lock, and left nothing behind. */
export class Locked extends Error {}

/** Repeats an attempt for as long as it meets a lock, and the patience lasts. */
export async function whenFree<Result>(
  name: string,
  { onWait, lockSeconds = LOCK_SECONDS }: Patience,
  attempt: () => Result | Promise<Result>,
): Promise<Result> {
  const start = performance.now();
  for (let isTold = false; ; await setTimeout(RETRY_MILLISECONDS)) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof Locked)) throw error;
    }
    const seconds = (performance.now() - start) / 1000;
    if (!isTold && seconds >= Math.min(MOMENT_SECONDS, lockSeconds / 2)) {
      isTold = true;
      onWait?.(name, lockSeconds);
    }
    if (seconds >= lockSeconds) {
      throw new LedgerError(
        "calculation",
        `The ledger ${name} is still locked by another session after ${lockSeconds} s.`,
        "What was committed is safe. Let that session finish, or end it, and run the command again.",
      );
    }
  }
}

/** Gives a function that runs pieces of work one after another. */
export function turns(): <Result>(work: () => Promise<Result>) => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => undefined);
    return result;
  };
}
