import { pathToFileURL } from "node:url";
import { type IndexPlugin, IndexwrightError } from "@indexwright/core";
import { remember } from "@indexwright/core/host";
import { locatePlugin, type PluginSource } from "./locate.js";
import { CORE, type PluginHome } from "./packages.js";
import { shareCoreWith } from "./share-core.js";
import satisfies from "semver/functions/satisfies.js";
import validRange from "semver/ranges/valid.js";

export interface LoadedPlugin extends PluginSource {
  readonly plugin: IndexPlugin;
  /** In milliseconds since 1970. */
  readonly loadedAt: number;
  /** Set if it comes from a ledger: what that stores of it. */
  readonly code?: string;
}

const PARTS: Readonly<Record<Exclude<keyof IndexPlugin, "corrections" | "example">, string>> = {
  id: "string",
  name: "string",
  core: "string",
  params: "object",
  terms: "function",
  needs: "function",
  schedule: "function",
  register: "function",
};

function checkRange(specifier: string, range: string): void {
  if (satisfies(CORE.version, range, { includePrerelease: true })) return;
  throw new IndexwrightError(
    "plugin",
    `The plugin ${specifier} is made for core ${range}, and this is core ${CORE.version}.`,
    "Install a version of the plugin or of Indexwright that fits the other.",
  );
}

function checkShape(specifier: string, exported: unknown): IndexPlugin {
  const parts = Object(exported) as Record<string, unknown>;
  const lacking = Object.entries(PARTS).flatMap(([part, type]) =>
    parts[part] && typeof parts[part] === type ? [] : part,
  );
  const plugin = exported as IndexPlugin;
  if (lacking.length === 0 && typeof plugin.params.safeParse === "function") return plugin;
  const problem =
    exported === undefined
      ? "it has no default export"
      : `its default export lacks ${lacking.join(", ") || "a zod schema as params"}`;
  const remedy = "A plugin's module has `export default definePlugin({ … })`.";
  throw new IndexwrightError("plugin", `${specifier} is not a plugin: ${problem}.`, remedy);
}

async function importDefault(specifier: string, file: string): Promise<unknown> {
  try {
    const module = (await import(pathToFileURL(file).href)) as { default?: { default?: unknown } };
    // Code compiled to CommonJS has its default export one level down.
    return module.default?.default ?? module.default;
  } catch (error) {
    const why = (error instanceof Error ? error.message : String(error)).replace(/\.?$/, ".");
    const remedy = "Check that it is built and its dependencies are installed, or report this to its author.";
    throw new IndexwrightError(
      "plugin",
      `The plugin ${specifier} failed to load: ${why}`,
      remedy,
      {},
      { cause: error },
    );
  }
}

export async function importPlugin(specifier: string, source: PluginSource): Promise<LoadedPlugin> {
  const plugin = checkShape(specifier, await importDefault(specifier, source.file));
  checkRange(specifier, plugin.core);
  return { ...source, plugin, loadedAt: Date.now() };
}

async function load(specifier: string, home: PluginHome): Promise<LoadedPlugin> {
  const source = locatePlugin(specifier, home);
  // Checked before the import too, which may well fail on another core.
  const peerRange = source.package?.peerDependencies?.[CORE.name];
  if (peerRange !== undefined && validRange(peerRange)) checkRange(specifier, peerRange);
  shareCoreWith(source.package);
  return importPlugin(specifier, source);
}

const loaded = new Map<string, Promise<LoadedPlugin>>();

/** Imports a plugin by package name or by path. Its code runs with the user's rights. */
export function loadPlugin(specifier: string, home: PluginHome): Promise<LoadedPlugin> {
  return remember(loaded, JSON.stringify([specifier, home.folder, home.host.folder]), () =>
    load(specifier, home),
  );
}
