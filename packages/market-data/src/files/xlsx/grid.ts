import { isMissing } from "../../cells/words.js";
import { describeCount, LIMITS } from "../../limits.js";
import { tooLarge } from "../fault.js";
import { type Cell, dateCell } from "../sheet.js";
import type { Book } from "./book.js";
import { type Attributes, stringPiece, visitXml } from "./xml.js";

/** A formula with no result. */
export interface Uncalculated {
  readonly formula: string;
}

export type Value = Cell | Uncalculated;

/** Counted from 0. */
export type Place = readonly [row: number, column: number];

export interface Grid {
  /** Blank rows and cells are holes. */
  readonly rows: (Value[] | undefined)[];
  readonly width: number;
  readonly merges: readonly (readonly [first: Place, last: Place])[];
}

interface StoredCell {
  readonly attributes: Attributes;
  text?: string;
  formula?: string;
}

/** The serial numbers of 1970-01-01. */
const DAY_0 = { from1900: 25569, from1904: 24107 };

export function serialDate(serial: number, { countsFrom1904 }: Book): string {
  // Half a millisecond, as a calculated midnight can fall a hair short.
  return dateCell(Math.floor(serial + 0.5 / 864e5) - (countsFrom1904 ? DAY_0.from1904 : DAY_0.from1900));
}

/** One stray value in a far corner makes a sheet huge. */
export function checkSpan(cells: number): void {
  if (cells <= LIMITS.workbookCells) return;
  const problem = `The workbook spans more than the limit of ${describeCount(LIMITS.workbookCells)} cells.`;
  throw tooLarge(problem, "Delete stray cells far from the table, or save the table as CSV.");
}

function placeOf(address: string): Place {
  const [, letters, digits] = /^\$?([A-Z]+)\$?([1-9]\d*)$/.exec(address.toUpperCase()) ?? [];
  if (!letters) throw new Error(`${address} is no cell's address`);
  let column = 0;
  for (const letter of letters) column = 26 * column + letter.charCodeAt(0) - 64;
  return [Number(digits) - 1, column - 1];
}

/** Libraries that write formulas store no result with them, or a 0 and a request to calculate. */
function lacksResult({ attributes, text }: StoredCell, book: Book): boolean {
  if (text === undefined) return true;
  if (text === "") return book.awaitsCalculation || attributes.t !== "str";
  return book.awaitsCalculation && Number(text) === 0 && attributes.t !== "b";
}

function valueOf(cell: StoredCell, book: Book): Value {
  const { attributes, text = "", formula } = cell;
  if (formula !== undefined && lacksResult(cell, book)) return { formula };
  if (text === "") return "";
  switch (attributes.t ?? "n") {
    case "n": {
      const number = text.trim() === "" ? NaN : Number(text);
      if (!Number.isFinite(number)) return text;
      return book.dateStyles[Number(attributes.s ?? 0)] ? serialDate(number, book) : number;
    }
    case "s": {
      const string = book.strings[Number(text)];
      if (string === undefined) throw new Error("a cell's text is missing");
      return string;
    }
    case "b":
      return /1|true/i.test(text);
    case "d":
      // A time is kept only with its zone, and only if it is not midnight there.
      return text.trim().replace(/(?<=\d)T(?:00:00(?::00(?:\.0+)?)?(?:Z|[-+][\d:]+)|[\d:.]+)$/, "");
    case "e":
      // As in a text file, where an error such as #REF! is reported. Any other would pass for a value.
      return isMissing(text) ? text : "#VALUE!";
    default:
      return text;
  }
}

/** A sheet's values. `spanned` is the number of cells that the sheets before it span. */
export function readGrid(xml: readonly Buffer[], book: Book, spanned: number): Grid {
  const rows: Grid["rows"] = [];
  const merges: [Place, Place][] = [];
  let [row, column, width] = [-1, -1, 0];
  let cell: StoredCell | undefined;
  const put = (value: Value): void => {
    if (value === "") return;
    width = Math.max(width, column + 1);
    checkSpan(spanned + Math.max(rows.length, row + 1) * width);
    const cells = (rows[row] ??= []);
    if (cells[column] !== undefined) throw new Error(`row ${row + 1} has two cells in one place`);
    cells[column] = value;
  };
  visitXml(xml, {
    open(name, attributes, parent) {
      // A row or a cell with no address follows the one before it.
      if (name === "c" && parent === "row") {
        [row, column] = attributes.r ? placeOf(attributes.r) : [row, column + 1];
        cell = { attributes };
      } else if (name === "row" && parent === "sheetData") {
        [row, column] = [attributes.r ? placeOf(`A${attributes.r}`)[0] : row + 1, -1];
      } else if (name === "mergeCell") {
        const [first, last] = attributes.ref?.split(":") ?? [];
        if (first && last) merges.push([placeOf(first), placeOf(last)]);
      }
    },
    close(name, text, parent) {
      if (!cell) return;
      if (name === "v") cell.text = text;
      else if (name === "f") cell.formula = text;
      else if (name === "t") cell.text = (cell.text ?? "") + stringPiece(name, text, parent);
      else if (name === "c") {
        put(valueOf(cell, book));
        cell = undefined;
      }
    },
  });
  return { rows, width, merges };
}
