import type { Command } from "@commander-js/extra-typings";
import type { PublishOptions } from "@indexwright/project";
import { argumentsOf } from "./release.js";
import { withProject } from "../../library.js";
import { CONFIG, DATA, JSON_OUTPUT, LEDGER, QUEUE } from "../../options.js";
import { UsageError } from "../../terminal/failure.js";
import { onStopSignal } from "../../terminal/signals.js";

interface Discretion {
  readonly allowIncomplete?: boolean;
  readonly accept?: readonly string[];
  readonly reason?: string;
  readonly by?: string;
}

function discretionOf({
  allowIncomplete,
  accept,
  reason,
  by,
}: Discretion): Pick<PublishOptions, "allowIncomplete" | "accept"> {
  if (!allowIncomplete && !accept && reason === undefined && by === undefined) return {};
  if ((allowIncomplete || accept) && reason?.trim() && by?.trim()) {
    const authority = { reason, author: by };
    return {
      allowIncomplete: allowIncomplete ? authority : undefined,
      accept: accept && { ...authority, ids: accept },
    };
  }
  throw new UsageError(
    accept
      ? "--accept, --reason and --by go together. Give all three to release a day that is held."
      : "--allow-incomplete, --reason and --by go together. Give all three to publish a day whose data has not all arrived, or none. For a day that is held, give --accept in place of the first.",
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
    .option(
      "--accept <id>",
      "release the day that this security or pair holds; needs --reason and --by, and can be repeated",
      (id, ids: string[] | undefined) => [...(ids ?? []), id],
    )
    .option("--reason <text>", "why incomplete or held days are published")
    .option("--by <name>", "who decided that")
    .option("--dry-run", "show the levels and the holds, and record nothing")
    .addOption(QUEUE)
    .addOption(JSON_OUTPUT)
    .action(async (config, { to, queue, json, dryRun, ...flags }) => {
      const discretion = discretionOf(flags);
      const workers =
        queue === undefined
          ? undefined
          : (await import("@indexwright/workers")).onQueue(queue, { listenForStop: onStopSignal });
      const publishing = await withProject(config, flags, (project) =>
        project.publish({ to, ...discretion, dryRun, workers }),
      );
      const again = argumentsOf(config, { ...flags, to });
      process.exitCode = (await import("./print.js")).printPublishing(publishing, { json, dryRun, again });
    });
}
