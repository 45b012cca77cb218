import type { Command } from "commander";

export function addReportCommands(program: Command): void {
  program
    .command("report")
    .description("write report.html: charts, factsheets, reviews and events in one file")
    .argument("[config]", "a config file, or its folder (default: the one in the working folder)")
    .option("--out <dir>", "the folder for report.html, in place of the config's")
    .option("--data <dir>", "the dataset's folder, in place of the config's")
    .option("--to <date>", "the last day to show (default: the last that is calculated or published)")
    .option("--months <count>", 'how many of the last months the contributors cover, or "all"', "12")
    .option(
      "--ledger [file-or-url]",
      "show what was published, in place of a calculation (default: the config's ledger)",
    )
    .action(async (config: string | undefined, flags: { months: string }) => {
      const { report } = await import("../commands/report.js");
      await report({ config, ...flags });
    });
}
