import type { Command } from "@commander-js/extra-typings";
import { withArchive } from "../../library.js";
import { CONFIG, LEDGER, STORED_CODE } from "../../options.js";
import { inform } from "../../terminal/text.js";

export function addExport(program: Command): void {
  program
    .command("export")
    .description("write the result files and the licensees' files from the ledger")
    .addArgument(CONFIG)
    .addOption(LEDGER)
    .addOption(STORED_CODE)
    .option("--out <dir>", "the folder for the files, in place of the config's")
    .option("--date <date>", "the day of the licensees' files (default: the last published day)")
    .option("--as-of <moment>", "read the ledger as it was at a time, on a date, or after an entry's number")
    .option("--inputs", "also write the recorded dataset, into the folder inputs")
    .action(async (config, { ledger, storedCode, ...options }) => {
      const { entry, out } = await withArchive(config, { ledger, storedCode }, (archive) =>
        archive.export(options),
      );
      inform(`Wrote the ledger as of entry ${entry} to ${out}`);
    });
}
