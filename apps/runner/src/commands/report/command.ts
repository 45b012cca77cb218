import type { Command } from "@commander-js/extra-typings";
import { withArchive, withProject } from "../../library.js";
import { CONFIG, DATA, STORED_CODE } from "../../options.js";
import { UsageError } from "../../terminal/failure.js";
import { print } from "../../terminal/text.js";

function monthsOf(text: string): number {
  if (text === "all") return Infinity;
  if (/^[1-9]\d{0,3}$/.test(text)) return Number(text);
  throw new UsageError(`--months is "${text}". Give a whole number from 1 to 9999, or "all".`);
}

export function addReport(program: Command): void {
  program
    .command("report")
    .description("write report.html: charts, factsheets, reviews and events in one file")
    .addArgument(CONFIG)
    .option("--out <dir>", "the folder for report.html, in place of the config's")
    .addOption(DATA)
    .option("--to <date>", "the last day to show (default: the last that is calculated or published)")
    .option("--months <count>", 'how many of the last months the contributors cover, or "all"', "12")
    .option(
      "--ledger [file-or-url]",
      "show what was published, in place of a calculation (default: the config's ledger)",
    )
    .addOption(STORED_CODE)
    .action(async (config, { out, to, months, data, ledger, storedCode }) => {
      const options = { out, to, months: monthsOf(months) };
      if (ledger === undefined)
        return print(await withProject(config, { data }, (project) => project.report(options)));
      if (data !== undefined)
        throw new UsageError(
          "A report of a ledger reads the data that the ledger recorded. Leave out --data or --ledger.",
        );
      const flags = { ledger: ledger === true ? undefined : ledger, storedCode };
      print(await withArchive(config, flags, (archive) => archive.reportPublished(options)));
    });
}
