import { formatDay } from "@indexwright/core";
import type { Correction, Ledger, Publication, Uncorrected } from "@indexwright/ledger";
import { formatTable } from "../terminal/table.js";
import { counted, indented, inform, print, printJson } from "../terminal/text.js";
import { printNotes } from "../terminal/warnings.js";

const CHANGES_SHOWN = 20;

const dateOf = (day: number | undefined): string | undefined =>
  day === undefined ? undefined : formatDay(day);

function listed(changes: readonly string[]): string {
  const more = changes.length > CHANGES_SHOWN ? ["and more"] : [];
  return indented([...changes.slice(0, CHANGES_SHOWN), ...more].join("\n"));
}

function finalRemark(date: string | undefined): string {
  return date === undefined ? "" : ` The days up to ${date} are final, and stay as they were published.`;
}

/** A line for each correction, with the days that it concerns. */
export function uncorrectedText(uncorrected: readonly Uncorrected[]): string {
  const lines = uncorrected.map(({ correction, description, days, from, through }) => {
    const span = from === through ? from : `${from} to ${through}`;
    return `${span} (${counted(days, "day")}), the correction "${correction}": ${description}`;
  });
  return indented(lines.join("\n"));
}

function statusOf({ days, failure, waitsFor, startsOn }: Publication): string {
  if (failure) return "failed";
  if (startsOn !== undefined) return `starts on ${formatDay(startsOn)}`;
  if (waitsFor !== undefined) return `waits for ${waitsFor}`;
  return days > 0 ? "published" : "up to date";
}

export function printPublications(publications: readonly Publication[], json = false): void {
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

function correctionText({ index, changes, finalThrough, restatement }: Correction): string {
  const final = finalRemark(dateOf(finalThrough));
  if (!restatement) {
    const despite = changes.length > 0 ? ` These changes alter nothing:\n${listed(changes)}` : "";
    return `${index}: Nothing to restate.${final}${despite}`;
  }
  const { from, causes, levels } = restatement;
  const rows = levels.map(({ series, day, before, after }) => [series, formatDay(day), before, after]);
  return [
    `${index}: ${counted(levels.length, "level changes", "levels change")}, from ${formatDay(from)}.${final} The cause:`,
    listed(causes),
    ...(rows.length > 0 ? ["", indented(formatTable(["series", "date", "old", "new"], rows))] : []),
  ].join("\n");
}

export function printCorrections(corrections: readonly Correction[], json = false): void {
  if (!json) return print(corrections.map(correctionText).join("\n\n") || "Nothing is published.");
  printJson(
    corrections.map(({ index, changes, finalThrough, restatement }) => ({
      index,
      from: dateOf(restatement?.from),
      finalThrough: dateOf(finalThrough),
      causes: restatement?.causes ?? changes,
      levels: (restatement?.levels ?? []).map(({ day, ...level }) => ({ date: formatDay(day), ...level })),
    })),
  );
}

/** The hash is what `verify --anchor` takes. */
export async function informOfHead(ledger: Ledger): Promise<void> {
  const { entry, hash } = await ledger.head();
  if (entry > 0) inform(`${ledger.name} ends with entry ${entry}, whose hash is ${hash}`);
}
