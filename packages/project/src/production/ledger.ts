import { dirname, resolve } from "node:path";
import { IndexwrightError } from "@indexwright/core";
import { type IndexLoader, isLedgerUrl, Ledger } from "@indexwright/ledger";
import type { Config } from "../config/config.js";
import type { Listener, OutputOptions, ProjectOptions } from "../options.js";
import { hostIn, type PluginHome } from "../plugins/packages.js";
import { ANSWER_LIMIT, LOCK_LIMIT, secondsIn } from "./limits.js";
import { type IndexSource, loaderIn } from "./source.js";

/** A ledger, and where the plugins of its indices are. */
export interface Site extends PluginHome {
  readonly location: string;
  readonly load: IndexLoader<IndexSource>;
  readonly listener: Listener;
  readonly config?: Config;
}

/** The last entry, whose hash vouches for all before it. */
export interface LedgerHead {
  /** The ledger's location, without any password. */
  readonly name: string;
  readonly entry: number;
  readonly hash: string;
}

function locate(location: string, folder: string): string {
  // An unset shell variable must not start a second ledger somewhere else.
  if (location.trim() === "")
    throw new IndexwrightError("config", "The ledger's name is empty.", "Give a file or a URL.");
  return isLedgerUrl(location) ? location : resolve(folder, location);
}

/** Without a config, the options name the ledger, and plugins are looked for beside it. */
export function siteOf(config: Config | undefined, options: ProjectOptions): Site {
  const { ledger } = options;
  const location = ledger === undefined ? locate(config!.ledger, config!.folder) : locate(ledger, ".");
  const folder = config?.folder ?? (isLedgerUrl(location) ? resolve() : dirname(location));
  const home = { folder, host: config?.host ?? hostIn(options.host) };
  return { ...home, location, load: loaderIn(home, options.storedCode), listener: options, config };
}

export function outOf({ config }: Site, { out }: OutputOptions): string {
  return resolve(out ?? config?.out ?? "out");
}

export async function openLedger({ location, listener }: Site, create = false): Promise<Ledger> {
  return Ledger.open(location, {
    create,
    lockSeconds: secondsIn(LOCK_LIMIT),
    answerSeconds: secondsIn(ANSWER_LIMIT),
    onWait: (name, seconds) =>
      listener.onWarning?.(
        `Another session holds a lock on the ledger ${name}. Waiting for up to ${seconds} s (${LOCK_LIMIT}).`,
      ),
  });
}

export async function withLedger<Result>(
  site: Site,
  work: (ledger: Ledger) => Promise<Result>,
  create = false,
): Promise<Result> {
  const ledger = await openLedger(site, create);
  try {
    return await work(ledger);
  } finally {
    await ledger.close();
  }
}

/** Undefined if there is no ledger yet. */
export async function openIfThere(site: Site): Promise<Ledger | undefined> {
  try {
    return await openLedger(site);
  } catch (error) {
    if (error instanceof IndexwrightError && error.problem.startsWith("There is no ledger")) return undefined;
    throw error;
  }
}

export async function headOf(ledger: Ledger): Promise<LedgerHead> {
  return { name: ledger.name, ...(await ledger.head()) };
}
