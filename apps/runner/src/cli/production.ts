import type { Command } from "commander";
import { queueOption } from "./queue.js";

const DATA = "the dataset's folder, in place of the config's";
const JSON_OUTPUT = "print JSON in place of text";

function ledgerCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("[config]", "a config file, or its folder (default: the one in the working folder)")
    .option(
      "--ledger <file-or-url>",
      "an SQLite file or a postgres:// URL (default: the config's, or ledger.sqlite beside it)",
    );
}

export function addProductionCommands(program: Command): void {
  ledgerCommand(
    program,
    "publish",
    "calculate the days that are not yet published, and record them in the ledger",
  )
    .option("--data <dir>", DATA)
    .option("--to <date>", "the last day to publish (default: the last date in prices)")
    .option("--allow-incomplete", "also publish days whose data has not all arrived; needs --reason and --by")
    .option("--reason <text>", "why incomplete days are published")
    .option("--by <name>", "who decided that")
    .addOption(queueOption())
    .option("--json", JSON_OUTPUT)
    .action(async (config: string | undefined, flags: object) => {
      const { publish } = await import("../commands/publish.js");
      await publish({ config, ...flags });
    });

  ledgerCommand(program, "restate", "correct published days after a change of data or method")
    .requiredOption("--reason <text>", "why the history is corrected")
    .requiredOption("--by <name>", "who decided that")
    .option("--from <date>", "the first day to correct (default: the first that is affected)")
    .option("--dry-run", "show the old and the new levels, and record nothing")
    .option("--data <dir>", DATA)
    .option("--json", JSON_OUTPUT)
    .action(async (config: string | undefined, flags: { reason: string; by: string }) => {
      const { restate } = await import("../commands/restate.js");
      await restate({ config, ...flags });
    });

  ledgerCommand(
    program,
    "verify",
    "check the ledger's chain, and recalculate every day from the ledger alone",
  )
    .option("--anchor <hash>", "a hash that an earlier command printed, which the ledger must still have")
    .option("--json", JSON_OUTPUT)
    .action(async (config: string | undefined, flags: object) => {
      const { verify } = await import("../commands/verify.js");
      await verify({ config, ...flags });
    });

  ledgerCommand(program, "export", "write the result files and the licensees' files from the ledger")
    .option("--out <dir>", "the folder for the files, in place of the config's")
    .option("--date <date>", "the day of the licensees' files (default: the last published day)")
    .option("--as-of <moment>", "read the ledger as it was at a time, on a date, or after an entry's number")
    .option("--inputs", "also write the recorded dataset, into the folder inputs")
    .action(async (config: string | undefined, flags: object) => {
      const { exportFiles } = await import("../commands/export.js");
      await exportFiles({ config, ...flags });
    });

  ledgerCommand(program, "live", "turn ticks on standard input into intraday levels on standard output")
    .option("--date <date>", "the day of the ticks (default: the first that is not yet published)")
    .action(async (config: string | undefined, flags: object) => {
      const { live } = await import("../commands/live.js");
      await live({ config, ...flags });
    });
}
