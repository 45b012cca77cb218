import { IndexwrightError } from "@indexwright/core";
import { cleanText } from "../cells/text.js";
import type { Format } from "../formats.js";
import { faultOf } from "./fault.js";
import { textOf } from "./sheet.js";
import { useSheets } from "./use-sheets.js";

/**
 * Any supported file as text cells, with its titles, footers and blank rows. Of a workbook it reads the first
 * sheet that is not empty. The dates of workbooks and Parquet files come as ISO text.
 */
export async function readCells(file: string, format: Format = {}): Promise<string[][]> {
  const rows: string[][] = [];
  try {
    await useSheets(file, format, undefined, async (sheets) => {
      const sheet = sheets.find(({ head }) => head.length > 0) ?? sheets[0];
      await sheet?.eachRow((row) => {
        rows.push(Array.from({ length: row.width }, (_, at) => cleanText(textOf(row.cell(at)))));
      });
    });
  } catch (error) {
    const { message, remedy, row } = faultOf(error);
    throw new IndexwrightError("bad-data", message, remedy, { file, row });
  }
  return rows;
}
