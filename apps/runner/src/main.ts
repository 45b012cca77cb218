import { readFileSync } from "node:fs";
import { Command } from "@commander-js/extra-typings";
import { addCheck } from "./commands/check/command.js";
import { addCompare } from "./commands/compare/command.js";
import { addDemo } from "./commands/demo/command.js";
import { addExplain } from "./commands/explain/command.js";
import { addExport } from "./commands/export/command.js";
import { addImport } from "./commands/import/command.js";
import { addLive } from "./commands/live/command.js";
import { addNew } from "./commands/new/command.js";
import { addPlugins } from "./commands/plugins/command.js";
import { addPublish } from "./commands/publish/command.js";
import { addReport } from "./commands/report/command.js";
import { addRestate } from "./commands/restate/command.js";
import { addRun } from "./commands/run/command.js";
import { addSchedule } from "./commands/schedule/command.js";
import { addServe } from "./commands/serve/command.js";
import { addVerify } from "./commands/verify/command.js";
import { addWithdraw } from "./commands/withdraw/command.js";
import { addWorker } from "./commands/worker/command.js";
import { reportFailure } from "./terminal/failure.js";
import { printableLines } from "./terminal/text.js";

/** In the order of the help. Each loads what it needs only when it is called. */
const COMMANDS = [
  addRun,
  addDemo,
  addPlugins,
  addSchedule,
  addExplain,
  addCompare,
  addCheck,
  addImport,
  addNew,
  addPublish,
  addRestate,
  addWithdraw,
  addVerify,
  addExport,
  addLive,
  addReport,
  addServe,
  addWorker,
];

const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")) as {
  version: string;
};

const program = new Command("indexwright")
  .description("Calculate indices from their guidelines, from backtest to daily publication.")
  .version(version)
  .configureOutput({ outputError: (text, write) => write(printableLines(text)) })
  .exitOverride();
for (const add of COMMANDS) add(program);

// A reader that has seen enough, as `head` does, is no fault. Work that writes to files still finishes.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.exitCode = reportFailure(error);
});
process.stderr.on("error", () => undefined);
process.on("uncaughtException", (error) => process.exit(reportFailure(error)));

/** A bundle cannot wait at its top level, so the launcher does. */
export const finished: Promise<unknown> = program.parseAsync().catch((error: unknown) => {
  process.exitCode = reportFailure(error);
});
