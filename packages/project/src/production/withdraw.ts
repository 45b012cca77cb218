import type { Authority, Withdrawal } from "@indexwright/ledger";
import { flagDay } from "../config/config.js";
import { loadWithUnderlyings } from "../data/underlyings.js";
import { headOf, type LedgerHead, type Site, withLedger } from "./ledger.js";

export interface WithdrawOptions extends Authority {
  /** The first day to take back, as YYYY-MM-DD. All later ones go with it. */
  readonly from: string;
  /** By default every index of the config, or without one of the ledger. Those that read it are always included. */
  readonly index?: string;
  /** Gives what would be taken back, and records nothing. */
  readonly dryRun?: boolean;
}

export interface Withdrawing {
  /** One for each index that had such days. */
  readonly withdrawals: readonly Withdrawal[];
  readonly head: LedgerHead;
}

export async function withdraw(site: Site, options: WithdrawOptions): Promise<Withdrawing> {
  const { reason, author, index, dryRun } = options;
  const { config, load, listener } = site;
  const from = flagDay("--from", options.from);
  // Several configs can share a ledger, and one must not take back the days of another.
  const own = config && index === undefined ? await loadWithUnderlyings(config) : undefined;
  return withLedger(site, async (ledger) => {
    const published = await (await ledger.read(load)).indices();
    const listed = own && published.flatMap(({ id }) => (own.some((each) => each.index.id === id) ? id : []));
    const indices = index === undefined ? listed : [index];
    const withdrawals = await ledger.withdraw({ reason, author, from, indices, dryRun, load });
    for (const { id, lastDay } of own ? published : []) {
      if (lastDay < from || withdrawals.some((each) => each.index === id)) continue;
      listener.onWarning?.(
        `${id} is in the ledger but not in ${config!.file}, so its days stay. Name it with --index.`,
      );
    }
    return { withdrawals, head: await headOf(ledger) };
  });
}
