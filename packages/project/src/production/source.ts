import { IndexwrightError } from "@indexwright/core";
import type { IndexLoader, PluginCode, VersionedIndex } from "@indexwright/ledger";
import { codeOf } from "../code/bundle.js";
import { type IndexEntry, indexFrom, loadIndex, pluginsOf, type ProjectIndex } from "../indices/indices.js";
import { describeIndex, type IndexManifest } from "../indices/manifest.js";
import type { LoadedPlugin } from "../plugins/load.js";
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

/** One for all the indices of a plugin, so that the ledger hashes it once. */
const codes = new WeakMap<LoadedPlugin, PluginCode>();

function pluginCode(plugin: LoadedPlugin): PluginCode {
  const { name, version } = plugin;
  if (!codes.has(plugin)) codes.set(plugin, { name, version, content: codeOf(plugin) });
  return codes.get(plugin)!;
}

export function versioned(loaded: ProjectIndex, invented = false): VersionedIndex<IndexSource> {
  const manifest = describeIndex(loaded);
  const code = pluginsOf(loaded).map(([role, each]) => [role, pluginCode(each)] as const);
  const reasons = loaded.entry.changes?.flatMap(({ from, reason }) =>
    reason ? [[from, reason] as const] : [],
  );
  return {
    index: loaded.index,
    ...(reasons?.length && { reasons: Object.fromEntries(reasons) }),
    versions: methodVersions(manifest),
    code: Object.fromEntries(code),
    source: { entry: loaded.entry, manifest, ...(invented && { invented }) },
  };
}

/** Loads recorded indices with the plugins that are installed and, if that is allowed, with those that are stored. */
export function loaderIn(home: PluginHome, storedCode = false): IndexLoader<IndexSource> {
  const installed: IndexLoader<IndexSource> = async ({ entry, invented }) =>
    versioned(await loadIndex(entry, home), invented);
  const stored: IndexLoader<IndexSource>["stored"] = async ({ entry, invented }, code) => {
    const { loadStoredPlugin } = await import("../code/unpack.js");
    const load = (specifier: string, role: string): Promise<LoadedPlugin> => {
      if (code[role]) return loadStoredPlugin(code[role]);
      throw new IndexwrightError("plugin", `The ledger does not store the plugin ${specifier}.`, "");
    };
    return versioned(await indexFrom(entry, load), invented);
  };
  return storedCode ? Object.assign(installed, { stored }) : installed;
}
