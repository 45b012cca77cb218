import type { Command } from "@commander-js/extra-typings";
import type { Authority } from "@indexwright/ledger";
import { withProject } from "../../library.js";
import { CONFIG, DATA, JSON_OUTPUT, LEDGER, QUEUE } from "../../options.js";
import { UsageError } from "../../terminal/failure.js";
import { onStopSignal } from "../../terminal/signals.js";

function overrideOf({
  allowIncomplete,
  reason,
  by,
}: {
  allowIncomplete?: boolean;
  reason?: string;
  by?: string;
}): Authority | undefined {
  if (allowIncomplete && reason?.trim() && by?.trim()) return { reason, author: by };
  if (!allowIncomplete && reason === undefined && by === undefined) return undefined;
  throw new UsageError(
    "--allow-incomplete, --reason and --by go together. Give all three to publish a day whose data has not all arrived, or none.",
  );
}

export function addPublish(program: Command): void {
  program
    .command("publish")
    .description("calculate the days that are not yet published, and record them in the ledger")
    .addArgument(CONFIG)
    .addOption(LEDGER)
    .addOption(DATA)
    .option("--to <date>", "the last day to publish (default: the last date in prices)")
    .option("--allow-incomplete", "also publish days whose data has not all arrived; needs --reason and --by")
    .option("--reason <text>", "why incomplete days are published")
    .option("--by <name>", "who decided that")
    .addOption(QUEUE)
    .addOption(JSON_OUTPUT)
    .action(async (config, { to, queue, json, ...flags }) => {
      const allowIncomplete = overrideOf(flags);
      const workers =
        queue === undefined
          ? undefined
          : (await import("@indexwright/workers")).onQueue(queue, { listenForStop: onStopSignal });
      const publishing = await withProject(config, flags, (project) =>
        project.publish({ to, allowIncomplete, workers }),
      );
      process.exitCode = (await import("./print.js")).printPublishing(publishing, json);
    });
}
