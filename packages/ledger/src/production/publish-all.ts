import { type Index, parseDay } from "@indexwright/core";
import { dataEnd, type Finding, refuseErrors } from "@indexwright/core/host";
import type { Chain } from "../chain/chain.js";
import type { Writer } from "../chain/writer.js";
import { History } from "../history/history.js";
import type { VersionedIndex } from "../history/method.js";
import { checkedAuthority } from "../history/authority.js";
import type { Production } from "./job.js";
import { type Publication, publishIndex, type PublishOptions, type Target } from "./publish.js";
import { pendingOf, recordStoppage } from "./stoppages.js";

/** Publishes indices in the order given, each with those that it reads. */
export async function publishAll(
  chain: Chain,
  production: Production,
  indices: readonly (readonly [VersionedIndex, readonly string[]])[],
  options: PublishOptions,
): Promise<Publication[]> {
  if (options.accept) checkedAuthority(options.accept);
  const before = await chain.readAll();
  const byId = new Map(production.indices.map((each) => [each.index.id, each]));
  async function publishTo(target: Target): Promise<Publication[]> {
    const publications: Publication[] = [];
    for (const each of indices) {
      const errors = await ungatedErrors(target, each[0].index, production, options);
      const admit = (index: string): void => {
        options.admit?.(index);
        refuseErrors(errors.map((error) => ({ ...error, index })));
      };
      const pending = await pendingOf(before, each[0].index.id);
      // No other index concerns it, and there may be thousands.
      const own = { ...production, indices: each[1].map((id) => byId.get(id)!) };
      const publication = await publishIndex(target, each, own, { ...options, admit, pending });
      if (!options.dryRun) await recordStoppage(chain, publication);
      publications.push(publication);
    }
    return publications;
  }
  if (!options.dryRun) return publishTo(chain);
  // A dry run is the real one in a transaction that is rolled back, so that dependents see the new levels.
  const within = (writer: Writer): Target => ({
    read: () => Promise.resolve(writer),
    write: (work) => work(writer),
  });
  return chain.write((writer) => publishTo(within(writer)), "rollback");
}

/** The errors in the data on days that no gate will look at: those that are published, and those of a backtest. */
async function ungatedErrors(
  target: Target,
  index: Index,
  { findings = [], inputs }: Production,
  { limit = Infinity, to = Math.min(limit, dataEnd(index, inputs.market)), gates }: PublishOptions,
): Promise<Finding[]> {
  const errors = findings.filter(({ severity }) => severity === "error");
  if (errors.length === 0) return [];
  const position = gates ? await new History(await target.read(), index.id).position() : undefined;
  const { backtestTo, day: last = to } = position?.checkpoint ?? {};
  return errors.filter(({ day = -Infinity }) => day <= (backtestTo ? parseDay(backtestTo) : last));
}
