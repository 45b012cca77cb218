import { distance } from "fastest-levenshtein";
import type { Finding } from "../errors.js";
import type { Market } from "../market/market.js";
import { decisionsTable } from "../tables/decisions.js";
import { placeOf, rowsOf } from "../tables/table.js";
import type { Index } from "./configure.js";

function isSlipFor(name: string, { id, series }: Index): boolean {
  const [given, known] = [name.toUpperCase(), id.toUpperCase()];
  const letters = (text: string): string => [...text].sort().join("");
  return (
    series.some((each) => each.name === name) ||
    distance(given, known) <= 1 ||
    letters(given) === letters(known)
  );
}

/**
 * Decisions that none of the indices carries out, though they seem meant for one. A dataset may well have
 * decisions for other indices, so only a series' name or a near miss is reported.
 */
export function strayDecisions(indices: readonly Index[], { dataset }: Market): Finding[] {
  const ids = new Set(indices.map(({ id }) => id));
  return rowsOf(decisionsTable, dataset.decisions).flatMap((row, at): Finding[] => {
    const meant = !ids.has(row.index) && indices.find((index) => isSlipFor(row.index, index));
    if (!meant) return [];
    return [
      {
        severity: "warning",
        code: "stray-decision",
        table: "decisions",
        ...placeOf(decisionsTable, dataset.decisions!, at),
        message: `This ${row.type} decision is not carried out, as no index here has the id ${row.index}.`,
        remedy: `If it is meant for ${meant.id}, write that in its index column.`,
      },
    ];
  });
}
