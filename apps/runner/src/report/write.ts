import { join } from "node:path";
import { writeFiles } from "@indexwright/market-data";
import type { Report } from "@indexwright/report";

const FILE = "report.html";

/** Returns the file's path. */
export async function writeReport(report: Report, folder: string): Promise<string> {
  await writeFiles(folder, { [FILE]: await report.html() });
  return join(folder, FILE);
}
