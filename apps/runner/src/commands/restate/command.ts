import type { Command } from "@commander-js/extra-typings";
import { withProject } from "../../library.js";
import { CONFIG, DATA, JSON_OUTPUT, LEDGER, STORED_CODE } from "../../options.js";

export function addRestate(program: Command): void {
  program
    .command("restate")
    .description("correct published days after a change of data or method")
    .addArgument(CONFIG)
    .addOption(LEDGER)
    .addOption(STORED_CODE)
    .requiredOption("--reason <text>", "why the history is corrected")
    .requiredOption("--by <name>", "who decided that")
    .option("--from <date>", "the first day to correct (default: the first that is affected)")
    .option("--forward", "leave every published level, and go on from the corrected state")
    .option("--dry-run", "show the old and the new levels, and record nothing")
    .addOption(DATA)
    .addOption(JSON_OUTPUT)
    .action(async (config, { reason, by: author, from, forward, dryRun, json, ...flags }) => {
      const restating = await withProject(config, flags, (project) =>
        project.restate({ reason, author, from, forward, dryRun }),
      );
      (await import("./print.js")).printRestating(restating, dryRun, json);
    });
}
