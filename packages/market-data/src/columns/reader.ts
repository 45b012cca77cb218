import type { Column, ColumnSchema } from "@indexwright/core/host";
import { type Fault, quote } from "../files/fault.js";
import type { Row } from "../files/sheet.js";
import type { Part } from "./part.js";
import type { Poll } from "./poll.js";

/** Where a column reports what it finds. `index` counts the rows of the table, over all its files. */
export interface Faults {
  /** Leaves the row out, with an error. */
  reject(index: number, fault: Fault): void;
  warn(index: number, fault: Fault): void;
}

/** Gathers one column of a table from its files. What a cell means is settled once all cells are known. */
export interface ColumnReader {
  /** Makes room for so many rows. */
  reserve(capacity: number): void;
  /** Says that the cells from now on come from this part. */
  begin?(part: Part): void;
  read(row: Row, at: number, index: number): void;
  /** For the rows of a file that lacks the column. */
  fillBlank(from: number, to: number): void;
  /** What the cells of each part say about their convention. The caller answers the polls before `finish`. */
  polls?(parts: readonly Part[]): Poll[];
  finish(length: number): Column;
}

/** A blank often has a meaning, such as the last price, that the formula's author did not intend. */
export function failedFormula({ name }: ColumnSchema, text: string): Fault {
  return {
    code: "failed-formula",
    message: `The ${name} is the spreadsheet error ${quote(text)}, and counts as blank.`,
    remedy: "Correct the formula, or leave the cell blank.",
  };
}

/** A copy with more room. Memory that is not written to costs nothing. */
export function grown<Values extends Int32Array | Float64Array>(values: Values, capacity: number): Values {
  const larger = values instanceof Int32Array ? new Int32Array(capacity) : new Float64Array(capacity);
  larger.set(values);
  return larger as Values;
}
