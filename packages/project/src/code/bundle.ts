import { isUtf8 } from "node:buffer";
import { existsSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { compareText, IndexwrightError } from "@indexwright/core";
import type { LoadedPlugin } from "../plugins/load.js";
import { readPackage, upFrom } from "../plugins/packages.js";
import { manifestOf, type Part, SCRIPT, trace } from "./trace.js";

/** A plugin's code, as ledgers store it. It has no absolute path and no time, so the same code gives the same text. */
export interface Bundle {
  readonly format: 1;
  /** The plugin's module, in the first package. */
  readonly entry: string;
  readonly packages: readonly {
    /** Where the package's own folder is among the files, which may lie outside it. */
    readonly folder: string;
    readonly files: Readonly<Record<string, string | { readonly base64: string }>>;
    /** Positions in `packages`, by the name under which they are imported. */
    readonly imports: Readonly<Record<string, number>>;
  }[];
}

/** Of a package.json, only what decides how its files are loaded: a new script or devDependency is no new code. */
function manifestsOf({ folder, files }: Part, isLoose: boolean): Map<string, Buffer> {
  const own = join(folder, "package.json");
  const needing = [...files].filter(
    ([path, content]) => path.endsWith(".js") || /["']#/.test(content.toString()),
  );
  const paths = [...needing.map(([path]) => manifestOf(path)), !isLoose && existsSync(own) ? own : undefined];
  return new Map(
    [...new Set(paths.filter((path) => path !== undefined))].map((path) => {
      const all = readPackage(dirname(path)) as unknown as Record<string, unknown>;
      const keys = ["type", "imports", ...(isLoose ? [] : ["name", "version", "main", "exports"])];
      const kept = Object.fromEntries(keys.map((key) => [key, all[key] || undefined]));
      return [path, Buffer.from(JSON.stringify(kept))];
    }),
  );
}

/** Node keeps a module as it first read it, so a process that outlives an edit would store code that it does not run. */
function checkUnchanged({ name, loadedAt }: LoadedPlugin, parts: readonly Part[]): void {
  for (const file of parts.flatMap(({ files }) => [...files.keys()]).filter((path) => SCRIPT.test(path))) {
    const edited = Math.floor(statSync(file).mtimeMs);
    if (edited <= loadedAt || edited > Date.now()) continue;
    const problem = `The plugin ${name} has changed since this process loaded it.`;
    throw new IndexwrightError("plugin", problem, "Start the process again.", { file });
  }
}

function bundleOf(plugin: LoadedPlugin): Bundle {
  const parts = trace(plugin);
  checkUnchanged(plugin, parts);
  let entry: string | undefined;
  const packages = parts.map((part, at) => {
    const files = new Map([...manifestsOf(part, at === 0 && !plugin.package), ...part.files]);
    const paths = [...files.keys()].sort(compareText);
    const holdsAll = (folder: string): boolean => paths.every((path) => path.startsWith(join(folder, sep)));
    const root = [...upFrom(part.folder)].find(holdsAll)!;
    const within = (path: string): string => relative(root, path).split(sep).join("/");
    entry ??= within(plugin.file);
    const contents = paths.map((path) => {
      const content = files.get(path)!;
      return [within(path), isUtf8(content) ? content.toString() : { base64: content.toString("base64") }];
    });
    return {
      folder: within(part.folder),
      files: Object.fromEntries(contents) as Bundle["packages"][number]["files"],
      imports: Object.fromEntries([...part.imports].map(([name, other]) => [name, parts.indexOf(other)])),
    };
  });
  return { format: 1, entry: entry!, packages };
}

const known = new WeakMap<LoadedPlugin, string>();

/** The JSON of a plugin's bundle. */
export function codeOf(plugin: LoadedPlugin): string {
  if (!known.has(plugin)) known.set(plugin, plugin.code ?? JSON.stringify(bundleOf(plugin)));
  return known.get(plugin)!;
}
