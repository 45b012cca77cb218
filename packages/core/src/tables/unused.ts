/** Says which of a row's cells are filled in, though they are not among those that its type uses. */
export function unusedCells(row: { readonly type: string }, used: readonly string[]): string | undefined {
  const unused = Object.entries(row).filter(
    // R writes NA in a blank cell, and the reader has to leave that in a column of ids.
    ([name, value]) => !used.includes(name) && value !== undefined && value !== "NA",
  );
  if (unused.length === 0) return undefined;
  const names = unused.map(([name]) => name).join(" and ");
  return `The ${names} of this ${row.type} ${unused.length === 1 ? "is" : "are"} not used.`;
}
