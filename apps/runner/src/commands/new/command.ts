import type { Command } from "@commander-js/extra-typings";

export function addNew(program: Command): void {
  program
    .command("new")
    .description("scaffold an index package, with a test, a config and invented data")
    .argument("<dir>", "a new or empty folder, whose name gives the package's name and the index's id")
    .action(async (folder) => (await import("./new.js")).scaffold(folder));
}
