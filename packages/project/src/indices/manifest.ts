import { compareText, type Day, formatDay, type PluginUse } from "@indexwright/core";
import type { DatasetInput } from "@indexwright/market-data";
import { STAGES } from "../config/schema.js";
import { CORE, type PackageVersion } from "../plugins/packages.js";
import type { ProjectIndex } from "./indices.js";

export interface StageManifest extends PackageVersion {
  /** The plugin's own id. */
  readonly plugin: string;
  /** With the defaults filled in. */
  readonly params: unknown;
}

/** An index's method: all that its levels depend on, besides the data. */
export interface IndexManifest extends StageManifest {
  readonly id: string;
  readonly series: readonly string[];
  readonly start?: string;
  readonly openingState?: unknown;
  /** One that names a plugin has its id, package and version. */
  readonly changes?: readonly ({
    readonly from: string;
    readonly params: unknown;
  } & Partial<StageManifest>)[];
  readonly selector?: StageManifest;
  readonly weighter?: StageManifest;
  readonly maintainer?: StageManifest;
  readonly calculator?: StageManifest;
  readonly disclosures: readonly string[];
}

function describeUse({ plugin, params = {} }: PluginUse, { name, version }: PackageVersion): StageManifest {
  return { plugin: plugin.id, name, version, params: plugin.params.parse(params) };
}

export function describeIndex({ index, packages, successors }: ProjectIndex): IndexManifest {
  const { id, config, series, methods, terms } = index;
  const changes = methods.slice(1).map(({ from, params }) => {
    const next = successors.get(formatDay(from));
    const named = next && { plugin: next.plugin.id, name: next.name, version: next.version };
    return { from: formatDay(from), ...named, params };
  });
  const replaced = STAGES.flatMap((stage) =>
    config[stage] ? [[stage, describeUse(config[stage], packages[stage]!)] as const] : [],
  );
  const { day, ...opening } = config.opening ?? {};
  return {
    id,
    series: series.map(({ name }) => name),
    ...describeUse(config, packages.plugin),
    ...(config.start !== undefined && { start: formatDay(config.start) }),
    ...(day !== undefined && { openingState: { date: formatDay(day), ...opening } }),
    ...(changes.length > 0 && { changes }),
    ...Object.fromEntries(replaced),
    disclosures: terms.disclosures ?? [],
  };
}

interface Run {
  readonly host: PackageVersion;
  readonly to: Day;
  /** Whether the config says that the data is invented. */
  readonly invented: boolean;
  readonly indices: readonly IndexManifest[];
  readonly inputs: readonly DatasetInput[];
}

/** The text of manifest.json. It has no time and no absolute path, so the same inputs give the same bytes. */
export function manifestText({ host, to, invented, indices, inputs }: Run): string {
  const manifest = {
    format: 1,
    runner: host.version,
    core: CORE.version,
    to: formatDay(to),
    ...(invented && { invented }),
    indices,
    inputs: inputs.toSorted((a, b) => compareText(a.file, b.file)),
  };
  return `${JSON.stringify(manifest, undefined, 2)}\n`;
}
