import { calculate, type Day, type DayRecord, formatDay } from "@indexwright/core";
import { Report } from "@indexwright/report";
import { addRecord, emptyResults } from "@indexwright/results/internal";
import { type Config, overridden } from "../config/config.js";
import { prepare, type Prepared } from "../data/prepare.js";
import { describeIndex } from "../indices/manifest.js";
import { withHintForUnlisted } from "../data/underlyings.js";
import type { Listener } from "../options.js";
import { outputOf, withDisclosureFor } from "../run/output.js";
import { deliver, type Run } from "../run/run.js";
import { pluginVersions, softwareVersions } from "../versions.js";
import { benchmarksIn, monthsOf, type ReportOptions, writeReport } from "./write.js";

/** Calculates a project for its report. `onRecord` sees each record too, so that one calculation can serve both. */
async function calculatedReport(
  { config, indices, market, to, inputs, warnings }: Prepared,
  contributorMonths: number,
  { onProgress }: Listener,
  onRecord?: (record: DayRecord) => void,
): Promise<Report> {
  const benchmarks = await benchmarksIn(config);
  const report = new Report({
    subjects: indices.map((each) => ({
      index: each.index,
      market,
      to,
      benchmark: benchmarks.get(each.index.id),
      versions: pluginVersions(describeIndex(each)),
    })),
    origin: { invented: config.invented, versions: softwareVersions(config.host), inputs },
    findings: warnings,
    contributorMonths,
    sectorField: config.sectorField,
  });
  const all = indices.map(({ index }) => index);
  const explain = (index: string, day: Day): boolean => report.wantsExplanations(index, day);
  const begun = new Set<string>();
  try {
    for (const record of calculate(all, market, { limit: to, explain })) {
      report.add(record);
      onRecord?.(record);
      onProgress?.(
        (begun.add(record.index).size - 1) / all.length,
        `${record.index} ${formatDay(record.day)}`,
      );
    }
  } catch (error) {
    throw withHintForUnlisted(error, indices);
  }
  return report;
}

export async function report(config: Config, options: ReportOptions, listener: Listener): Promise<string> {
  const project = await prepare(overridden(config, options), listener);
  return writeReport(await calculatedReport(project, monthsOf(options), listener), project.config.out);
}

export async function runAndReport(
  config: Config,
  options: ReportOptions,
  listener: Listener,
): Promise<Run & { report: string }> {
  const project = await prepare(overridden(config, options), listener);
  const { indices } = project;
  const results = new Map(
    indices.map(({ index: { id, terms } }) => [id, emptyResults(id, terms.disclosures)]),
  );
  const report = await calculatedReport(project, monthsOf(options), listener, (record) =>
    addRecord(results.get(record.index)!, record),
  );
  const withDisclosure = withDisclosureFor(indices);
  const run = await deliver(project, (outputs) => {
    for (const each of indices) outputs.add(outputOf(results.get(each.index.id)!, each, withDisclosure));
  });
  return { ...run, report: await writeReport(report, run.out) };
}
