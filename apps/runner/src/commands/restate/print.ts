import { formatDay } from "@indexwright/core";
import { counted } from "@indexwright/core/host";
import type { Correction } from "@indexwright/ledger";
import type { Restating } from "@indexwright/project";
import { dateOf, finalRemark, informOfHead, listed } from "../../terminal/production.js";
import { formatTable } from "../../terminal/table.js";
import { indented, inform, print, printJson } from "../../terminal/text.js";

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

function printCorrections(corrections: readonly Correction[], json = false): void {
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

export function printRestating(
  { corrections, previousEntry, head }: Restating,
  dryRun = false,
  json = false,
): void {
  printCorrections(corrections, json);
  if (dryRun) return inform("This was a dry run: nothing is recorded.");
  if (previousEntry !== undefined)
    inform(`"indexwright export --as-of ${previousEntry}" gives the old values.`);
  informOfHead(head);
}
