import type { Fault } from "../files/fault.js";
import type { Row } from "../files/sheet.js";
import type { Header } from "./header.js";

/** Holds the rows of a text file to the width of its header. In other files a cell cannot shift. */
export class RowShape {
  /** The width of the header without its trailing separators. */
  readonly named: number;
  hasExactRows = false;
  readonly #width: number;
  readonly #separator: string | undefined;
  #suspect: Fault | undefined;

  constructor({ cells }: Header, separator: string | undefined) {
    this.named = cells.findLastIndex(Boolean) + 1;
    this.#width = cells.length;
    this.#separator = separator;
  }

  /** Whether a row fits, as far as its bounds show. If not, `faultOf` decides. */
  isRegular(row: Row): boolean {
    if (this.#separator === undefined) return true;
    if (row.width <= this.#width) {
      const fits = row.width >= this.named;
      this.hasExactRows ||= fits && row.bounds[0] !== row.bounds[1];
      return fits;
    }
    for (let at = this.named; at < row.width; at++)
      if (row.bounds[2 * at] !== row.bounds[2 * at + 1]) return false;
    if (this.#separator === "," && !this.#suspect) this.#lookForSplitNumber(row);
    return true;
  }

  faultOf(cells: readonly string[], row: number): Fault | undefined {
    if (this.#separator === undefined) return undefined;
    const isLong = cells.length > this.#width && cells.slice(this.named).some(Boolean);
    return cells.length < this.named || isLong ? this.#ragged(cells.length, row) : undefined;
  }

  /** What only the whole file shows: a trailing separator on some rows alone may be a comma in a number. */
  lateFaults(): Fault[] {
    return this.hasExactRows && this.#suspect ? [this.#suspect] : [];
  }

  #lookForSplitNumber(row: Row): void {
    for (let at = 1; at < this.named; at++) {
      if (!/^-?\d+,\d+(\.\d+)?$/.test(`${row.cell(at - 1)},${row.cell(at)}`)) continue;
      this.#suspect = this.#ragged(row.width, row.line);
      return;
    }
  }

  #ragged(width: number, row: number): Fault {
    return {
      code: "ragged-row",
      message: `The row has ${width} ${width === 1 ? "cell" : "cells"}, and the header has ${this.named}.`,
      remedy:
        width < this.named
          ? "If the file was cut short, export it again. Otherwise add a separator for each blank cell."
          : "Put quotes around a cell that holds the separator, such as a number with a comma in it.",
      row,
    };
  }
}
