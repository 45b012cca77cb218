import { Command } from "commander";
import { addAuthoringCommands } from "./cli/authoring.js";
import { addCalculationCommands } from "./cli/calculation.js";
import { addDataCommands } from "./cli/data.js";
import { addProductionCommands } from "./cli/production.js";
import { addQueueCommands } from "./cli/queue.js";
import { addReportCommands } from "./cli/report.js";

const program = new Command("indexwright");
addCalculationCommands(program);
addDataCommands(program);
addAuthoringCommands(program);
addProductionCommands(program);
addReportCommands(program);
addQueueCommands(program);
await program.parseAsync();
