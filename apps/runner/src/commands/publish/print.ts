import { formatDay } from "@indexwright/core";
import type { Publication } from "@indexwright/ledger";
import type { Publishing } from "@indexwright/project";
import { reportFailure } from "../../terminal/failure.js";
import { dateOf, finalRemark, informOfHead, listed, uncorrectedText } from "../../terminal/production.js";
import { formatTable } from "../../terminal/table.js";
import { inform, print, printJson } from "../../terminal/text.js";
import { disclosureLines, printNotes } from "../../terminal/warnings.js";

function statusOf({ days, failure, waitsFor, startsOn }: Publication): string {
  if (failure) return "failed";
  if (startsOn !== undefined) return `starts on ${formatDay(startsOn)}`;
  if (waitsFor !== undefined) return `waits for ${waitsFor}`;
  return days > 0 ? "published" : "up to date";
}

function printPublications(publications: readonly Publication[], json = false): void {
  for (const { index, revision } of publications) {
    if (!revision) continue;
    const verdict = `By itself this alters none of its published days, and it is recorded.${finalRemark(revision.finalThrough)}`;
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
  const rows = publications.map((each) => ({
    index: each.index,
    status: statusOf(each),
    days: each.days,
    through: dateOf(each.through),
    levels: each.last?.levels.map(({ series, level, status }) => ({ series, level, status })) ?? [],
    uncorrected: each.uncorrected,
    error: each.failure?.message,
  }));
  if (json) return printJson(rows);
  const cells = rows.map(({ index, status, days, through, levels }) => [
    ...[index, status, days, through],
    levels.map(({ series, level }) => (series === index ? level : `${series} ${level}`)).join(", "),
  ]);
  print(formatTable(["index", "status", "new days", "through", "last level"], cells));
}

/** Returns the exit status. */
export function printPublishing({ publications, disclosures, head }: Publishing, json = false): number {
  printPublications(publications, json);
  for (const line of disclosureLines(disclosures)) inform(line);
  informOfHead(head);
  return Math.max(...publications.map(({ failure }) => (failure ? reportFailure(failure) : 0)));
}
