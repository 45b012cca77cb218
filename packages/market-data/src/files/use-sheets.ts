import { useCsv } from "./csv/csv-sheet.js";
import type { HeaderTest } from "./csv/separator.js";
import type { Format } from "../formats.js";
import { peek } from "./bytes.js";
import { damaged, FileError, quote } from "./fault.js";
import type { Sheet, SheetUser } from "./sheet.js";

function namedSheet(sheets: readonly Sheet[], name: string): Sheet {
  const sheet = sheets.find((each) => each.name?.toLowerCase() === name.toLowerCase());
  if (sheet) return sheet;
  throw new FileError({
    code: "missing-sheet",
    message: `The workbook has no sheet ${quote(name)}. It has ${sheets.map((each) => quote(each.name!)).join(", ")}.`,
    remedy: "Correct the sheet setting in the config's formats.",
  });
}

/** Opens a file of any supported format for as long as `use` takes. Its content tells the format, not its name. */
export async function useSheets<Result>(
  path: string,
  format: Format,
  hasHeader: HeaderTest | undefined,
  use: SheetUser<Result>,
): Promise<Result> {
  const { size, signature } = peek(path);
  if (signature.startsWith("PAR1\x15") || (size > 0 && /\.parquet$/i.test(path))) {
    const { useParquet } = await import("./parquet/parquet.js");
    return useParquet(path, use);
  }
  if (signature.startsWith("\xd0\xcf\x11\xe0")) {
    const message = "The file is a workbook in the old xls format, or one with a password.";
    throw new FileError({
      code: "unsupported-file",
      message,
      remedy: "Save it as xlsx or CSV, with no password.",
    });
  }
  if (signature.startsWith("PK\x03\x04")) {
    const { workbookSheets } = await import("./xlsx/workbook.js");
    const sheets = await workbookSheets(path);
    return use(format.sheet === undefined ? sheets : [namedSheet(sheets, format.sheet)]);
  }
  if (size > 0 && /\.xlsx$/i.test(path)) throw damaged("The file is damaged, or is not an xlsx workbook.");
  return useCsv(path, format, hasHeader, use);
}
