import {
  configureIndex,
  type Index,
  type IndexConfig,
  type OpeningState,
  parseDay,
  type PluginUse,
  type ReadSeries,
} from "@indexwright/core";
import { linked } from "@indexwright/core/host";
import type { Config } from "../config/config.js";
import type { SingleEntry } from "../config/grid.js";
import { type Stage, STAGES, stageUse } from "../config/schema.js";
import { type LoadedPlugin, loadPlugin } from "../plugins/load.js";
import type { PluginHome } from "../plugins/packages.js";
import { readOpeningState } from "./opening-state.js";

/** An index as plain JSON, from which `loadIndex` makes it again in any thread or process. */
export interface IndexEntry extends Omit<SingleEntry, "openingState" | "benchmark"> {
  /** The opening state, with its files read. */
  readonly opening?: OpeningState;
  /** Set if the config leaves this index out: the id of the one that depends on it. */
  readonly neededBy?: string;
  /** What the other indices tell of the series that it reads. */
  readonly reads?: readonly ReadSeries[];
}

export interface ProjectIndex {
  readonly entry: IndexEntry;
  readonly index: Index;
  /** Where its plugin comes from, and those of its replaced stages. */
  readonly packages: { readonly plugin: LoadedPlugin } & Partial<Readonly<Record<Stage, LoadedPlugin>>>;
  /** The plugins that take over, by the dates of their changes. */
  readonly successors: ReadonlyMap<string, LoadedPlugin>;
}

/** Each of an index's plugins by its role: `plugin`, a stage's name, or the date on which it takes over. */
export function pluginsOf({ packages, successors }: ProjectIndex): [role: string, LoadedPlugin][] {
  return [...Object.entries(packages), ...successors];
}

/** Loads an entry's plugins, and configures its index. */
export function loadIndex(entry: IndexEntry, home: PluginHome): Promise<ProjectIndex> {
  return indexFrom(entry, (specifier) => loadPlugin(specifier, home));
}

export async function indexFrom(
  entry: IndexEntry,
  load: (specifier: string, role: string) => Promise<LoadedPlugin>,
): Promise<ProjectIndex> {
  const own = await load(entry.plugin, "plugin");
  const packages: Partial<Record<Stage, LoadedPlugin>> = {};
  const stages: Partial<Record<Stage, PluginUse>> = {};
  for (const stage of STAGES.filter((name) => entry[name] !== undefined)) {
    const { plugin, params } = stageUse(entry[stage]!);
    packages[stage] = await load(plugin, stage);
    stages[stage] = { plugin: packages[stage].plugin, params };
  }
  const successors = new Map<string, LoadedPlugin>();
  for (const { from, plugin } of entry.changes ?? [])
    if (plugin !== undefined) successors.set(from, await load(plugin, from));
  const config: IndexConfig = {
    plugin: own.plugin,
    id: entry.id,
    params: entry.params,
    start: entry.start === undefined ? undefined : parseDay(entry.start),
    changes: entry.changes?.map(({ from, params }) => ({
      from: parseDay(from),
      plugin: successors.get(from)?.plugin,
      params,
    })),
    opening: entry.opening,
    ...stages,
  };
  return {
    entry,
    index: linked(configureIndex(config), entry.reads ?? []),
    packages: { plugin: own, ...packages },
    successors,
  };
}

/** The indices that a config lists, in its order. It reads nothing of the dataset. */
export async function loadIndices(config: Config): Promise<ProjectIndex[]> {
  const indices: ProjectIndex[] = [];
  for (const { openingState, ...entry } of config.indices) {
    // It is no part of the method, so a ledger must not record it.
    delete entry.benchmark;
    const loaded = await loadIndex(entry, config);
    const opening = openingState && (await readOpeningState(openingState, loaded.index, config));
    indices.push(opening ? await loadIndex({ ...entry, opening }, config) : loaded);
  }
  return indices;
}
