import type { Authority, Correction } from "@indexwright/ledger";
import { type Config, flagDay } from "../config/config.js";
import { gridsOf } from "../indices/variants.js";
import { headOf, type LedgerHead, type Site, withLedger } from "./ledger.js";
import { prepareProduction } from "./prepare.js";

export interface RestateOptions extends Authority {
  /** The first day to correct, as YYYY-MM-DD. By default the first that is affected. */
  readonly from?: string;
  /** Leaves every published level, and goes on from the state that the corrected data gives. */
  readonly forward?: boolean;
  /** Gives the old and the new levels, and records nothing. */
  readonly dryRun?: boolean;
}

export interface Restating {
  readonly corrections: readonly Correction[];
  /** Set if something is restated: the entry as of which the ledger gives the old values. */
  readonly previousEntry?: number;
  readonly head: LedgerHead;
}

export async function restate(config: Config, site: Site, options: RestateOptions): Promise<Restating> {
  const { reason, author, forward, dryRun } = options;
  const { load, listener } = site;
  const from = options.from === undefined ? undefined : flagDay("--from", options.from);
  return withLedger(site, async (ledger) => {
    // A published day may lie beyond the config's `to`, so every row has to be sound.
    const { indices, production, warnings, refusals } = await prepareProduction({
      ...config,
      to: undefined,
      gates: false,
    });
    for (const refusal of refusals.values()) throw refusal;
    listener.onFindings?.(warnings, gridsOf(indices));

    const corrections = await ledger.restate(production, { reason, author, from, forward, dryRun, load });
    const previousEntry = corrections.find(({ restatement }) => restatement)?.restatement?.previousEntry;
    const isCorrected = corrections.some((each) => each.restatement ?? each.forward);
    const published = isCorrected ? await (await ledger.read(load)).indices() : [];
    for (const { id } of published.filter(({ id }) => !corrections.some(({ index }) => index === id)))
      listener.onWarning?.(`${id} is in the ledger but not in ${config.file}, so it was not looked at.`);
    if (forward && from === undefined && corrections.some(({ finalThrough }) => finalThrough !== undefined))
      listener.onInfo?.(
        'To take in what an earlier "restate --from" has lost, add --from with the first wrong day.',
      );
    return { corrections, previousEntry, head: await headOf(ledger) };
  });
}
