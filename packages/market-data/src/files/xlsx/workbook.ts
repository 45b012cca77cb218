import { readFile } from "node:fs/promises";
import { LIMITS } from "../../limits.js";
import { damaged, FileError, quote } from "../fault.js";
import { type Cell, type Row, type Sheet, textOf } from "../sheet.js";
import { causeOf } from "../system-error.js";
import { type Book, readBook } from "./book.js";
import { type Grid, readGrid, serialDate, type Uncalculated } from "./grid.js";
import { fillMerges } from "./merges.js";
import { unzip } from "./zip.js";

function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last;
}

function neverCalculated({ formula }: Uncalculated, row: number, column: number): FileError {
  const shown = formula && ` ${quote(`=${formula}`)}`;
  return new FileError({
    code: "uncalculated-formula",
    message: `The formula${shown} in cell ${lettersOf(column)}${row} was never calculated, so the file does not hold its result.`,
    remedy: "Recalculate the workbook in a spreadsheet and save it, or write values in place of formulas.",
    row,
  });
}

class GridRow implements Row {
  line = 0;
  readonly bytes = undefined;
  readonly bounds: Int32Array = new Int32Array();
  readonly width: number;

  constructor(
    private readonly grid: Grid,
    private readonly book: Book,
    /** The columns in which a bare serial number is a day counted from 1904. */
    private readonly serials: readonly number[] = [],
  ) {
    this.width = grid.width;
  }

  cell(at: number): Cell {
    const value = this.grid.rows[this.line - 1]?.[at] ?? "";
    if (typeof value === "object") throw neverCalculated(value, this.line, at);
    const isSerial = this.serials.includes(at) && /^\d{5}(\.\d+)?$/.test(String(value).trim());
    return isSerial ? serialDate(Number(value), this.book) : value;
  }

  shown(at: number): string {
    const value = this.grid.rows[this.line - 1]?.[at] ?? "";
    return typeof value === "object" ? `=${value.formula}` : textOf(value);
  }
}

function sheetOf(name: string, grid: Grid, book: Book): Sheet {
  const first = new GridRow(grid, book);
  const head: string[][] = [];
  while (++first.line <= Math.min(grid.rows.length, LIMITS.headRows))
    head.push(Array.from({ length: grid.width }, (_, at) => first.shown(at).trim()));
  return {
    name,
    head,
    eachRow(visit, wanted) {
      const row = new GridRow(grid, book, book.countsFrom1904 ? wanted?.dates : []);
      for (row.line = 1; row.line <= grid.rows.length; row.line++) {
        // A formula's text must not pass for a column's name.
        if (row.line - 1 === wanted?.header) for (let at = 0; at < row.width; at++) row.cell(at);
        visit(row);
      }
      return Promise.resolve();
    },
  };
}

export async function workbookSheets(path: string): Promise<Sheet[]> {
  const bytes = await readFile(path);
  try {
    const book = readBook(await unzip(bytes));
    let spanned = 0;
    return book.sheets.map(({ name, xml }) => {
      const grid = readGrid(xml, book, spanned);
      spanned += grid.rows.length * grid.width;
      fillMerges(grid);
      return sheetOf(name, grid, book);
    });
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw damaged(`The file is damaged, or is not an xlsx workbook (${causeOf(error)}).`);
  }
}
