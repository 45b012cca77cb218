import type { Command } from "@commander-js/extra-typings";
import { withProject } from "../../library.js";
import { CONFIG, DATA, JSON_OUTPUT, QUEUE } from "../../options.js";
import { onStopSignal } from "../../terminal/signals.js";

export function addRun(program: Command): void {
  program
    .command("run")
    .description("calculate the configured indices and write the result files")
    .addArgument(CONFIG)
    .addOption(DATA)
    .option("--out <dir>", "the folder for the result files, in place of the config's")
    .option("--to <date>", "the last day to calculate (default: the last date in prices)")
    .option("--jobs <n>", "the threads to calculate on (default: one for every 16 indices, up to the cores)")
    .addOption(QUEUE)
    .addOption(JSON_OUTPUT)
    .action(async (config, { out, to, jobs, queue, json, ...flags }) => {
      const { onQueue, onThreads } = await import("@indexwright/workers");
      const workers = queue === undefined ? onThreads(jobs) : onQueue(queue, { listenForStop: onStopSignal });
      const run = await withProject(config, flags, (project) => project.run({ out, to, workers }));
      (await import("./print.js")).printRun(run, json);
    });
}
