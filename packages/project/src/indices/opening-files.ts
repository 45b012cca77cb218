import { statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { column, defineTable, IndexwrightError, type Place, type TableSchema, z } from "@indexwright/core";
import { placeOf, refuseErrors, rowsOf } from "@indexwright/core/host";
import { type Formats, readTable } from "@indexwright/market-data";
import { tableNameOf } from "../config/table-name.js";

const holding = z.object({
  id: z.string(),
  shares: z.number().positive("expected a number above 0"),
  series: z.string().optional(),
});

export const sharesTable = defineTable("shares", holding, { key: ["series", "id"] });

export const dividendsTable = defineTable("dividends", holding.extend({ ex_date: column.day }), {
  key: ["series", "id", "ex_date"],
});

export const selectionTable = defineTable(
  "selection",
  z.object({
    id: z.string(),
    rank: z.number().optional(),
    score: z.number().optional(),
    weight: z
      .number()
      .min(0)
      .max(1, "expected a fraction from 0 to 1, or a percentage with its sign")
      .optional(),
  }),
  { key: ["id"] },
);

/** The rows of one of an opening state's files, in the order in which they were typed. */
export async function readRows<Row>(
  schema: TableSchema<Row>,
  path: string,
  { folder, openingFormats }: { readonly folder: string; readonly openingFormats: Formats },
): Promise<(Row & { readonly place: Place })[]> {
  const file = resolve(folder, path);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw new IndexwrightError("config", `There is no file ${file}.`, "A path is relative to the config.");
  }
  const named = { ...(schema as TableSchema), name: tableNameOf(path) };
  const { table, findings } = await readTable(
    dirname(file),
    [basename(file)],
    named,
    openingFormats[named.name],
  );
  // In so small a file, a row that was skipped as a footer is more likely a holding that was typed wrongly.
  refuseErrors(
    findings.map((each) => (each.code === "footer-skipped" ? { ...each, severity: "error" } : each)),
  );
  if (table.length === 0) {
    throw new IndexwrightError("bad-data", "It has no rows.", "Save them as .csv or .xlsx.", { file: path });
  }
  return rowsOf(schema, table)
    .map((row, at) => ({ ...row, place: placeOf(schema, table, at) }))
    .sort((a, b) => (a.place.row ?? 0) - (b.place.row ?? 0));
}
