import { formatDay } from "@indexwright/core";
import type { Publication } from "@indexwright/ledger";
import type { Publishing } from "@indexwright/project";
import { reportFailure } from "../../terminal/failure.js";
import { dateOf, finalRemark, informOfHead, listed, uncorrectedText } from "../../terminal/production.js";
import { formatTable } from "../../terminal/table.js";
import { inform, print, printJson } from "../../terminal/text.js";
import { disclosureLines, printNotes } from "../../terminal/warnings.js";
import { pasteable } from "./release.js";

interface Manner {
  readonly json?: boolean;
  readonly dryRun?: boolean;
  /** The arguments that a command needs in order to go on from this one. */
  readonly again: readonly string[];
}

function statusOf({ days, failure, waitsFor, startsOn, holds }: Publication, dryRun = false): string {
  if (failure) return holds ? "held" : "failed";
  if (startsOn !== undefined) return `starts on ${formatDay(startsOn)}`;
  if (waitsFor !== undefined) return `waits for ${waitsFor}`;
  if (days === 0) return "up to date";
  return dryRun ? "would be published" : "published";
}

function printPublications(publications: readonly Publication[], { json, dryRun, again }: Manner): void {
  for (const { index, revision } of publications) {
    if (!revision) continue;
    const verdict = `By itself this alters none of its published days, and it ${dryRun ? "would be" : "is"} recorded.${finalRemark(revision.finalThrough)}`;
    inform(`warning: ${index}: What published days were calculated from has changed:`);
    inform(`${listed(revision.changes)}\n${verdict}`);
  }
  for (const { index, uncorrected } of publications) {
    if (!uncorrected) continue;
    inform(`warning: ${index}: Corrections would alter days that were calculated by an earlier release:`);
    inform(uncorrectedText(uncorrected));
    inform(
      'Those days stay as published, and new days go on from them. See the effect with "indexwright restate --dry-run". ' +
        "Then restate, or keep them on the record with --from and the first unpublished day.",
    );
  }
  printNotes(publications.flatMap(({ index, notes }) => notes.map((note) => ({ ...note, index }))));
  for (const { index, accepted = [] } of publications)
    for (const { id, date, problem } of accepted)
      inform(`${index}: ${id} is accepted for ${date}. ${problem}`);
  for (const { index, pending = [] } of publications)
    for (const { id, date } of pending)
      inform(`${index}: ${id} is accepted for ${date}, which waits for its other holds.`);
  const rows = publications.map((each) => ({
    index: each.index,
    status: statusOf(each, dryRun),
    days: each.days,
    through: dateOf(each.through),
    levels: each.last?.levels.map(({ series, level, status }) => ({ series, level, status })) ?? [],
    uncorrected: each.uncorrected,
    holds: each.holds,
    accepted: each.accepted,
    pending: each.pending,
    ungated: each.ungated,
    error: each.failure && pasteable(each.failure.message, again),
  }));
  if (json) return printJson(rows);
  const cells = rows.map(({ index, status, days, through, levels }) => [
    ...[index, status, days, through],
    levels.map(({ series, level }) => (series === index ? level : `${series} ${level}`)).join(", "),
  ]);
  print(formatTable(["index", "status", "new days", "through", "last level"], cells));
}

/** Returns the exit status. */
export function printPublishing({ publications, disclosures, head }: Publishing, manner: Manner): number {
  printPublications(publications, manner);
  for (const line of disclosureLines(disclosures)) inform(line);
  if (manner.dryRun) inform("This was a dry run: nothing is recorded.");
  else informOfHead(head);
  for (const { failure } of publications)
    if (failure) failure.message = pasteable(failure.message, manner.again);
  return Math.max(...publications.map(({ failure }) => (failure ? reportFailure(failure) : 0)));
}
