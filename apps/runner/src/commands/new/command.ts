import type { Command } from "@commander-js/extra-typings";

export function addNew(program: Command): void {
  program
    .command("new")
    .description("scaffold an index package, with a test, a config and invented data")
    .argument("<dir>", "a new or empty folder, whose name gives the package's name and the index's id")
    .option("--rules", "write an index from rules: a config and invented data, with no code")
    .action(async (folder, { rules }) => {
      const { scaffold, scaffoldRules } = await import("./new.js");
      await (rules ? scaffoldRules : scaffold)(folder);
    });
}
