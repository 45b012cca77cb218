import { join } from "node:path";
import type { Command } from "@commander-js/extra-typings";
import { withProject } from "../../library.js";
import { JSON_OUTPUT } from "../../options.js";
import { inform, print } from "../../terminal/text.js";

/** Fewer than a report's usual twelve, as explaining a day takes several times as long as calculating it. */
const CONTRIBUTOR_MONTHS = 1;

export function addDemo(program: Command): void {
  program
    .command("demo")
    .description("write an invented dataset and its config, run it, and write its report")
    .argument("[dir]", "the folder to write to", "demo")
    .addOption(JSON_OUTPUT)
    .action(async (folder, { json }) => {
      const { demoFiles } = await import("./files.js");
      await (await import("./write.js")).writeDemo(folder, demoFiles());
      inform(`Wrote an invented dataset and its config to ${folder}`);
      const run = await withProject(join(folder, "indexwright.yaml"), {}, (project) =>
        project.runAndReport({ months: CONTRIBUTOR_MONTHS }),
      );
      (await import("../run/print.js")).printRun(run, json);
      (json ? inform : print)(`\nOpen the report in a browser: ${run.report}`);
    });
}
