import { groupBy, type Market } from "@indexwright/core";
import { counted, type Finding } from "@indexwright/core/host";
import type { ProjectIndex } from "./indices.js";

/** The grid of each index that is a variant, by the index's id. */
export function gridsOf(indices: readonly ProjectIndex[]): Map<string, string> {
  return new Map(
    indices.flatMap(({ index, entry }) => (entry.variant ? [[index.id, entry.variant.grid]] : [])),
  );
}

/** A committee decided on one index's composition and dates, which a variant need not share. */
export function decisionsLeftOut(indices: readonly ProjectIndex[], market: Market): Finding[] {
  return [...groupBy(gridsOf(indices), ([, grid]) => grid)].flatMap(([grid, variants]): Finding[] => {
    const { size } = market.decisions(grid);
    if (size === 0) return [];
    return [
      {
        severity: "warning",
        code: "decisions-left-out",
        table: "decisions",
        index: grid,
        message: `Its variants do not get its ${counted(size, "committee decision")}.`,
        remedy: `A decision for a variant needs that variant's id, such as ${variants[0]![0]}.`,
      },
    ];
  });
}
