import { createHash } from "node:crypto";
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { IndexwrightError } from "@indexwright/core";
import { similarName } from "@indexwright/core/host";
import { entryOf } from "./entry.js";
import {
  bundledPlugins,
  CORE,
  findPackage,
  type Package,
  type PackageVersion,
  type PluginHome,
  readPackage,
  upFrom,
} from "./packages.js";

/** Where a plugin's code is. */
export interface PluginSource extends PackageVersion {
  readonly file: string;
  /** Absent for a file on its own. */
  readonly package?: Package;
}

function fault(specifier: string, problem: string, remedy: string): IndexwrightError {
  return new IndexwrightError("plugin", `The plugin ${specifier} ${problem}`, remedy);
}

/** Code without a version is told apart by its content. */
function sourceAt(file: string, owner?: Package): PluginSource {
  const hash = (): string => createHash("sha256").update(readFileSync(file)).digest("hex").slice(0, 12);
  return {
    file,
    package: owner,
    name: owner?.name || basename(file),
    version: owner?.version || `0.0.0+${hash()}`,
  };
}

function inPackage(specifier: string, owner: Package, subpath = "."): PluginSource {
  const entry = entryOf(owner, subpath);
  if (entry === undefined) {
    const remedy = "Check the exports in its package.json.";
    throw fault(specifier, `does not export "${subpath}" for import.`, remedy);
  }
  const file = [entry, `${entry}.js`, join(entry, "index.js")].find((each) =>
    statSync(each, { throwIfNoEntry: false })?.isFile(),
  );
  if (file !== undefined) return sourceAt(file, owner);
  const problem = `is not built: it has no file ${relative(owner.folder, entry)}.`;
  throw fault(specifier, problem, `Run "npm run build" in ${owner.folder}.`);
}

/** The nearest package, unless that is some other project which merely has the file in its folder. */
function ownerOf(file: string): Package | undefined {
  const folder = [...upFrom(dirname(file))].find((above) => existsSync(join(above, "package.json")));
  const owner = folder === undefined ? undefined : readPackage(folder);
  return owner?.peerDependencies?.[CORE.name] === undefined ? undefined : owner;
}

function byPath(specifier: string, folder: string): PluginSource {
  const given = resolve(folder, specifier);
  if (!existsSync(given)) {
    throw fault(specifier, `is not found: there is no ${given}.`, "A path is relative to the config.");
  }
  const path = realpathSync(given);
  if (statSync(path).isDirectory()) {
    return inPackage(specifier, readPackage(path) ?? { name: basename(path), version: "", folder: path });
  }
  if (!/\.[cm]?ts$/.test(path)) return sourceAt(path, ownerOf(path));
  throw fault(
    specifier,
    "is TypeScript source.",
    "Build it, and name its package's folder or the built file.",
  );
}

function byName(specifier: string, { folder, host }: PluginHome): PluginSource {
  const parts = specifier.split("/");
  const name = parts.splice(0, specifier.startsWith("@") ? 2 : 1).join("/");
  const owner = findPackage(name, folder) ?? findPackage(name, host.folder);
  if (owner) return inPackage(specifier, owner, [".", ...parts].join("/"));
  const lastWord = (of: string): string => of.split(/[/-]/).at(-1)!;
  const bundled = new Map(bundledPlugins(host).map((each) => [lastWord(each), each]));
  const similar = bundled.get(similarName(lastWord(name), bundled.keys()) ?? "");
  const remedy = existsSync(resolve(folder, specifier))
    ? `For the path of that name, write ./${specifier}.`
    : `Install it there, or correct the name.${similar ? ` The nearest bundled plugin is ${similar}.` : ""}`;
  throw fault(specifier, `is not installed in ${folder}.`, remedy);
}

export function isPath(specifier: string): boolean {
  return /^\.\.?([\\/]|$)/.test(specifier) || isAbsolute(specifier);
}

/** Finds a package by name, or a package or file by path. */
export function locatePlugin(specifier: string, home: PluginHome): PluginSource {
  return isPath(specifier) ? byPath(specifier, home.folder) : byName(specifier, home);
}
