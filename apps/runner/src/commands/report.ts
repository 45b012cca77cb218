import { IndexwrightError } from "@indexwright/core";
import type { ProjectFlags } from "../project/config.js";
import { loadProject } from "../project/project.js";
import { gridsOf } from "../project/variants.js";
import { calculatedReport } from "../report/calculated.js";
import { writeReport } from "../report/write.js";
import { print } from "../terminal/text.js";
import { printFindings } from "../terminal/warnings.js";

export interface ReportFlags extends ProjectFlags {
  readonly months: string;
  /** True for the config's ledger. */
  readonly ledger?: string | true;
}

function monthsOf(text: string): number {
  if (text === "all") return Infinity;
  if (/^[1-9]\d{0,3}$/.test(text)) return Number(text);
  throw new IndexwrightError(
    "config",
    `--months is "${text}".`,
    'Give a whole number from 1 to 9999, or "all".',
  );
}

export async function report({ ledger, months: given, ...flags }: ReportFlags): Promise<void> {
  const months = monthsOf(given);
  if (ledger === undefined) {
    const project = await loadProject(flags);
    printFindings(project.warnings, gridsOf(project.indices));
    print(await writeReport(await calculatedReport(project, months), project.config.out));
  } else {
    // The database drivers load only when they are needed.
    const { publishedReport } = await import("../report/published.js");
    const published = await publishedReport(
      { ...flags, ledger: ledger === true ? undefined : ledger },
      months,
    );
    print(await writeReport(published.report, published.out));
  }
}
