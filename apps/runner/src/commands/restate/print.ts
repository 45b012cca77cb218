import { formatDay } from "@indexwright/core";
import { counted } from "@indexwright/core/host";
import type { Correction } from "@indexwright/ledger";
import type { Restating } from "@indexwright/project";
import { dateOf, finalRemark, informOfHead, listed } from "../../terminal/production.js";
import { formatTable } from "../../terminal/table.js";
import { indented, inform, print, printJson } from "../../terminal/text.js";

function correctionText({ index, changes, finalThrough, restatement, forward }: Correction): string {
  const final = finalRemark(dateOf(finalThrough));
  const found = restatement ?? forward;
  if (!found) {
    const despite = changes.length > 0 ? ` These changes alter nothing:\n${listed(changes)}` : "";
    return `${index}: Nothing to restate.${final}${despite}`;
  }
  const { from, causes, levels } = found;
  const outcome = forward
    ? `The published levels stay, and it goes on from the corrected state of ${formatDay(forward.through)}. ` +
      `${counted(levels.length, "level differs", "levels differ")} from the corrected data`
    : counted(levels.length, "level changes", "levels change");
  const header = ["series", "date", ...(forward ? ["published", "corrected"] : ["old", "new"])];
  const rows = levels.map(({ series, day, before, after }) => [series, formatDay(day), before, after]);
  return [
    `${index}: ${outcome}, from ${formatDay(from)}.${final} The cause:`,
    listed(causes),
    ...(rows.length > 0 ? ["", indented(formatTable(header, rows))] : []),
  ].join("\n");
}

function printCorrections(corrections: readonly Correction[], json = false): void {
  if (!json) return print(corrections.map(correctionText).join("\n\n") || "Nothing is published.");
  printJson(
    corrections.map(({ index, changes, finalThrough, forward, restatement = forward }) => ({
      index,
      from: dateOf(restatement?.from),
      forwardThrough: dateOf(forward?.through),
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
