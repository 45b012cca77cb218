import type { Command } from "commander";

export function addAuthoringCommands(program: Command): void {
  program
    .command("new")
    .description("scaffold an index package, with a test, a config and invented data")
    .argument("<dir>", "a new or empty folder, whose name gives the package's name and the index's id")
    .action(async (folder: string) => {
      const { scaffold } = await import("../commands/new.js");
      await scaffold(folder);
    });
}
