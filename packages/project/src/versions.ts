// The versions in use, by package, as ledgers, reports and jobs state them.

import { STAGES } from "./config/schema.js";
import type { IndexManifest } from "./indices/manifest.js";
import { CORE, type PackageVersion } from "./plugins/packages.js";
import { sharedPackages } from "./plugins/share-core.js";

type Versions = Record<string, string>;

function byName(packages: readonly PackageVersion[]): Versions {
  return Object.fromEntries(packages.map(({ name, version }) => [name, version]));
}

export function softwareVersions(host: PackageVersion): Versions {
  return byName([host, CORE]);
}

/** Of an index's own plugin, and of those that replace its stages or take over, for people to read. */
export function pluginVersions(manifest: IndexManifest): Versions {
  const versions = byName([manifest]);
  for (const stage of STAGES) {
    const { name, version } = manifest[stage] ?? manifest;
    versions[(versions[name] ?? version) === version ? name : `${name} (${stage})`] = version;
  }
  for (const { from, name, version } of manifest.changes ?? [])
    if (version !== undefined) versions[`${name} (from ${from})`] = version;
  return versions;
}

/** Of the engine, and of the plugins that an index begins with. */
export function methodVersions(manifest: IndexManifest): Versions {
  return byName([...sharedPackages(), manifest, ...STAGES.flatMap((stage) => manifest[stage] ?? [])]);
}
