import { type Day, formatDay, IndexwrightError } from "@indexwright/core";
import type { Ledger, Published, PublishedIndex } from "@indexwright/ledger";
import { Report, type Subject } from "@indexwright/report";
import { flagDay } from "../config/config.js";
import { outOf, type Site, withLedger } from "../production/ledger.js";
import type { IndexSource } from "../production/source.js";
import { pluginVersions, softwareVersions } from "../versions.js";
import { benchmarksIn, monthsOf, type ReportOptions, writeReport } from "./write.js";

export async function subjectOf(
  published: Published<IndexSource>,
  { id, lastDay, method }: PublishedIndex<IndexSource>,
  limit: Day,
): Promise<Subject> {
  const { index, market } = (await published.standing(id)).engine;
  const events = (await published.history(id)).filter(
    (each) => each.kind === "revision" || (each.from ?? -Infinity) <= limit,
  );
  const restatements = events
    .filter((each) => each.kind === "restatement")
    .map((each) => ({ ...each, levels: each.levels.filter(({ day }) => day <= limit) }));
  const forwardCorrections = events.filter((each) => each.kind === "forward");
  const withdrawals = events.filter((each) => each.kind === "withdrawal");
  const overrides = (await published.overrides(id)).filter(({ day }) => day <= limit);
  const versions = pluginVersions(method.source.manifest);
  return {
    index,
    market,
    to: Math.min(lastDay, limit),
    versions,
    restatements,
    forwardCorrections,
    withdrawals,
    overrides,
  };
}

async function reportOf(
  ledger: Ledger,
  { load, host, listener, config }: Site,
  limit: Day,
  contributorMonths: number,
): Promise<Report> {
  const head = await ledger.head();
  const published = await ledger.read(load, String(head.entry));
  const indices: PublishedIndex<IndexSource>[] = [];
  const subjects: Subject[] = [];
  const benchmarks = await benchmarksIn(config);
  for (const each of await published.indices()) {
    if (limit < each.lastDay && !(await published.levels(each.id)).some(({ day }) => day <= limit)) continue;
    indices.push(each);
    subjects.push({ ...(await subjectOf(published, each, limit)), benchmark: benchmarks.get(each.id) });
  }
  if (subjects.length === 0) {
    const period = limit === Infinity ? "" : ` up to ${formatDay(limit)}`;
    const remedy = period ? "Name a later --to." : "Publish first.";
    throw new IndexwrightError("missing-data", `${ledger.name} has no published day${period}.`, remedy);
  }
  const inputs = new Map(
    indices.flatMap(({ files }) => files.map((file) => [file.file + file.sha256, file])),
  );
  const invented = indices.some(({ method }) => method.source.invented);
  const origin = { ledger: head, invented, versions: softwareVersions(host), inputs: [...inputs.values()] };
  const report = new Report({ subjects, origin, contributorMonths, sectorField: config?.sectorField });
  for (const { id } of indices) {
    for await (const record of published.explainedRecords(id, (day) => report.wantsExplanations(id, day))) {
      if (record.day > limit) continue;
      report.add(record);
      for (const { code, message } of record.notes)
        if (code === "earlier-release") listener.onWarning?.(`${id}: ${message}`);
    }
  }
  return report;
}

export async function reportPublished(site: Site, options: ReportOptions): Promise<string> {
  const limit = options.to === undefined ? Infinity : flagDay("--to", options.to);
  const report = await withLedger(site, (ledger) => reportOf(ledger, site, limit, monthsOf(options)));
  return writeReport(report, outOf(site, options));
}
