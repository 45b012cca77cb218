import { IndexwrightError } from "../errors.js";
import type { Market } from "../market/market.js";
import { didYouMean } from "../names.js";
import type { Index } from "./configure.js";

/** The series that an index reads: its underlyings, and their successors by decision. */
export function seriesReadBy(index: Index, market: Market): string[] {
  const successors = [...market.decisions(index.id).keys()].filter(({ type }) => type === "successor");
  return [
    ...index.needs.underlyings.map(({ series }) => series),
    ...successors.flatMap(({ id, otherId }) => [id!, otherId!]),
  ];
}

function publishers(indices: readonly Index[]): Map<string, Index> {
  const byId = new Map<string, Index>();
  const bySeries = new Map<string, Index>();
  const claim = (names: Map<string, Index>, kind: string, name: string, index: Index): void => {
    const rival = names.get(name);
    names.set(name, index);
    if (!rival) return;
    const problem = `The ${kind} ${name} is a duplicate: the plugins ${rival.config.plugin.id} and ${index.config.plugin.id} both use it.`;
    throw new IndexwrightError("config", problem, "Give one of them another id in the config.");
  };
  for (const index of indices) {
    claim(byId, "index id", index.id, index);
    for (const { name } of index.series) claim(bySeries, "series name", name, index);
  }
  return bySeries;
}

/** Refuses two indices or two series of one name, which takes no data to find. */
export function checkNames(indices: readonly Index[]): void {
  publishers(indices);
}

/**
 * Each index with those whose series or holdings it reads, in an order in which those come first.
 * Refuses duplicate names, cycles, and a series that is neither calculated nor given.
 */
export function dependencyOrder(
  indices: readonly Index[],
  market: Market,
): ReadonlyMap<Index, readonly Index[]> {
  const publisherOf = publishers(indices);
  const byId = new Map(indices.map((index) => [index.id, index]));
  const ordered = new Map<Index, Index[]>();
  function visit(index: Index, path: readonly Index[]): void {
    if (ordered.has(index)) return;
    const place = { index: index.id, plugin: index.config.plugin.id };
    if (path.includes(index)) {
      const cycle = [...path.slice(path.indexOf(index)), index].map(({ id }) => id).join(" → ");
      throw new IndexwrightError(
        "plugin",
        `There is a dependency cycle: ${cycle}.`,
        "Give one of them another underlying or parent.",
        place,
      );
    }
    const dependencies = seriesReadBy(index, market).flatMap((series) => {
      const publisher = publisherOf.get(series);
      if (publisher || market.firstLevelDay(series) !== undefined) return publisher ?? [];
      const remedy = "Configure the index that calculates it, or add it to the levels table.";
      throw new IndexwrightError(
        "missing-data",
        `It reads the series ${series}, which has no levels.`,
        remedy,
        place,
      );
    });
    for (const id of index.needs.parents) {
      const parent = byId.get(id) ?? publisherOf.get(id);
      if (!parent) {
        const hint = didYouMean(
          id,
          indices.filter((each) => each !== index).map((each) => each.id),
        );
        throw new IndexwrightError(
          "config",
          `Its parent ${id} is not configured.`,
          `Add it to the indices. ${hint}`.trim(),
          place,
        );
      }
      dependencies.push(parent);
    }
    for (const dependency of dependencies) visit(dependency, [...path, index]);
    ordered.set(index, [...new Set(dependencies)]);
  }
  for (const index of indices) visit(index, []);
  return ordered;
}
