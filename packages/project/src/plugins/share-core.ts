import module from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { initialize, resolve, type SharedPackages } from "./core-hooks.js";
import { CORE, findPackage, type Package } from "./packages.js";

/** A second copy would bring its own classes, whose errors, calendars and decimals the engine would not know. */
export const SHARED: readonly string[] = [
  CORE.name,
  "@indexwright/calendars",
  "@indexwright/corporate-actions",
];

/** Our copies of them. */
export function sharedPackages(): Package[] {
  return SHARED.map((name) => (name === CORE.name ? CORE : findPackage(name, CORE.folder)!));
}

let registered = false;

function findsOurCopy({ folder, dependencies, peerDependencies }: Package): boolean {
  const declared = { ...dependencies, ...peerDependencies };
  return SHARED.every((name) => {
    const theirs = findPackage(name, folder);
    if (!theirs) return name !== CORE.name && !(name in declared);
    return theirs.folder === (name === CORE.name ? CORE : findPackage(name, CORE.folder))?.folder;
  });
}

/** Makes a plugin import our copy of core. The hook can cost a thread, so it is set only when needed. */
export function shareCoreWith(plugin: Package | undefined): void {
  if (registered || (plugin && findsOurCopy(plugin))) return;
  const parentURL = pathToFileURL(join(CORE.folder, "package.json")).href;
  const data: SharedPackages = { names: SHARED, parentURL };
  // Node 26 deprecates `register`. Its successor is missing from Node 20, and not yet settled in those between.
  if (parseInt(process.versions.node) >= 26) {
    void initialize(data);
    (module as unknown as { registerHooks(hooks: object): void }).registerHooks({ resolve });
  } else {
    module.register("./core-hooks.js", import.meta.url, { data });
  }
  registered = true;
}
