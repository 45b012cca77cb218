import type { IndexLoader, VersionedIndex } from "@indexwright/ledger";
import { type IndexEntry, loadIndex, type ProjectIndex } from "../indices/indices.js";
import { describeIndex, type IndexManifest } from "../indices/manifest.js";
import type { PluginHome } from "../plugins/packages.js";
import { methodVersions } from "../versions.js";

/** What is recorded with each method. Ledgers hold this shape, so a field may only be added. */
export interface IndexSource {
  /** Enough to load the index again without its config. */
  readonly entry: IndexEntry;
  readonly manifest: IndexManifest;
  /** Set if the config says that the data is invented. */
  readonly invented?: boolean;
}

export function versioned(loaded: ProjectIndex, invented = false): VersionedIndex<IndexSource> {
  const manifest = describeIndex(loaded);
  return {
    index: loaded.index,
    versions: methodVersions(manifest),
    source: { entry: loaded.entry, manifest, ...(invented && { invented }) },
  };
}

/** Loads recorded indices with the plugins that are installed. */
export function loaderIn(home: PluginHome): IndexLoader<IndexSource> {
  return async ({ entry, invented }) => versioned(await loadIndex(entry, home), invented);
}
