import { findArchive, type LedgerFlags, withLedger } from "../production/ledger.js";
import { uncorrectedText } from "../production/printing.js";
import { startProgress } from "../terminal/progress.js";
import { formatTable } from "../terminal/table.js";
import { counted, print, printJson } from "../terminal/text.js";
import { warn } from "../terminal/warnings.js";

export interface VerifyFlags extends LedgerFlags {
  readonly anchor?: string;
  readonly json?: boolean;
}

export async function verify(flags: VerifyFlags): Promise<void> {
  const { location, load } = await findArchive(flags);
  const progress = await startProgress("");
  const anchor = flags.anchor?.toLowerCase();
  const verification = await withLedger(location, false, (ledger) =>
    ledger.verify({ load, anchor, onProgress: (share, index) => progress.update(share, index) }),
  ).finally(() => progress.stop());

  const { entries, hash, indices } = verification;
  for (const { index, skippedDays, changedVersions } of indices.filter((each) => each.skippedDays > 0)) {
    const days = counted(skippedDays, "restated or final day");
    warn(`${index}: The installed code cannot recalculate ${days}: ${changedVersions.join("; ")}.`);
  }
  if (flags.json) return printJson(verification);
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
