import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { IndexwrightError } from "@indexwright/core";

export interface PackageVersion {
  readonly name: string;
  readonly version: string;
}

/** A package.json, with the folder that it is in. */
export interface Package extends PackageVersion {
  readonly folder: string;
  readonly main?: string;
  readonly exports?: unknown;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

export function readPackage(folder: string): Package | undefined {
  const file = join(folder, "package.json");
  if (!existsSync(file)) return undefined;
  const text = readFileSync(file, "utf8").replace(/^\ufeff/, "");
  try {
    return { name: "", version: "", ...(JSON.parse(text) as object), folder: realpathSync(folder) };
  } catch (error) {
    throw new IndexwrightError("plugin", `${(error as Error).message}.`, "Correct the JSON.", { file });
  }
}

/** A folder and those above it, nearest first. */
export function* upFrom(folder: string): Generator<string> {
  yield folder;
  if (dirname(folder) !== folder) yield* upFrom(dirname(folder));
}

/** The package that an import of `name` from `folder` would find. */
export function findPackage(name: string, folder: string): Package | undefined {
  for (const above of upFrom(folder)) {
    const found = readPackage(join(above, "node_modules", name));
    if (found) return found;
  }
  return undefined;
}

export const PROJECT: Package = readPackage(fileURLToPath(new URL("../..", import.meta.url)))!;
export const CORE: Package = findPackage("@indexwright/core", PROJECT.folder)!;

/** Where plugins are looked for: from `folder`, and then among those that come with the `host`. */
export interface PluginHome {
  readonly folder: string;
  readonly host: Package;
}

/** The package in a folder. By default the command's if that is installed, so that a program finds what it finds. */
export function hostIn(folder?: string): Package {
  return (
    (folder === undefined ? findPackage("@indexwright/runner", PROJECT.folder) : readPackage(folder)) ??
    PROJECT
  );
}

/** The index packages that come with a host. */
export function bundledPlugins({ dependencies = {} }: Package): string[] {
  return Object.keys(dependencies).filter((name) => name.startsWith("@indexwright/index-"));
}
