import { type Day, formatDay, IndexwrightError } from "@indexwright/core";
import type { Ledger, Published, PublishedIndex } from "@indexwright/ledger";
import { Report, type Subject } from "@indexwright/report";
import { type Archive, findArchive, type LedgerFlags, withLedger } from "../production/ledger.js";
import type { IndexSource } from "../production/source.js";
import { flagDay } from "../project/config.js";
import { warn } from "../terminal/warnings.js";
import { pluginVersions, SOFTWARE } from "./versions.js";

async function subjectOf(
  published: Published<IndexSource>,
  { id, lastDay, method }: PublishedIndex<IndexSource>,
  limit: Day,
): Promise<Subject> {
  const { index, market } = (await published.standing(id)).engine;
  const restatements = (await published.restatements(id))
    .filter(({ from }) => from <= limit)
    .map((each) => ({ ...each, levels: each.levels.filter(({ day }) => day <= limit) }));
  const overrides = (await published.overrides(id)).filter(({ day }) => day <= limit);
  const versions = pluginVersions(method.source.manifest);
  return { index, market, to: Math.min(lastDay, limit), versions, restatements, overrides };
}

async function reportOf(
  ledger: Ledger,
  { load }: Archive,
  limit: Day,
  contributorMonths: number,
): Promise<Report> {
  const head = await ledger.head();
  const published = await ledger.read(load, String(head.entry));
  const indices: PublishedIndex<IndexSource>[] = [];
  const subjects: Subject[] = [];
  for (const each of await published.indices()) {
    if (limit < each.lastDay && !(await published.levels(each.id)).some(({ day }) => day <= limit)) continue;
    indices.push(each);
    subjects.push(await subjectOf(published, each, limit));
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
  const origin = { ledger: head, invented, versions: SOFTWARE, inputs: [...inputs.values()] };
  const report = new Report({ subjects, origin, contributorMonths });
  for (const { id } of indices) {
    for await (const record of published.explainedRecords(id, (day) => report.wantsExplanations(id, day))) {
      if (record.day > limit) continue;
      report.add(record);
      for (const { code, message } of record.notes) if (code === "earlier-release") warn(`${id}: ${message}`);
    }
  }
  return report;
}

/** The report of what a ledger has published, and the folder that it belongs in. */
export async function publishedReport(
  flags: LedgerFlags,
  months: number,
): Promise<{ report: Report; out: string }> {
  if (flags.data !== undefined) {
    const problem = "A report of a ledger reads the data that the ledger recorded.";
    throw new IndexwrightError("config", problem, "Leave out --data or --ledger.");
  }
  const limit = flags.to === undefined ? Infinity : flagDay("--to", flags.to);
  const archive = await findArchive(flags);
  const report = await withLedger(archive.location, false, (ledger) =>
    reportOf(ledger, archive, limit, months),
  );
  return { report, out: archive.out };
}
