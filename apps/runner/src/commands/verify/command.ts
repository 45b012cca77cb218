import type { Command } from "@commander-js/extra-typings";
import { withArchive } from "../../library.js";
import { CONFIG, JSON_OUTPUT, LEDGER, STORED_CODE } from "../../options.js";

export function addVerify(program: Command): void {
  program
    .command("verify")
    .description("check the ledger's chain, and recalculate every day from the ledger alone")
    .addArgument(CONFIG)
    .addOption(LEDGER)
    .addOption(STORED_CODE)
    .option("--anchor <hash>", "a hash that an earlier command printed, which the ledger must still have")
    .addOption(JSON_OUTPUT)
    .action(async (config, { anchor, json, ...flags }) => {
      const verification = await withArchive(config, flags, (archive) => archive.verify({ anchor }));
      (await import("./print.js")).printVerification(verification, json);
    });
}
