import type { Command } from "@commander-js/extra-typings";
import { withLibrary } from "../../library.js";
import { CONFIG, DATA, JSON_OUTPUT } from "../../options.js";

export function addSchedule(program: Command): void {
  program
    .command("schedule")
    .description("list an index's selection and adjustment days")
    .argument("<index>", "an id of the config or of a bundled index, or a plugin's package or path")
    .requiredOption("--from <date>", "the first day")
    .requiredOption("--to <date>", "the last day")
    .option("--config <file>", CONFIG.description)
    .addOption(DATA)
    .addOption(JSON_OUTPUT)
    .action(async (name, { from, to, config, json, ...flags }) => {
      const reviews = await withLibrary(flags, ({ listReviews }, options) =>
        listReviews(name, { ...options, from, to, config }),
      );
      (await import("./print.js")).printReviews(reviews, json);
    });
}
