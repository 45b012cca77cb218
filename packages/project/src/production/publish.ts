import { formatDay, IndexwrightError } from "@indexwright/core";
import type { Finding } from "@indexwright/core/host";
import {
  type Acceptance,
  type Authority,
  Ledger,
  type Publication,
  type PublishOptions as Order,
} from "@indexwright/ledger";
import { type Config, overridden } from "../config/config.js";
import type { Listener } from "../options.js";
import { withHintForUnlisted } from "../data/underlyings.js";
import { gridsOf } from "../indices/variants.js";
import type { Workers } from "../workers.js";
import { headOf, type LedgerHead, openIfThere, openLedger, type Site } from "./ledger.js";
import { type PreparedProduction, prepareProduction } from "./prepare.js";

export interface PublishOptions {
  /** The last day, as YYYY-MM-DD. It is refused if its data is not there. */
  readonly to?: string;
  /** Publishes days whose data has not all arrived, and records this with each. */
  readonly allowIncomplete?: Authority;
  /** Releases the next day that each of these securities or pairs holds, and records this with it. */
  readonly accept?: Acceptance;
  /** Gives what would be published and held, and records nothing. It needs no workers, and uses none. */
  readonly dryRun?: boolean;
  readonly workers?: Workers;
}

export interface Publishing {
  /** One for each index. An index that fails has its `failure` here, and leaves the others to be published. */
  readonly publications: readonly Publication[];
  /** What every output has to say about each index. */
  readonly disclosures: readonly { readonly id: string; readonly disclosures: readonly string[] }[];
  /** The warnings about the data. */
  readonly findings: readonly Finding[];
  readonly head: LedgerHead;
}

function publishHere(
  { indices, production, refusals }: PreparedProduction,
  ledger: Ledger,
  options: Order,
  { onProgress }: Listener,
): Promise<Publication[]> {
  let begun = 0;
  return ledger.publish(production, {
    ...options,
    admit(index) {
      begun++;
      if (refusals.has(index)) throw refusals.get(index)!;
    },
    onCommit: (index, day) => onProgress?.((begun - 1) / indices.length, `${index} ${formatDay(day)}`),
  });
}

/** A fault of the data that stops every index is left in the ledger too, if that can be done. */
async function leaveRefusal(site: Site, error: unknown): Promise<void> {
  if (!(error instanceof IndexwrightError) || !["bad-data", "missing-data"].includes(error.reason)) return;
  const ledger = await openIfThere(site).catch(() => undefined);
  await ledger?.refuseAll(error).catch(() => undefined);
  await ledger?.close();
}

export async function publish(base: Config, site: Site, options: PublishOptions): Promise<Publishing> {
  const { allowIncomplete, accept, dryRun } = options;
  const config = overridden(base, options);
  const project = await prepareProduction(config).catch(async (error: unknown) => {
    if (!dryRun) await leaveRefusal(site, error);
    throw error;
  });
  const { indices, warnings: findings } = project;
  site.listener.onFindings?.(findings, gridsOf(indices));

  // The option asks for a day. The config's `to` only sets a limit.
  const end = options.to === undefined ? { limit: config.to } : { to: config.to };
  const order = { ...end, allowIncomplete, accept, gates: config.gates };
  const workers = dryRun ? undefined : options.workers;
  const ledger = dryRun
    ? ((await openIfThere(site)) ?? (await Ledger.open(":memory:", { create: true })))
    : await openLedger(site, true);
  try {
    const publications = await (workers?.publish?.(project, ledger, order, site.listener) ??
      publishHere(project, ledger, { ...order, dryRun }, site.listener));
    const used = new Set(
      publications.flatMap(({ accepted = [], pending = [] }) =>
        [...accepted, ...pending].map(({ as }) => as),
      ),
    );
    for (const id of accept?.ids.filter((each) => !used.has(each)) ?? [])
      site.listener.onWarning?.(`The acceptance of ${id} has released no day, and is not recorded.`);
    return {
      publications: publications.map((each) => ({
        ...each,
        failure: withHintForUnlisted(each.failure, indices) as IndexwrightError | undefined,
      })),
      disclosures: indices.map(({ index: { id, terms } }) => ({ id, disclosures: terms.disclosures ?? [] })),
      findings,
      head: await headOf(ledger),
    };
  } finally {
    await ledger.close();
  }
}
