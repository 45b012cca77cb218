import type { Finding } from "@indexwright/core/host";

/** Where a project's words go. It never prints. */
export interface Listener {
  /** `share` is the part of the work that is done, from 0 to 1. */
  readonly onProgress?: (share: number, label: string) => void;
  /** The data's warnings, before anything is calculated. `grids` has the grid of each index that is a variant. */
  readonly onFindings?: (findings: readonly Finding[], grids: ReadonlyMap<string, string>) => void;
  /** Any other warning, such as a wait for a lock. */
  readonly onWarning?: (message: string) => void;
  /** A step of the work that is worth a line in a log. */
  readonly onInfo?: (message: string) => void;
}

/** Paths are relative to the working folder. */
export interface ProjectOptions extends Listener {
  /** The dataset's folder, in place of the config's. */
  readonly data?: string;
  /** An SQLite file or a `postgres://` URL, in place of the config's. */
  readonly ledger?: string;
  /** The folder of a package whose dependencies serve as plugins where the config's folder has none of that name. */
  readonly host?: string;
  /** Runs the ledger's own code, with your rights, for days that the installed code does not reproduce. */
  readonly storedCode?: boolean;
}

/** In place of the config's. */
export interface OutputOptions {
  /** The folder to write to. */
  readonly out?: string;
  /** The last day, as YYYY-MM-DD. */
  readonly to?: string;
}
