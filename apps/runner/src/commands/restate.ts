import { type LedgerFlags, ledgerLocation, readLedgerConfig, withLedger } from "../production/ledger.js";
import { informOfHead, printCorrections } from "../production/printing.js";
import { loadProduction } from "../production/project.js";
import { loaderIn } from "../production/source.js";
import { flagDay } from "../project/config.js";
import { inform } from "../terminal/text.js";
import { printFindings, warn } from "../terminal/warnings.js";

export interface RestateFlags extends LedgerFlags {
  readonly reason: string;
  readonly by: string;
  readonly from?: string;
  readonly dryRun?: boolean;
  readonly json?: boolean;
}

export async function restate(flags: RestateFlags): Promise<void> {
  const { reason, by: author, dryRun } = flags;
  const from = flags.from === undefined ? undefined : flagDay("--from", flags.from);
  const config = await readLedgerConfig(flags);
  await withLedger(ledgerLocation(flags, config), false, async (ledger) => {
    // A published day may lie beyond the config's `to`, so every row has to be sound.
    const { production, warnings, refusals } = await loadProduction({ ...config, to: undefined });
    for (const refusal of refusals.values()) throw refusal;
    printFindings(warnings);

    const load = loaderIn(config.folder);
    const corrections = await ledger.restate(production, { reason, author, from, dryRun, load });
    printCorrections(corrections, flags.json);
    const previous = corrections.find(({ restatement }) => restatement)?.restatement?.previousEntry;
    if (previous !== undefined) {
      const unlisted = (await (await ledger.read(load)).indices()).filter(
        ({ id }) => !corrections.some(({ index }) => index === id),
      );
      for (const { id } of unlisted)
        warn(`${id} is in the ledger but not in ${config.file}, so it was not looked at.`);
    }
    if (dryRun) return inform("This was a dry run: nothing is recorded.");
    if (previous !== undefined) inform(`"indexwright export --as-of ${previous}" gives the old values.`);
    await informOfHead(ledger);
  });
}
