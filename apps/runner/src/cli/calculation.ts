import type { Command } from "commander";

const CONFIG = "a config file, or its folder (default: indexwright.yaml or .json in the working folder)";
const DATA = "the dataset's folder, in place of the config's";
const JSON_OUTPUT = "print JSON in place of text";

export function addCalculationCommands(program: Command): void {
  program
    .command("run")
    .description("calculate the configured indices and write the result files")
    .argument("[config]", CONFIG)
    .option("--data <dir>", DATA)
    .option("--out <dir>", "the folder for the result files, in place of the config's")
    .option("--to <date>", "the last day to calculate (default: the last date in prices)")
    .option("--json", JSON_OUTPUT)
    .action(async (config: string | undefined, flags: object) => {
      const { run } = await import("../commands/run.js");
      await run({ config, ...flags });
    });
}
