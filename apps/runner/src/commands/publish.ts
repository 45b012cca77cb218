import { formatDay, IndexwrightError } from "@indexwright/core";
import type { Authority, Ledger, Publication, PublishOptions } from "@indexwright/ledger";
import { type LedgerFlags, ledgerLocation, readLedgerConfig, withLedger } from "../production/ledger.js";
import { informOfHead, printPublications } from "../production/printing.js";
import { loadProduction, type ProductionProject } from "../production/project.js";
import { withHintForUnlisted } from "../project/underlyings.js";
import { gridsOf } from "../project/variants.js";
import { reportFailure } from "../terminal/failure.js";
import { type Progress, startProgress } from "../terminal/progress.js";
import { inform } from "../terminal/text.js";
import { disclosureLines, printFindings } from "../terminal/warnings.js";

export interface PublishFlags extends LedgerFlags {
  readonly allowIncomplete?: boolean;
  readonly reason?: string;
  readonly by?: string;
  readonly queue?: string;
  readonly json?: boolean;
}

function overrideOf({ allowIncomplete, reason, by }: PublishFlags): Authority | undefined {
  if (allowIncomplete && reason?.trim() && by?.trim()) return { reason, author: by };
  if (!allowIncomplete && reason === undefined && by === undefined) return undefined;
  const remedy = "Give all three to publish a day whose data has not all arrived, or none.";
  throw new IndexwrightError("config", "--allow-incomplete, --reason and --by go together.", remedy);
}

async function publishAll(
  ledger: Ledger,
  project: ProductionProject,
  options: Pick<PublishOptions, "to" | "allowIncomplete">,
  queue: string | undefined,
  progress: Progress,
): Promise<Publication[]> {
  if (queue !== undefined) {
    const { publishOnQueue } = await import("../queue/publish.js");
    return publishOnQueue(queue, project, ledger, options, progress);
  }
  const { indices, production, refusals } = project;
  let begun = 0;
  return ledger.publish(production, {
    ...options,
    admit(index) {
      begun++;
      if (refusals.has(index)) throw refusals.get(index)!;
    },
    onCommit: (index, day) => progress.update((begun - 1) / indices.length, `${index} ${formatDay(day)}`),
  });
}

export async function publish(flags: PublishFlags): Promise<void> {
  const allowIncomplete = overrideOf(flags);
  const config = await readLedgerConfig(flags);
  const location = ledgerLocation(flags, config);
  const project = await loadProduction(config);
  const { indices, production, warnings } = project;
  printFindings(warnings, gridsOf(indices));

  // The flag asks for a day, and is refused if its data is not there. The config's `to` only sets a limit.
  const to =
    flags.to === undefined ? Math.min(config.to ?? Infinity, production.inputs.market.lastDay!) : config.to;
  await withLedger(location, true, async (ledger) => {
    const progress = await startProgress("");
    const publishing = publishAll(ledger, project, { to, allowIncomplete }, flags.queue, progress);
    const publications = await publishing.finally(() => progress.stop());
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
