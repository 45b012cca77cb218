import { readDate } from "../../cells/dates.js";
import { isReadable } from "../../cells/readings.js";
import { LIMITS } from "../../limits.js";
import { checkSpan, type Grid, type Value } from "./grid.js";

function startsWithDate(cells: readonly Value[] | undefined): boolean {
  const first = cells?.find((cell) => cell !== undefined);
  return first !== undefined && typeof first !== "object" && isReadable(readDate(String(first)));
}

/**
 * Repeats the values that pandas merges: a label down the rows that it stands beside, and a heading across the
 * headings below it. Merging that only makes room, as for a title or a tall row, repeats nothing.
 */
export function fillMerges({ rows, width, merges }: Grid): void {
  const firstDated = rows.slice(0, LIMITS.headRows).findIndex(startsWithDate);
  const headings = firstDated < 0 ? LIMITS.headRows : firstDated;
  let covered = 0;
  // From the bottom, as the headings below one may be merged too.
  for (const [[top, left], [bottom, right]] of merges.toSorted(([a], [b]) => b[0] - a[0])) {
    const cells = rows[top];
    const value = cells?.[left];
    if (!cells || value === undefined) continue;
    const [lastRow, lastColumn] = [Math.min(bottom, rows.length - 1), Math.min(right, width - 1)];
    checkSpan((covered += Math.max(0, lastRow - top) + Math.max(0, lastColumn - left)));
    for (let row = top + 1; row <= lastRow; row++) {
      const below = rows[row];
      if (below) below[left] ??= value;
    }
    if (left === 0 || bottom + 1 >= headings) continue;
    for (let column = left + 1; column <= lastColumn; column++)
      if (rows[bottom + 1]?.[column] !== undefined) cells[column] ??= value;
  }
}
