import { dirname, resolve } from "node:path";
import { IndexwrightError } from "@indexwright/core";
import { type IndexLoader, isLedgerUrl, Ledger } from "@indexwright/ledger";
import { type Config, type ProjectFlags, readConfig } from "../project/config.js";
import { configIn } from "../project/config/file.js";
import { warn } from "../terminal/warnings.js";
import { ANSWER_LIMIT, LOCK_LIMIT, secondsIn } from "./limits.js";
import { type IndexSource, loaderIn } from "./source.js";

export interface LedgerFlags extends ProjectFlags {
  readonly ledger?: string;
}

/** A config, after making sure that no message about it can quote a password. */
export function readLedgerConfig(flags: LedgerFlags): Promise<Config> {
  if (!isLedgerUrl(flags.config ?? "")) return readConfig(flags);
  throw new IndexwrightError("config", "A URL is in the place of the config.", "Put --ledger before it.");
}

function locate(location: string, folder: string): string {
  // An unset shell variable must not start a second ledger somewhere else.
  if (location.trim() === "")
    throw new IndexwrightError("config", "The ledger's name is empty.", "Give a file or a URL.");
  return isLedgerUrl(location) ? location : resolve(folder, location);
}

/** A flag's path is relative to the working folder, and the config's to the config. */
export function ledgerLocation(flags: LedgerFlags, config: Config): string {
  return flags.ledger === undefined ? locate(config.ledger, config.folder) : locate(flags.ledger, ".");
}

export async function openLedger(location: string, create: boolean): Promise<Ledger> {
  return Ledger.open(location, {
    create,
    lockSeconds: secondsIn(LOCK_LIMIT),
    answerSeconds: secondsIn(ANSWER_LIMIT),
    onWait: (name, seconds) =>
      warn(
        `Another session holds a lock on the ledger ${name}. Waiting for up to ${seconds} s (${LOCK_LIMIT}).`,
      ),
  });
}

export async function withLedger<Result>(
  location: string,
  create: boolean,
  work: (ledger: Ledger) => Promise<Result>,
): Promise<Result> {
  const ledger = await openLedger(location, create);
  try {
    return await work(ledger);
  } finally {
    await ledger.close();
  }
}

export interface Archive {
  readonly location: string;
  readonly load: IndexLoader<IndexSource>;
  readonly out: string;
  readonly config?: Config;
}

/** For the commands that need only the ledger. Given --ledger, they do without a config. */
export async function findArchive(flags: LedgerFlags): Promise<Archive> {
  if (flags.ledger === undefined || flags.config !== undefined || configIn(".") !== undefined) {
    const config = await readLedgerConfig(flags);
    return {
      location: ledgerLocation(flags, config),
      load: loaderIn(config.folder),
      out: config.out,
      config,
    };
  }
  const location = locate(flags.ledger, ".");
  const folder = isLedgerUrl(location) ? resolve() : dirname(location);
  return { location, load: loaderIn(folder), out: resolve(flags.out ?? "out") };
}
