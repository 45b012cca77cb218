import { IndexwrightError } from "@indexwright/core";
import { didYouMean } from "@indexwright/core/host";
import { type Config, type ProjectFlags, readConfig } from "../config/config.js";
import { configIn } from "../config/file.js";
import { loadPlugin } from "../plugins/load.js";
import { bundledPlugins, type PluginHome } from "../plugins/packages.js";
import { loadIndex, type ProjectIndex } from "./indices.js";

/** For commands that also work without a config: the one that the call names, or else any in the working folder. */
export async function readOptionalConfig(flags: ProjectFlags): Promise<Config | undefined> {
  return (flags.config ?? configIn(".")) === undefined ? undefined : readConfig(flags);
}

/** The indices that come with the host, with their defaults, and examples for parameters that have none. */
export function loadBundled(home: PluginHome): Promise<ProjectIndex[]> {
  const load = async (plugin: string): Promise<ProjectIndex> =>
    loadIndex({ plugin, params: (await loadPlugin(plugin, home)).plugin.example }, home);
  return Promise.all(bundledPlugins(home.host).map(load));
}

/** The index with this id, or else the one with a series of this name. */
export function findIndex(name: string, indices: readonly ProjectIndex[]): ProjectIndex | undefined {
  return (
    indices.find(({ index }) => index.id === name) ??
    indices.find(({ index }) => index.series.some((series) => series.name === name))
  );
}

export function unknownIndex(name: string, indices: readonly ProjectIndex[]): IndexwrightError {
  const ids = [...new Set(indices.map(({ index }) => index.id))];
  return new IndexwrightError("config", `There is no index ${name}.`, didYouMean(name, ids));
}
