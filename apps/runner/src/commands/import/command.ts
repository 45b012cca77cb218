import { type Command, Option } from "@commander-js/extra-typings";
import { ALL, JSON_OUTPUT } from "../../options.js";

export function addImport(program: Command): void {
  program
    .command("import")
    .description("turn vendors' files into dataset tables")
    .argument("<files...>", "downloaded prices and exchange rates, or folders of them")
    .requiredOption("--into <dir>", "the dataset's folder, which is made or added to")
    .option("--currency <code>", "the currency of the quotes, such as USD, or GBp for pence")
    .option("--exchange <mic>", "the exchange, such as XNAS")
    .option("--country <code>", "the domicile, such as US (default: the exchange's country)")
    .option("--id <ticker>", "the id, for one file that has no ticker in it (default: from its name)")
    .option("--base <code>", "the currency that a table of rates is for, unless it is the ECB's")
    .addOption(
      new Option("--closes <kind>", "what the closes are (default: by the file's format)").choices([
        "as-traded",
        "split-adjusted",
        "adjusted",
      ]),
    )
    .addOption(
      new Option("--dates <order>", "for files that do not show it").choices(["day-first", "month-first"]),
    )
    .addOption(new Option("--decimal <mark>", "for files that do not show it").choices(["point", "comma"]))
    .option(
      "--repair-units",
      "convert closes that are 100 times too large or too small, such as pounds among pence",
    )
    .addOption(
      new Option("--on-conflict <rule>", "what to do if a file disagrees with the dataset")
        .choices(["stop", "keep", "replace"])
        .default("stop"),
    )
    .addOption(ALL)
    .addOption(JSON_OUTPUT)
    .action(async (files, { all, json, ...options }) => {
      const report = await (await import("@indexwright/market-data/import")).importFiles(files, options);
      (await import("./print.js")).printImport(report, options.into, all, json);
    });
}
