import { type Command, Option } from "@commander-js/extra-typings";
import { withLibrary } from "../../library.js";
import { onStopSignal } from "../../terminal/signals.js";

export function addWorker(program: Command): void {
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
    .action(async ({ queue, lease, ...flags }) => {
      const { work } = await import("@indexwright/workers/worker");
      await withLibrary(flags, (_, options) =>
        work(queue, { ...options, lease, listenForStop: onStopSignal }),
      );
      // Attempts to reach a server that has gone would keep the process alive.
      process.exit();
    });
}
