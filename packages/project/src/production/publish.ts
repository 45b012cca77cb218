import { formatDay, type IndexwrightError } from "@indexwright/core";
import type { Finding } from "@indexwright/core/host";
import type { Authority, Ledger, Publication } from "@indexwright/ledger";
import { type Config, overridden } from "../config/config.js";
import { withHintForUnlisted } from "../indices/underlyings.js";
import { gridsOf } from "../indices/variants.js";
import type { Workers } from "../workers.js";
import { headOf, type LedgerHead, type Site, withLedger } from "./ledger.js";
import { prepareProduction } from "./prepare.js";

export interface PublishOptions {
  /** The last day, as YYYY-MM-DD. It is refused if its data is not there. */
  readonly to?: string;
  /** Publishes days whose data has not all arrived, and records this with each. */
  readonly allowIncomplete?: Authority;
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

const publishHere: NonNullable<Workers["publish"]> = (
  { indices, production, refusals },
  ledger,
  options,
  { onProgress },
) => {
  let begun = 0;
  return ledger.publish(production, {
    ...options,
    admit(index) {
      begun++;
      if (refusals.has(index)) throw refusals.get(index)!;
    },
    onCommit: (index, day) => onProgress?.((begun - 1) / indices.length, `${index} ${formatDay(day)}`),
  });
};

export async function publish(base: Config, site: Site, options: PublishOptions): Promise<Publishing> {
  const { allowIncomplete, workers } = options;
  const config = overridden(base, options);
  const project = await prepareProduction(config);
  const { indices, production, warnings: findings } = project;
  site.listener.onFindings?.(findings, gridsOf(indices));

  // The option asks for a day. The config's `to` only sets a limit.
  const to =
    options.to === undefined ? Math.min(config.to ?? Infinity, production.inputs.market.lastDay!) : config.to;
  const publishAll = workers?.publish?.bind(workers) ?? publishHere;
  const work = async (ledger: Ledger): Promise<Publishing> => ({
    publications: (await publishAll(project, ledger, { to, allowIncomplete }, site.listener)).map((each) => ({
      ...each,
      failure: withHintForUnlisted(each.failure, indices) as IndexwrightError | undefined,
    })),
    disclosures: indices.map(({ index: { id, terms } }) => ({ id, disclosures: terms.disclosures ?? [] })),
    findings,
    head: await headOf(ledger),
  });
  return withLedger(site, work, true);
}
