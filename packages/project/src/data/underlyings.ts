import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { IndexwrightError, Market } from "@indexwright/core";
import { linked, seriesAmong } from "@indexwright/core/host";
import type { Config } from "../config/config.js";
import { readOneTable } from "./market.js";
import type { LoadedPlugin } from "../plugins/load.js";
import { isPath } from "../plugins/locate.js";
import { findPackage } from "../plugins/packages.js";
import { loadIndex, loadIndices, type ProjectIndex } from "../indices/indices.js";
import { loadBundled } from "../indices/lookup.js";

/** A plugin names its underlying's as it sees it, which may be a dependency that only it has installed. */
function seenFromConfig(specifier: string, reader: LoadedPlugin, config: Config): string {
  const home = reader.package?.folder ?? dirname(reader.file);
  if (isPath(specifier)) return resolve(home, specifier);
  const own = reader.package?.dependencies?.[specifier] && !findPackage(specifier, config.folder);
  return (own && findPackage(specifier, home)?.folder) || specifier;
}

/** The bundled package that calculates a series with nothing but its defaults. */
async function bundledPublisher(series: string, config: Config): Promise<string | undefined> {
  const calculates = ({ entry, index }: ProjectIndex): boolean =>
    !entry.params && index.series.some(({ name }) => name === series);
  return (await loadBundled(config)).find(calculates)?.entry.plugin;
}

/** A config's indices and then, with their defaults, those whose series they read and the levels table lacks. */
export async function loadWithUnderlyings(config: Config): Promise<ProjectIndex[]> {
  const all = await loadIndices(config);
  const calculated = new Set(all.flatMap(({ index }) => index.series.map(({ name }) => name)));
  let given: Market | undefined;
  // The loop reaches the indices that it adds, which may have underlyings of their own.
  for (const { index, packages } of all) {
    for (const { series, plugin: named } of index.needs.underlyings) {
      if (calculated.has(series) || (named === undefined && series !== index.terms.follows)) continue;
      given ??= existsSync(config.data) ? await readOneTable("levels", config) : Market.of({});
      if (given.firstLevelDay(series) !== undefined) continue;
      const plugin = named ?? (await bundledPublisher(series, config));
      if (plugin === undefined) continue;
      const specifier = seenFromConfig(plugin, packages.calculator ?? packages.plugin, config);
      const added = await loadIndex({ plugin: specifier, neededBy: index.id }, config);
      const names = added.index.series.map(({ name }) => name);
      const place = { index: index.id, plugin: index.config.plugin.id };
      if (!names.includes(series)) {
        const problem = `It reads the series ${series}, which has no levels: ${plugin} calculates ${names.join(", ")}.`;
        const remedy = "Configure an index with that id, or add the series to the levels table.";
        throw new IndexwrightError("config", problem, remedy, place);
      }
      const rival = index.needs.underlyings.find(
        (other) => names.includes(other.series) && given!.firstLevelDay(other.series) !== undefined,
      );
      if (rival) {
        const problem = `The levels table has ${rival.series} but not ${series}, and it reads both.`;
        const remedy = `Add ${series} to the table, or add ${plugin} to the config to calculate both.`;
        throw new IndexwrightError("missing-data", problem, remedy, place);
      }
      all.push(added);
      for (const name of names) calculated.add(name);
    }
  }
  const readBy = seriesAmong(all.map(({ index }) => index));
  return all.map((each) => {
    const reads = readBy(each.index);
    return reads.length === 0
      ? each
      : { ...each, entry: { ...each.entry, reads }, index: linked(each.index, reads) };
  });
}

/** An error of an index that the config leaves out has to say where its settings would go. */
export function withHintForUnlisted(error: unknown, indices: readonly ProjectIndex[]): unknown {
  if (!(error instanceof IndexwrightError)) return error;
  const failed = indices.find(({ index }) => index.id === error.place.index);
  if (failed?.entry.neededBy === undefined) return error;
  const { plugin, neededBy } = failed.entry;
  const hint =
    `${failed.index.id} runs with its defaults, because ${neededBy} reads it. To give it a start or parameters, ` +
    `add an entry with plugin: "${plugin}" to the config's indices. Or put its series in the levels table.`;
  return new IndexwrightError(error.reason, error.problem, `${error.remedy}\n${hint}`, error.place, {
    cause: error,
  });
}
