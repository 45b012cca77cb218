import { IndexwrightError } from "@indexwright/core";
import { cleanText } from "../cells/text.js";
import type { Format } from "../formats.js";
import { faultOf } from "./fault.js";
import { type Row, type Sheet, textOf, type Wanted } from "./sheet.js";
import { useSheets } from "./use-sheets.js";

/** The sheet to read in place of a file's own, and how. */
type Plan = (sheet: Sheet) => readonly [Sheet, Wanted];

export async function readCellsBy(plan: Plan, file: string, format: Format = {}): Promise<string[][]> {
  const rows: string[][] = [];
  const visit = (row: Row): void => {
    rows.push(Array.from({ length: row.width }, (_, at) => cleanText(textOf(row.cell(at)))));
  };
  try {
    await useSheets(file, format, undefined, async (sheets) => {
      const [sheet, wanted] = plan(sheets.find(({ head }) => head.length > 0) ?? sheets[0]!);
      await sheet.eachRow(visit, wanted);
    });
  } catch (error) {
    const { message, remedy, row } = faultOf(error);
    throw new IndexwrightError("bad-data", message, remedy, { file, row });
  }
  return rows;
}

/**
 * Any supported file as text cells, with its titles, footers and blank rows. Of a workbook it reads the first
 * sheet that is not empty. The dates of workbooks and Parquet files come as ISO text.
 */
export async function readCells(file: string, format: Format = {}): Promise<string[][]> {
  return readCellsBy((sheet) => [sheet, {}], file, format);
}
