import type { Command } from "commander";
import type { ExplainFlags } from "../commands/explain.js";
import type { ScheduleFlags } from "../commands/schedule.js";
import { queueOption } from "./queue.js";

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
    .option("--jobs <n>", "the threads to calculate on (default: one for every 16 indices, up to the cores)")
    .addOption(queueOption().conflicts("jobs"))
    .option("--json", JSON_OUTPUT)
    .action(async (config: string | undefined, flags: object) => {
      const { run } = await import("../commands/run.js");
      await run({ config, ...flags });
    });

  program
    .command("demo")
    .description("write an invented dataset and its config, run it, and write its report")
    .argument("[dir]", "the folder to write to", "demo")
    .option("--json", JSON_OUTPUT)
    .action(async (folder: string, flags: object) => {
      const { demo } = await import("../commands/demo.js");
      await demo(folder, flags);
    });

  program
    .command("plugins")
    .description("show the indices of a config, or the bundled ones: versions, parameters and data needs")
    .argument("[config]", CONFIG)
    .option("--json", JSON_OUTPUT)
    .action(async (config: string | undefined, flags: object) => {
      const { plugins } = await import("../commands/plugins.js");
      await plugins({ config, ...flags });
    });

  program
    .command("schedule")
    .description("list an index's selection and adjustment days")
    .argument("<index>", "an id of the config or of a bundled index, or a plugin's package or path")
    .requiredOption("--from <date>", "the first day")
    .requiredOption("--to <date>", "the last day")
    .option("--config <file>", CONFIG)
    .option("--data <dir>", DATA)
    .option("--json", JSON_OUTPUT)
    .action(async (index: string, flags: ScheduleFlags) => {
      const { schedule } = await import("../commands/schedule.js");
      await schedule(index, flags);
    });

  program
    .command("explain")
    .description("show why a level moved, or why a security is in or out")
    .argument("[config]", CONFIG)
    .requiredOption("--index <id>", "an index, or one of its series")
    .requiredOption("--date <date>", "the day to explain")
    .option("--id <security>", "the security to explain")
    .option("--data <dir>", DATA)
    .option("--json", JSON_OUTPUT)
    .action(async (config: string | undefined, flags: ExplainFlags) => {
      const { explain } = await import("../commands/explain.js");
      await explain({ config, ...flags });
    });
}
