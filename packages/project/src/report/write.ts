import { join } from "node:path";
import { IndexwrightError } from "@indexwright/core";
import { writeFiles } from "@indexwright/market-data";
import type { Report } from "@indexwright/report";
import type { Config } from "../config/config.js";
import type { OutputOptions } from "../options.js";
import { loadPlugin } from "../plugins/load.js";

export interface ReportOptions extends OutputOptions {
  /** How many of the last months the contributors cover: 12 by default, or `Infinity`. */
  readonly months?: number;
}

const FILE = "report.html";

export function monthsOf({ months = 12 }: ReportOptions): number {
  if (months === Infinity || (Number.isInteger(months) && months > 0)) return months;
  throw new IndexwrightError(
    "config",
    `The months are ${months}.`,
    "Give a whole number from 1 on, or Infinity.",
  );
}

/** By index, the benchmark that the config names. */
export async function benchmarksIn(config: Config | undefined): Promise<ReadonlyMap<string, string>> {
  const named = new Map<string, string>();
  for (const { id, plugin, benchmark } of config?.indices ?? [])
    if (benchmark !== undefined) named.set(id ?? (await loadPlugin(plugin, config!)).plugin.id, benchmark);
  return named;
}

/** Returns the file's path. */
export async function writeReport(report: Report, folder: string): Promise<string> {
  await writeFiles(folder, { [FILE]: await report.html() });
  return join(folder, FILE);
}
