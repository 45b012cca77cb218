import { join } from "node:path";
import { IndexwrightError } from "@indexwright/core";
import { writeFiles } from "@indexwright/market-data";
import type { Report } from "@indexwright/report";
import type { OutputOptions } from "../options.js";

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

/** Returns the file's path. */
export async function writeReport(report: Report, folder: string): Promise<string> {
  await writeFiles(folder, { [FILE]: await report.html() });
  return join(folder, FILE);
}
