import { readFileSync } from "node:fs";
import { Command } from "commander";
import { addAuthoringCommands } from "./cli/authoring.js";
import { addCalculationCommands } from "./cli/calculation.js";
import { addDataCommands } from "./cli/data.js";
import { addProductionCommands } from "./cli/production.js";
import { addQueueCommands } from "./cli/queue.js";
import { addReportCommands } from "./cli/report.js";
import { reportFailure } from "./terminal/failure.js";
import { printableLines } from "./terminal/text.js";

const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")) as {
  version: string;
};

const program = new Command("indexwright")
  .description("Calculate indices from their guidelines, from backtest to daily publication.")
  .version(version)
  .configureOutput({ outputError: (text, write) => write(printableLines(text)) })
  .exitOverride();
addCalculationCommands(program);
addDataCommands(program);
addAuthoringCommands(program);
addProductionCommands(program);
addReportCommands(program);
addQueueCommands(program);

// A reader that has seen enough, as `head` does, is no fault. Work that writes to files still finishes.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.exitCode = reportFailure(error);
});
process.stderr.on("error", () => undefined);
process.on("uncaughtException", (error) => process.exit(reportFailure(error)));

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
