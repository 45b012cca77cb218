// The versions in use, by package, as ledgers, reports and jobs state them.

import { STAGES } from "./config/schema.js";
import type { IndexManifest } from "./indices/manifest.js";
import { CORE, type PackageVersion } from "./plugins/packages.js";

type Versions = Record<string, string>;

function byName(packages: readonly PackageVersion[]): Versions {
  return Object.fromEntries(packages.map(({ name, version }) => [name, version]));
}

export function softwareVersions(host: PackageVersion): Versions {
  return byName([host, CORE]);
}

/** Of an index's own plugin, and of those that replace its stages. */
export function pluginVersions(manifest: IndexManifest): Versions {
  return byName([manifest, ...STAGES.flatMap((stage) => manifest[stage] ?? [])]);
}

/** Of all the code that an index's levels depend on. */
export function methodVersions(manifest: IndexManifest): Versions {
  return { ...byName([CORE]), ...pluginVersions(manifest) };
}
