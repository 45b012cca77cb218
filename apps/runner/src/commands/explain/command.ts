import type { Command } from "@commander-js/extra-typings";
import { withProject } from "../../library.js";
import { CONFIG, DATA, JSON_OUTPUT, LEDGER } from "../../options.js";
import { print, printJson } from "../../terminal/text.js";

export function addExplain(program: Command): void {
  program
    .command("explain")
    .description("show why a level moved, or why a security is in or out")
    .addArgument(CONFIG)
    .requiredOption("--index <id>", "an index, or one of its series")
    .requiredOption("--date <date>", "the day to explain")
    .option("--id <security>", "the security to explain")
    .addOption(DATA)
    .addOption(LEDGER)
    .addOption(JSON_OUTPUT)
    .action(async (config, { index, date, id, json, ...flags }) => {
      const explained = await withProject(config, flags, (project) => project.explain({ index, date, id }));
      if (json) return printJson(explained);
      const { dayText } = await import("./day.js");
      print(dayText(explained) + (explained.invented ? "\n\nThe data is invented." : ""));
    });
}
