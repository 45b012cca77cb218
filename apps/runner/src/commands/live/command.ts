import type { Command } from "@commander-js/extra-typings";
import { withArchive } from "../../library.js";
import { CONFIG, LEDGER, STORED_CODE } from "../../options.js";

export function addLive(program: Command): void {
  program
    .command("live")
    .description("turn ticks on standard input into intraday levels on standard output")
    .addArgument(CONFIG)
    .addOption(LEDGER)
    .addOption(STORED_CODE)
    .option("--date <date>", "the day of the ticks (default: the first that is not yet published)")
    .action(async (config, { date, ...flags }) => {
      const intraday = await withArchive(config, flags, (archive) => archive.live({ date }));
      await (await import("./follow.js")).follow(intraday);
    });
}
