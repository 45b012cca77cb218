import type { Command } from "@commander-js/extra-typings";
import { withLibrary } from "../../library.js";
import { CONFIG, JSON_OUTPUT } from "../../options.js";
import { print, printJson } from "../../terminal/text.js";

export function addPlugins(program: Command): void {
  program
    .command("plugins")
    .description("show the indices of a config, or the bundled ones: versions, parameters and data needs")
    .addArgument(CONFIG)
    .addOption(JSON_OUTPUT)
    .action(async (config, { json }) => {
      const plugins = await withLibrary({}, ({ listPlugins }, options) => listPlugins(config, options));
      if (json) printJson(plugins);
      else print(plugins.map((await import("./text.js")).pluginText).join("\n\n"));
    });
}
