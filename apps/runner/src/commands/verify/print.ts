import { counted } from "@indexwright/core/host";
import type { Verification } from "@indexwright/ledger";
import { uncorrectedText } from "../../terminal/production.js";
import { formatTable } from "../../terminal/table.js";
import { print, printJson } from "../../terminal/text.js";
import { warn } from "../../terminal/warnings.js";

const COLUMNS = [
  ["days recalculated", "days"],
  ["with stored code", "storedDays"],
  ["by an earlier release", "earlierDays"],
  ["not recalculated", "skippedDays"],
] as const;

export function printVerification(verification: Verification, json = false): void {
  const { entries, hash, indices } = verification;
  for (const { index, skippedDays, changedVersions, rewordedDays } of indices) {
    const why = changedVersions.length > 0 ? `: ${changedVersions.join("; ")}` : "";
    if (skippedDays > 0)
      warn(
        `${index}: The installed code cannot recalculate ${counted(skippedDays, "superseded or kept day")}${why}. Use the code of that time, or --stored-code if the ledger has it.`,
      );
    if (rewordedDays)
      warn(
        `${index}: The code has changed, and gives ${counted(rewordedDays, "day")} the same results, some with other reasons or notes.`,
      );
  }
  if (json) return printJson(verification);
  const columns = COLUMNS.filter(([, key]) => key === "days" || indices.some((each) => each[key]));
  print(
    formatTable(
      ["index", ...columns.map(([title]) => title)],
      indices.map((each) => [each.index, ...columns.map(([, key]) => each[key] ?? 0)]),
    ),
  );
  for (const { index, uncorrected } of indices) {
    if (!uncorrected) continue;
    print(
      `\n${index}: These days were calculated by an earlier release. They match their hashes, but a correction gives other results:`,
    );
    print(uncorrectedText(uncorrected));
  }
  const chain = `${counted(entries, "entry", "entries")}, the last with the hash ${hash}`;
  const left = indices.reduce((sum, { skippedDays, earlierDays = 0 }) => sum + skippedDays + earlierDays, 0);
  print(
    left === 0
      ? `\nThe ledger is verified: ${chain}`
      : `\nOnly their hashes vouch for ${counted(left, "day")}, and all others are recalculated. The chain is intact: ${chain}`,
  );
}
