import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { formatDay } from "@indexwright/core";
import { rowsOf, standardTables } from "@indexwright/core/host";
import { readDataset } from "../../src/index.js";
import { afterAll } from "vitest";

const root = mkdtempSync(join(tmpdir(), "indexwright-read-"));
afterAll(() => rmSync(root, { recursive: true, force: true }));

/** A new folder with these files. */
export function folderOf(files = {}) {
  const folder = mkdtempSync(join(root, "data-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const lines = (...rows) => `${rows.join("\n")}\n`;

/** A prepared table's rows, with ISO dates. */
function plainRows(schema, table) {
  const days = schema.columns.filter(({ kind }) => kind === "day").map(({ name }) => name);
  return rowsOf(schema, table).map((row) => {
    for (const name of days) if (name in row) row[name] = formatDay(row[name]);
    return row;
  });
}

/** Reads files that make up one table. `found` has each finding as "code file row". */
export async function read(files, options = {}) {
  const { dataset, findings, inputs } = await readDataset(folderOf(files), options);
  const [name] = Object.keys(dataset);
  const schema = standardTables[name] ?? options.pluginTables?.find((each) => each.name === name);
  const rows = schema ? plainRows(schema, dataset[name]) : [];
  const found = findings.map(({ code, file, row }) => [code, file, row].filter(Boolean).join(" "));
  return { rows, found, findings, inputs, column: (column) => rows.map((row) => row[column]) };
}

export const readPrices = (content, format) =>
  read({ "prices.csv": content }, { formats: { prices: format } });
