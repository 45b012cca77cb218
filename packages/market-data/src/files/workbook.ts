import { readFile } from "node:fs/promises";
import readWorkbook from "read-excel-file/universal";
import { describeCount, LIMITS } from "../limits.js";
import { damaged, FileError, tooLarge } from "./fault.js";
import { type Cell, type Sheet, textOf, TypedRow } from "./sheet.js";
import { causeOf } from "./system-error.js";
import { verifiedParts } from "./zip.js";

/** The cells of the rectangle that the library would fill: one stray value in a far corner makes it huge. */
function cellsSpanned(xml: string): number {
  let rows = 0;
  let columns = 1;
  for (const [, letters, row, empty] of xml.matchAll(/\sr=["']([A-Z]*)(\d+)["'][^<>/]*(\/?)>/g)) {
    if (empty && letters) continue;
    if (letters || Number(row) > LIMITS.workbookCells) rows = Math.max(rows, Number(row));
    let column = 0;
    for (const letter of letters!) column = 26 * column + letter.charCodeAt(0) - 64;
    columns = Math.max(columns, column);
  }
  return rows * columns;
}

function verify(zip: Buffer): void {
  let cells = 0;
  for (const { name, content } of verifiedParts(zip)) {
    if (/worksheets\/[^/]+\.xml$/.test(name)) cells += cellsSpanned(content.toString("latin1"));
  }
  if (cells <= LIMITS.workbookCells) return;
  const problem = `The workbook spans more than the limit of ${describeCount(LIMITS.workbookCells)} cells.`;
  throw tooLarge(problem, "Delete stray cells far from the table, or save the table as CSV.");
}

function cellOf(value: unknown): Cell {
  // The library gives a sheet's date and time as if they were UTC.
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? "not a date" : value.toISOString().split("T")[0]!;
  return (value ?? "") as Cell;
}

function sheetOf(name: string, data: readonly (readonly unknown[])[]): Sheet {
  return {
    name,
    head: data.slice(0, LIMITS.headRows).map((cells) => cells.map((value) => textOf(cellOf(value)).trim())),
    eachRow(visit) {
      const row: TypedRow = new TypedRow(data[0]?.length ?? 0, (at) => cellOf(data[row.line - 1]![at]));
      for (row.line = 1; row.line <= data.length; row.line++) visit(row);
      return Promise.resolve();
    },
  };
}

export async function workbookSheets(path: string): Promise<Sheet[]> {
  const zip = await readFile(path);
  try {
    verify(zip);
    const sheets = await readWorkbook(new Uint8Array(zip).buffer, { trim: false });
    return sheets.map(({ sheet, data }) => sheetOf(sheet, data));
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw damaged(`The file is damaged, or is not an xlsx workbook (${causeOf(error)}).`);
  }
}
