import { type Command, Option } from "commander";
import type { WorkerFlags } from "../commands/worker.js";

/** For the commands that can hand their indices to workers. */
export function queueOption(): Option {
  return new Option("--queue <url>", "hand the indices to workers, through a postgres:// or redis:// URL");
}

export function addQueueCommands(program: Command): void {
  program
    .command("worker")
    .description("take jobs from the queue, until it is stopped")
    .addOption(
      new Option("--queue <url>", "a postgres:// or redis:// URL")
        .env("INDEXWRIGHT_QUEUE")
        .makeOptionMandatory(),
    )
    .addOption(
      new Option("--ledger <file-or-url>", "the ledger to publish to (default: that of a job's config)").env(
        "INDEXWRIGHT_LEDGER",
      ),
    )
    .option("--lease <seconds>", "how long it may be silent before its job goes to another worker", "30")
    .action(async (flags: WorkerFlags) => {
      const { worker } = await import("../commands/worker.js");
      await worker(flags);
    });
}
