import { createHash } from "node:crypto";
import type { GivenParams } from "@indexwright/core";
import { sortedEntries, valueText, type Variant } from "@indexwright/results/internal";
import { loadPlugin } from "../plugins/load.js";
import type { PluginHome } from "../plugins/packages.js";
import type { ConfigEntry } from "./schema.js";

/** For one config. docs/scaling.md states it. */
export const MOST_VARIANTS = 10_000;
const LONGEST_LABEL = 40;

/** The values to try, by parameter. */
export type Grid = Readonly<Record<string, readonly unknown[]>>;

/** An entry that stands for one index. */
export interface SingleEntry extends Omit<ConfigEntry, "grid"> {
  readonly variant?: Variant;
}

export function sizeOf(grid: Grid): number {
  return Object.values(grid).reduce((size, values) => size * values.length, 1);
}

/** Every combination, in the order written, with the last parameter changing fastest. */
export function combinations(grid: Grid): GivenParams[] {
  return Object.entries(grid).reduce<GivenParams[]>(
    (partial, [name, values]) =>
      partial.flatMap((each) => values.map((value) => ({ ...each, [name]: value }))),
    [{}],
  );
}

/** A value as an id has it: as it reads if it is short and plain, or a list of such, and otherwise as a hash. */
export function labelOf(value: unknown): string {
  const parts = (Array.isArray(value) ? value : [value]).map(valueText);
  const label = parts.join("+") || "empty";
  const isPlain = label.length <= LONGEST_LABEL && parts.every((part) => /^[\w.-]*$/.test(part));
  return isPlain ? label : createHash("sha256").update(valueText(value)).digest("hex").slice(0, 8);
}

/** It depends on nothing but the variant's own values, so a grid can be reordered or added to. */
export function suffixOf(params: GivenParams): string {
  return sortedEntries(params)
    .map(([name, value]) => `[${name}=${labelOf(value)}]`)
    .join("");
}

/** The entries of a config that has no errors, with each grid's variants in the place of its entry. */
export async function expandGrids(entries: readonly ConfigEntry[], home: PluginHome): Promise<SingleEntry[]> {
  const expanded: SingleEntry[] = [];
  for (const { grid, ...entry } of entries) {
    if (!grid) {
      expanded.push(entry);
      continue;
    }
    const name = entry.id ?? (await loadPlugin(entry.plugin, home)).plugin.id;
    for (const params of combinations(grid)) {
      const id = name + suffixOf(params);
      expanded.push({
        ...entry,
        id,
        params: { ...entry.params, ...params },
        variant: { grid: name, params },
      });
    }
  }
  return expanded;
}
