// npm run bench -- [JOB…] [--repeats N] [--keep DIR]. docs/performance.md describes the jobs.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { five } from "./jobs/five.js";
import { fleet } from "./jobs/fleet.js";
import { growth } from "./jobs/growth.js";
import { help } from "./jobs/help.js";
import { memory } from "./jobs/memory.js";
import { optimiser } from "./jobs/optimiser.js";
import { polars } from "./jobs/polars.js";
import { production } from "./jobs/production.js";
import { serve } from "./jobs/serve.js";
import { variants } from "./jobs/variants.js";

const JOBS = { polars, help, five, growth, variants, memory, production, fleet, serve, optimiser };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { repeats: { type: "string", default: "3" }, keep: { type: "string" } },
});
const names = positionals.length > 0 ? positionals : Object.keys(JOBS);
const repeats = Number(values.repeats);
if (!names.every((name) => Object.hasOwn(JOBS, name)) || !Number.isInteger(repeats) || repeats < 1) {
  console.error(`Usage: npm run bench -- [${Object.keys(JOBS).join(" ")}] [--repeats N] [--keep DIR]`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, medians of ${repeats}`);
for (const name of names) {
  // Only its data takes minutes to invent.
  const isKept = name === "five" && values.keep !== undefined;
  const folder = isKept
    ? resolve(process.env.INIT_CWD ?? ".", values.keep, name)
    : mkdtempSync(join(tmpdir(), "indexwright-bench-"));
  try {
    const { rows, note } = await JOBS[name](folder, repeats);
    console.table(Object.fromEntries(rows.map(({ job, ...row }) => [job, row])));
    if (note) console.log(note);
  } finally {
    if (!isKept) rmSync(folder, { recursive: true });
  }
}
