import { STAGES } from "../project/config/schema.js";
import { CORE, type PackageVersion, RUNNER } from "../project/plugins/packages.js";
import type { IndexManifest } from "../results/manifest.js";

function byName(packages: readonly PackageVersion[]): Record<string, string> {
  return Object.fromEntries(packages.map(({ name, version }) => [name, version]));
}

export const SOFTWARE: Readonly<Record<string, string>> = byName([RUNNER, CORE]);

/** Of an index's own plugin, and of those that replace its stages. */
export function pluginVersions(manifest: IndexManifest): Record<string, string> {
  return byName([manifest, ...STAGES.flatMap((stage) => manifest[stage] ?? [])]);
}
