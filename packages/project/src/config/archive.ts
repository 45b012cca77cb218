import type { ProjectOptions } from "../options.js";
import { type Config, readArchiveConfig } from "./config.js";
import { configIn } from "./file.js";

/** The config for work on a ledger. Given the option `ledger`, there need be none. */
export async function archiveConfig(
  path: string | undefined,
  { ledger, data, host }: ProjectOptions,
  read: typeof readArchiveConfig = readArchiveConfig,
): Promise<Config | undefined> {
  const hasConfig = ledger === undefined || (path ?? configIn(".")) !== undefined;
  return hasConfig ? read({ config: path ?? ".", data, host }) : undefined;
}
