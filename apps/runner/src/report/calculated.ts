import { calculate, type Day, type DayRecord, formatDay } from "@indexwright/core";
import { Report } from "@indexwright/report";
import type { Project } from "../project/project.js";
import { withHintForUnlisted } from "../project/underlyings.js";
import { describeIndex } from "../results/manifest.js";
import { startProgress } from "../terminal/progress.js";
import { pluginVersions, SOFTWARE } from "./versions.js";

/** Calculates a project for its report. `listener` sees each record too, so that one calculation can serve both. */
export async function calculatedReport(
  { config, indices, market, to, inputs, warnings }: Project,
  contributorMonths: number,
  listener?: (record: DayRecord) => void,
): Promise<Report> {
  const report = new Report({
    subjects: indices.map((each) => ({
      index: each.index,
      market,
      to,
      versions: pluginVersions(describeIndex(each)),
    })),
    origin: { invented: config.invented, versions: SOFTWARE, inputs },
    findings: warnings,
    contributorMonths,
  });
  const all = indices.map(({ index }) => index);
  const explain = (index: string, day: Day): boolean => report.wantsExplanations(index, day);
  const begun = new Set<string>();
  const progress = await startProgress("");
  try {
    for (const record of calculate(all, market, { to, explain })) {
      report.add(record);
      listener?.(record);
      progress.update(
        (begun.add(record.index).size - 1) / all.length,
        `${record.index} ${formatDay(record.day)}`,
      );
    }
  } catch (error) {
    throw withHintForUnlisted(error, indices);
  } finally {
    progress.stop();
  }
  return report;
}
