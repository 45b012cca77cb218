import type { Command } from "@commander-js/extra-typings";
import { withLibrary } from "../../library.js";
import { ALL, DATA } from "../../options.js";

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("find faults in a dataset without calculating")
    .argument(
      "[config]",
      "a config, whose indices' needs are checked too (default: the working folder's, if any)",
    )
    .addOption(DATA)
    .addOption(ALL)
    .option("--json", "print every finding as JSON")
    .action(async (config, { all, json, ...flags }) => {
      const check = await withLibrary(flags, ({ checkData }, options) => checkData(config, options));
      if (check.findings.some(({ severity }) => severity === "error")) process.exitCode = 1;
      (await import("./print.js")).printCheck(check, all, json);
    });
}
