import { formatDay, IndexwrightError } from "@indexwright/core";
import type { Authority, PublishOptions } from "@indexwright/ledger";
import { type LedgerFlags, ledgerLocation, readLedgerConfig, withLedger } from "../production/ledger.js";
import { informOfHead, printPublications } from "../production/printing.js";
import { loadProduction } from "../production/project.js";
import { withHintForUnlisted } from "../project/underlyings.js";
import { reportFailure } from "../terminal/failure.js";
import { startProgress } from "../terminal/progress.js";
import { inform } from "../terminal/text.js";
import { disclosureLines, printFindings } from "../terminal/warnings.js";

export interface PublishFlags extends LedgerFlags {
  readonly allowIncomplete?: boolean;
  readonly reason?: string;
  readonly by?: string;
  readonly json?: boolean;
}

function overrideOf({ allowIncomplete, reason, by }: PublishFlags): Authority | undefined {
  if (allowIncomplete && reason?.trim() && by?.trim()) return { reason, author: by };
  if (!allowIncomplete && reason === undefined && by === undefined) return undefined;
  const remedy = "Give all three to publish a day whose data has not all arrived, or none.";
  throw new IndexwrightError("config", "--allow-incomplete, --reason and --by go together.", remedy);
}

export async function publish(flags: PublishFlags): Promise<void> {
  const allowIncomplete = overrideOf(flags);
  const config = await readLedgerConfig(flags);
  const location = ledgerLocation(flags, config);
  const { indices, production, warnings, refusals } = await loadProduction(config);
  printFindings(warnings);

  // The flag asks for a day, and is refused if its data is not there. The config's `to` only sets a limit.
  const to =
    flags.to === undefined ? Math.min(config.to ?? Infinity, production.inputs.market.lastDay!) : config.to;
  await withLedger(location, true, async (ledger) => {
    const progress = await startProgress("");
    let begun = 0;
    const options: PublishOptions = {
      to,
      allowIncomplete,
      admit(index) {
        begun++;
        if (refusals.has(index)) throw refusals.get(index)!;
      },
      onCommit: (index, day) => progress.update((begun - 1) / indices.length, `${index} ${formatDay(day)}`),
    };
    const publications = await ledger.publish(production, options).finally(() => progress.stop());
    printPublications(publications, flags.json);
    const disclosures = indices.map(({ index }) => ({
      id: index.id,
      disclosures: index.terms.disclosures ?? [],
    }));
    for (const line of disclosureLines(disclosures)) inform(line);
    await informOfHead(ledger);
    const statuses = publications.map(({ failure }) =>
      failure ? reportFailure(withHintForUnlisted(failure, indices)) : 0,
    );
    process.exitCode = Math.max(...statuses);
  });
}
