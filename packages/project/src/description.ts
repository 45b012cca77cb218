import { resolve } from "node:path";
import { type Needs, type Series, type Terms, z } from "@indexwright/core";
import type { ProjectOptions } from "./options.js";
import { hostIn } from "./plugins/packages.js";
import type { ProjectIndex } from "./indices/indices.js";
import { loadBundled, readOptionalConfig } from "./indices/lookup.js";
import { describeIndex, type IndexManifest } from "./indices/manifest.js";
import { loadWithUnderlyings } from "./data/underlyings.js";

/** An index as `plugins` shows it: its part of the manifest, with its terms and needs. */
export interface PluginDescription extends Omit<IndexManifest, "series">, Pick<Terms, "base" | "launch"> {
  readonly title: string;
  /** The range of core that the plugin works with. */
  readonly core: string;
  readonly neededBy?: string;
  readonly series: readonly Series[];
  /** Every parameter, also one that has no value. */
  readonly parameters: readonly {
    readonly name: string;
    readonly isSet: boolean;
    /** It has no default. */
    readonly isRequired?: true;
    readonly description?: string;
  }[];
  readonly needs: Omit<Required<Needs>, "tables"> & { readonly tables: readonly string[] };
}

function describePlugin(loaded: ProjectIndex): PluginDescription {
  const { config, terms, series, needs, pluginTables } = loaded.index;
  const { properties = {}, required = [] } = z.toJSONSchema(config.plugin.params, {
    io: "input",
    unrepresentable: "any",
  });
  const tables = [...needs.tables, ...pluginTables].map((table) =>
    typeof table === "string" ? table : table.name,
  );
  return {
    ...describeIndex(loaded),
    title: config.plugin.name,
    core: config.plugin.core,
    neededBy: loaded.entry.neededBy,
    base: terms.base,
    launch: terms.launch,
    series,
    parameters: Object.entries(properties).map(([name, property]) => ({
      name,
      isSet: config.params !== config.plugin.example && name in (config.params ?? {}),
      ...(required.includes(name) && { isRequired: true as const }),
      description: typeof property === "object" ? property.description : undefined,
    })),
    needs: { ...needs, tables: [...new Set(tables)] },
  };
}

/** The indices of a config, by default of any in the working folder, or else the bundled ones. */
export async function listPlugins(
  path?: string,
  { host }: ProjectOptions = {},
): Promise<PluginDescription[]> {
  const config = await readOptionalConfig({ config: path, host });
  const loading = config?.indices.length
    ? loadWithUnderlyings(config)
    : loadBundled({ folder: resolve(), host: hostIn(host) });
  return (await loading).map(describePlugin);
}
