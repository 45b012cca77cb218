import { join } from "node:path";
import type { TableSchema } from "@indexwright/core";
import { type PreparedTable, prepareTable } from "@indexwright/core/host";
import { faultOf } from "../files/fault.js";
import type { Sheet } from "../files/sheet.js";
import { useSheets } from "../files/use-sheets.js";
import type { Format } from "../formats.js";
import { chooseSheet, doubtsAbout, wantedFor } from "../layout/choose-sheet.js";
import { HeaderFinder } from "../layout/header.js";
import { withTableColumns } from "../layout/parquet-columns.js";
import { SheetReader } from "./sheet-reader.js";
import { TableBuilder, type TableRead } from "./table-builder.js";

/**
 * Reads a table's files into its prepared form. The result depends on nothing but the arguments and the files' content.
 * `listed` has the securities whose ids would otherwise pass for blanks, such as NULL.
 */
export async function readTable(
  folder: string,
  files: readonly string[],
  schema: TableSchema,
  format: Format = {},
  listed: readonly string[] = [],
): Promise<PreparedTable> {
  const { table, findings } = await parseFiles(folder, files, schema, format, listed);
  return { table, findings };
}

export async function parseFiles(
  folder: string,
  files: readonly string[],
  schema: TableSchema,
  format: Format = {},
  listed: readonly string[] = [],
): Promise<TableRead> {
  const builder = new TableBuilder(schema, format, listed);
  const finder = new HeaderFinder(schema, format);
  const hasHeader = (head: Sheet["head"]): boolean => finder.find(head)?.missing.length === 0;
  for (const file of files) {
    const from = builder.length;
    try {
      await useSheets(join(folder, file), format, hasHeader, async (sheets) => {
        const tables = sheets.map((sheet) => withTableColumns(sheet, file, finder));
        const chosen = chooseSheet(schema, finder, tables);
        for (const fault of doubtsAbout(schema, chosen.header)) builder.report.add("warning", file, fault);
        builder.expect(chosen.sheet.expectedRows ?? 0);
        const reader = new SheetReader(builder, file, chosen);
        await chosen.sheet.eachRow((row) => reader.visit(row), {
          ...wantedFor(schema, chosen.header),
          readRun: (run) => reader.readRun(run),
        });
        reader.end();
      });
    } catch (error) {
      const fault = faultOf(error);
      builder.report.add("error", file, fault);
      builder.report.drop(from, builder.length);
      if (fault.code === "limit-exceeded") break;
    }
  }
  const raw = builder.finish();
  const prepared = prepareTable(schema, raw.table);
  const findings = [...raw.findings, ...prepared.findings];
  return { table: prepared.table, findings, standsAlone: raw.standsAlone && findings.length === 0 };
}
