import { compareText, type GivenParams, type IndexPlugin, IndexwrightError } from "@indexwright/core";
import { type ConfigIssue, configIssues, inheritedBy } from "@indexwright/core/host";
import { loadPlugin } from "../plugins/load.js";
import type { PluginHome } from "../plugins/packages.js";
import { gridIssues } from "./grid-issues.js";
import { type Grid, MOST_VARIANTS, sizeOf } from "./grid.js";
import { configSchema, STAGES } from "./schema.js";

type Path = ConfigIssue["path"];

function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function under(path: Path, issues: readonly ConfigIssue[]): ConfigIssue[] {
  return issues.map((issue) => ({ ...issue, path: [...path, ...issue.path] }));
}

interface Step {
  readonly from: string;
  readonly path: Path;
  readonly params: unknown;
  /** Set if it names a plugin, and null if that cannot be loaded. */
  readonly plugin?: IndexPlugin | null;
}

/** Each change adds to the parameters before it, so a fault is reported once, where it first arises. */
function paramIssues(steps: readonly Step[]): ConfigIssue[] {
  const seen = new Set<string>();
  let inForce: GivenParams = {};
  let current: IndexPlugin | null = null;
  return steps.flatMap(({ path, params, plugin }) => {
    if (plugin !== undefined) current = plugin;
    if (!current) return [];
    inForce = { ...(plugin ? inheritedBy(plugin, inForce) : inForce), ...(isMapping(params) && params) };
    const fresh = configIssues(current.params, inForce).filter((issue) => !seen.has(JSON.stringify(issue)));
    for (const issue of fresh) seen.add(JSON.stringify(issue));
    return under([...path, "params"], fresh);
  });
}

/** The part of an entry's grid that is well formed. The config's schema reports the rest. */
function gridOf(entry: unknown): Grid {
  const given = isMapping(entry) && isMapping(entry.grid) ? Object.entries(entry.grid) : [];
  return Object.fromEntries(given.filter(([, values]) => Array.isArray(values) && values.length > 0)) as Grid;
}

async function useIssues(use: unknown, home: PluginHome, grid: Grid = {}): Promise<ConfigIssue[]> {
  const long = isMapping(use) ? use : { plugin: use };
  const issues: ConfigIssue[] = [];
  async function tryToLoad(specifier: unknown, path: Path): Promise<IndexPlugin | null> {
    if (typeof specifier !== "string" || specifier === "") return null;
    try {
      return (await loadPlugin(specifier, home)).plugin;
    } catch (error) {
      if (!(error instanceof IndexwrightError)) throw error;
      issues.push({ path, message: error.message, cause: error });
      return null;
    }
  }
  const first = await tryToLoad(long.plugin, isMapping(use) ? ["plugin"] : []);
  const dated: Step[] = [];
  for (const [at, change] of (Array.isArray(long.changes) ? long.changes : []).entries()) {
    if (!isMapping(change)) continue;
    const path = ["changes", at];
    const plugin = "plugin" in change ? await tryToLoad(change.plugin, [...path, "plugin"]) : undefined;
    dated.push({ from: String(change.from), path, params: change.params, plugin });
  }
  dated.sort((a, b) => compareText(a.from, b.from));
  if (!first) return issues;
  const issuesOf = (params: GivenParams): ConfigIssue[] =>
    paramIssues([{ from: "", path: [], params, plugin: first }, ...dated]);
  return [...issues, ...gridIssues(grid, isMapping(long.params) ? long.params : {}, issuesOf)];
}

async function entryIssues(
  entry: Record<string, unknown>,
  home: PluginHome,
  grid: Grid,
): Promise<ConfigIssue[]> {
  const issues = await useIssues(entry, home, grid);
  for (const stage of STAGES) issues.push(...under([stage], await useIssues(entry[stage], home)));
  if (entry.start !== undefined && entry.openingState !== undefined) {
    issues.push({
      path: ["start"],
      message: "An index with an openingState starts from that. Keep one of them.",
    });
  }
  return issues;
}

/** A key with nothing after it, such as `params:` above lines that are commented out, counts as absent. */
export function withoutBlanks(value: unknown): unknown {
  const filled = (inner: unknown): unknown =>
    isMapping(inner) ? Object.fromEntries(Object.entries(inner).filter(([, each]) => each !== null)) : inner;
  const config = filled(value ?? {});
  return isMapping(config) && Array.isArray(config.indices)
    ? { ...config, indices: config.indices.map(filled) }
    : config;
}

/** All that is wrong with a config, in its own keys and in every plugin and parameter that can be made out. */
export async function findIssues(value: unknown, home: PluginHome): Promise<ConfigIssue[]> {
  const issues = configIssues(configSchema, value);
  const entries: unknown[] = isMapping(value) && Array.isArray(value.indices) ? value.indices : [];
  let variants = 0;
  for (const [at, entry] of entries.entries()) {
    if (!isMapping(entry)) continue;
    let grid = gridOf(entry);
    if (Object.keys(grid).length > 0 && (variants += sizeOf(grid)) > MOST_VARIANTS) {
      const message = `With it the config has ${variants} variants, and the limit is ${MOST_VARIANTS}. Try fewer values.`;
      issues.push({ path: ["indices", at, "grid"], message });
      grid = {};
    }
    issues.push(...under(["indices", at], await entryIssues(entry, home, grid)));
  }
  return issues;
}
