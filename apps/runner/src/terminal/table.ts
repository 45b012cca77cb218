import stringWidth from "string-width";
import { printable } from "./text.js";

export type Cell = string | number | undefined;

const FIGURE = /^([+-]?\d+(\.\d+)?(e[+-]?\d+)?%?)?$/;

/** The columns that a text takes in a terminal. Most cells are ASCII, which needs no look-up. */
function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}

/** Rows in aligned columns under a header. A column of figures is aligned to the right. */
export function formatTable(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const body = rows.map((row) => header.map((_, at) => printable(String(row[at] ?? ""))));
  const columns = header.map((title, at) => ({
    width: body.reduce((widest, row) => Math.max(widest, widthOf(row[at]!)), widthOf(title)),
    figures: title !== "id" && body.every((row) => FIGURE.test(row[at]!)),
  }));
  const line = (cells: readonly string[]): string =>
    columns
      .map(({ width, figures }, at) => {
        const padding = " ".repeat(width - widthOf(cells[at]!));
        return figures ? padding + cells[at]! : cells[at]! + padding;
      })
      .join("  ")
      .trimEnd();
  return [header, ...body].map(line).join("\n");
}
