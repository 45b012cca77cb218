import { readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { basename, dirname, extname, join, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { remember } from "@indexwright/core/host";
import { resolve as resolveImport } from "import-meta-resolve";
import type { PluginSource } from "../plugins/locate.js";
import { findPackage, upFrom } from "../plugins/packages.js";
import { SHARED } from "../plugins/share-core.js";
import { type References, referencesIn } from "./references.js";

/** The files of one package that a plugin loads. */
export interface Part {
  readonly folder: string;
  /** By absolute path. */
  readonly files: Map<string, Buffer>;
  /** The packages that they import, by the name that they use. */
  readonly imports: Map<string, Part>;
}

export const SCRIPT: RegExp = /\.[cm]?js$/;

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    // Any text of a script is tried, and most are no paths.
    return false;
  }
}

/** Undefined for one that is not there, as an optional dependency may not be. */
function targetOf(specifier: string, file: string, isRequired: boolean): string | undefined {
  try {
    if (isRequired) return createRequire(file).resolve(specifier);
    const parent = pathToFileURL(file).href;
    return fileURLToPath(
      specifier.startsWith(".") ? new URL(specifier, parent) : resolveImport(specifier, parent),
    );
  } catch {
    return undefined;
  }
}

/** A hidden file is likelier to hold a password than a rule. */
const isShown = (path: string): boolean => !basename(path).startsWith(".");

/** What a folder has, by name. Nothing if it is no folder. */
function entriesOf(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => isShown(name) && name !== "node_modules");
    return names.sort().map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** The files that a script names without importing them, and those that a path which it puts together can lead to. */
function filesNamed({ paths, prefixes, folders, lists }: References, folder: string): string[] {
  const endings = paths.map((path) => extname(`x${path}`)).filter(Boolean);
  const names = paths.map((path) => basename(path));
  const isNamed = (path: string): boolean => names.includes(basename(path)) || names.includes(extname(path));
  const mayLoad = (path: string): boolean => SCRIPT.test(path) || isNamed(path);
  // The plugin's own folder may be the project's, with a ledger and the data in it.
  const isAround = (within: string): boolean => `${folder}${sep}`.startsWith(join(within, sep));
  const andBelow = (path: string): string[] => [path, ...entriesOf(path).filter(mayLoad)];

  const matching = prefixes
    .filter((prefix) => /^\.{0,2}\/./.test(`${prefix}x`))
    .flatMap((prefix) => {
      const sample = join(folder, `${prefix}x`);
      const within = dirname(sample);
      const found = entriesOf(within).filter((path) => path.startsWith(sample.slice(0, -1)));
      return isAround(within)
        ? found.filter((path) => SCRIPT.test(path) || endings.includes(extname(path)))
        : found.flatMap(andBelow);
    });
  const inFolders = folders
    .map((name) => join(folder, name))
    .flatMap((within) =>
      isAround(within)
        ? entriesOf(within).filter(isNamed)
        : entriesOf(within).flatMap((path) => andBelow(path).filter((each) => lists || mayLoad(each))),
    );
  return [...paths.map((path) => join(folder, path)).filter(isShown), ...matching, ...inFolders];
}

/** The package.json that says how a file is read, and how its package is imported. */
export function manifestOf(file: string): string | undefined {
  for (const folder of upFrom(dirname(file)))
    if (isFile(join(folder, "package.json"))) return join(folder, "package.json");
  return undefined;
}

/**
 * Every file that a plugin loads, but for the packages that it shares with the engine. Its own part comes first.
 * It is read off the scripts' text, so that it is the same in every process, whichever branches that has run.
 */
export function trace({ file, package: owner }: PluginSource): Part[] {
  const parts = new Map<string, Part>();
  const partIn = (folder: string): Part =>
    remember(parts, folder, () => ({ folder, files: new Map(), imports: new Map() }));

  function follow(specifier: string, from: string, part: Part, isRequired: boolean): void {
    const name = /^(@[^/]+\/)?[^./#][^/]*/.exec(specifier)?.[0];
    if (isBuiltin(specifier) || SHARED.includes(name ?? "")) return;
    const target = targetOf(specifier, from, isRequired);
    if (target === undefined) return;
    const folder = name === undefined ? undefined : findPackage(name, dirname(from))?.folder;
    if (folder !== undefined) part.imports.set(name!, partIn(folder));
    add(target, folder === undefined ? part : partIn(folder));
  }

  function add(path: string, part: Part): void {
    if (part.files.has(path) || !isFile(path)) return;
    const content = readFileSync(path);
    part.files.set(path, content);
    if (!SCRIPT.test(path)) return;
    const references = referencesIn(content.toString());
    for (const specifier of references.imports) follow(specifier, path, part, false);
    for (const specifier of references.requires) follow(specifier, path, part, true);
    for (const named of filesNamed(references, dirname(path))) add(named, part);
  }

  add(resolve(file), partIn(owner?.folder ?? dirname(file)));
  return [...parts.values()];
}
