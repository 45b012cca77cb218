import { printable } from "./text.js";

export type Cell = string | number | undefined;

const FIGURE = /^([+-]?\d+(\.\d+)?(e[+-]?\d+)?%?)?$/;

/** Rows in aligned columns under a header. A column of figures is aligned to the right. */
export function formatTable(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const body = rows.map((row) => header.map((_, at) => printable(String(row[at] ?? ""))));
  const columns = header.map((title, at) => ({
    width: body.reduce((widest, row) => Math.max(widest, row[at]!.length), title.length),
    figures: title !== "id" && body.every((row) => FIGURE.test(row[at]!)),
  }));
  const line = (cells: readonly string[]): string =>
    columns
      .map(({ width, figures }, at) => (figures ? cells[at]!.padStart(width) : cells[at]!.padEnd(width)))
      .join("  ")
      .trimEnd();
  return [header, ...body].map(line).join("\n");
}
