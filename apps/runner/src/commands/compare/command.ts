import type { Command } from "@commander-js/extra-typings";
import { withProject } from "../../library.js";
import { CONFIG, DATA, JSON_OUTPUT } from "../../options.js";
import { print, printJson } from "../../terminal/text.js";

export function addCompare(program: Command): void {
  program
    .command("compare")
    .description("show what one index, version or method does differently from another")
    .addArgument(CONFIG)
    .requiredOption("--index <id>", "the index to measure against, or one of its series")
    .requiredOption("--with <id>", "the other index or series")
    .addOption(DATA)
    .option("--to <date>", "the last day to calculate (default: the last date in prices)")
    .addOption(JSON_OUTPUT)
    .action(async (config, { index, with: other, to, json, ...flags }) => {
      const compared = await withProject(config, flags, (project) =>
        project.compare({ index, with: other, to }),
      );
      if (json) return printJson(compared);
      print((await import("./text.js")).comparisonText(compared));
    });
}
