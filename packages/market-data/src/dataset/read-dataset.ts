import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Dataset, TableSchema } from "@indexwright/core";
import {
  type Finding,
  prepareTable,
  standardTables,
  type Table,
  tableFromRows,
} from "@indexwright/core/host";
import { readCells } from "../files/read-cells.js";
import type { Formats } from "../formats.js";

export interface ReadOptions {
  /** The tables to read, if not all. */
  readonly tables?: readonly string[];
  readonly pluginTables?: readonly TableSchema[];
  readonly formats?: Formats;
}

export interface DatasetInput {
  readonly table: string;
  /** Relative to the dataset's folder, with forward slashes. */
  readonly file: string;
  readonly sha256: string;
}

export interface DatasetRead {
  /** Without the rows that `findings` reject. */
  readonly dataset: Dataset;
  readonly findings: readonly Finding[];
  readonly inputs: readonly DatasetInput[];
}

export async function readDataset(folder: string, options: ReadOptions = {}): Promise<DatasetRead> {
  const names = await readdir(folder);
  const dataset: Record<string, Table> = {};
  const findings: Finding[] = [];
  const inputs: DatasetInput[] = [];
  for (const schema of [...Object.values<TableSchema>(standardTables), ...(options.pluginTables ?? [])]) {
    const file = names.find((name) => name === `${schema.name}.csv` || name === `${schema.name}.csv.gz`);
    if (!file || dataset[schema.name] || options.tables?.includes(schema.name) === false) continue;
    const [header = [], ...cells] = await readCells(join(folder, file));
    const rows = cells.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
    const source = { files: [file], row: Int32Array.from(rows, (_, at) => at + 2) };
    const prepared = prepareTable(schema, { ...tableFromRows(schema, rows), source });
    dataset[schema.name] = prepared.table;
    findings.push(...prepared.findings);
    const sha256 = createHash("sha256")
      .update(await readFile(join(folder, file)))
      .digest("hex");
    inputs.push({ table: schema.name, file, sha256 });
  }
  return { dataset, findings, inputs };
}
