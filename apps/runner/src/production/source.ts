import type { IndexLoader, VersionedIndex } from "@indexwright/ledger";
import { type IndexEntry, loadIndex, type ProjectIndex } from "../project/indices.js";
import { CORE } from "../project/plugins/packages.js";
import { describeIndex, type IndexManifest } from "../results/manifest.js";

/** What the runner records with each method. Ledgers hold this shape, so a field may only be added. */
export interface IndexSource {
  /** Enough to load the index again without its config. */
  readonly entry: IndexEntry;
  readonly manifest: IndexManifest;
  /** Set if the config says that the data is invented. */
  readonly invented?: boolean;
}

export function versioned(loaded: ProjectIndex, invented = false): VersionedIndex<IndexSource> {
  const packages = [CORE, ...Object.values(loaded.packages)];
  return {
    index: loaded.index,
    versions: Object.fromEntries(packages.map(({ name, version }) => [name, version])),
    source: { entry: loaded.entry, manifest: describeIndex(loaded), ...(invented && { invented }) },
  };
}

/** Loads recorded indices with the plugins that are installed in a folder. */
export function loaderIn(folder: string): IndexLoader<IndexSource> {
  return async ({ entry, invented }) => versioned(await loadIndex(entry, folder), invented);
}
