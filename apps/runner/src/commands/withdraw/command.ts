import type { Command } from "@commander-js/extra-typings";
import { withArchive } from "../../library.js";
import { CONFIG, JSON_OUTPUT, LEDGER, STORED_CODE } from "../../options.js";

export function addWithdraw(program: Command): void {
  program
    .command("withdraw")
    .description("take published days back, on the record")
    .addArgument(CONFIG)
    .addOption(LEDGER)
    .addOption(STORED_CODE)
    .requiredOption("--from <date>", "the first day to take back, with all later ones")
    .requiredOption("--reason <text>", "why the days are taken back")
    .requiredOption("--by <name>", "who decided that")
    .option("--index <id>", "only this index, and those that read it")
    .option("--dry-run", "show what would be taken back, and record nothing")
    .addOption(JSON_OUTPUT)
    .action(async (config, { from, reason, by: author, index, dryRun, json, ...flags }) => {
      const withdrawing = await withArchive(config, flags, (archive) =>
        archive.withdraw({ from, reason, author, index, dryRun }),
      );
      (await import("./print.js")).printWithdrawing(withdrawing, dryRun, json);
    });
}
