import { counted } from "@indexwright/core/host";
import type { Verification } from "@indexwright/ledger";
import { uncorrectedText } from "../../terminal/production.js";
import { formatTable } from "../../terminal/table.js";
import { print, printJson } from "../../terminal/text.js";
import { warn } from "../../terminal/warnings.js";

export function printVerification(verification: Verification, json = false): void {
  const { entries, hash, indices } = verification;
  for (const { index, skippedDays, changedVersions } of indices.filter((each) => each.skippedDays > 0)) {
    const days = counted(skippedDays, "restated or final day");
    warn(`${index}: The installed code cannot recalculate ${days}: ${changedVersions.join("; ")}.`);
  }
  if (json) return printJson(verification);
  const hasEarlier = indices.some(({ uncorrected }) => uncorrected);
  print(
    formatTable(
      ["index", "days recalculated", ...(hasEarlier ? ["by an earlier release"] : [])],
      indices.map(({ index, days, earlierDays = 0 }) => [index, days, ...(hasEarlier ? [earlierDays] : [])]),
    ),
  );
  for (const { index, uncorrected } of indices) {
    if (!uncorrected) continue;
    print(
      `\n${index}: These days were calculated by an earlier release. They match their hashes, but a correction gives other results:`,
    );
    print(uncorrectedText(uncorrected));
  }
  print(`\nThe ledger is verified: ${counted(entries, "entry", "entries")}, the last with the hash ${hash}`);
}
