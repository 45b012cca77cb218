import { stat } from "node:fs/promises";
import { join } from "node:path";
import { type Dataset, IndexwrightError, type TableSchema } from "@indexwright/core";
import {
  type Finding,
  didYouMean,
  type PreparedTable,
  allTables,
  standardTables,
  type Table,
} from "@indexwright/core/host";
import type { Cache } from "../cache/cache.js";
import { isNullWord } from "../cells/words.js";
import { holdsIds } from "../columns/text-column.js";
import { sha256Of } from "../files/bytes.js";
import { type Fault, faultOf } from "../files/fault.js";
import { causeOf } from "../files/system-error.js";
import type { Formats } from "../formats.js";
import { readTable } from "./read-table.js";
import { findingOf } from "./report.js";
import { findTableFiles, isNamed, visibleEntries } from "./table-files.js";

export interface ReadOptions {
  /** The tables to read, if not all. */
  readonly tables?: readonly string[];
  readonly pluginTables?: readonly TableSchema[];
  readonly formats?: Formats;
  /** Keeps parsed tables for later calls. The result is the same with and without it. */
  readonly cache?: Cache;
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

/** Raise it when the same files give other rows or findings. A program's cache may keep its version over an upgrade. */
const READER = 3;

const ROWS_WORTH_CACHING = 1000;

const CHANGED: Fault = {
  code: "changed-file",
  message: "The file changed while it was read.",
  remedy: "Try again once it is complete.",
};

async function entriesOf(folder: string): Promise<string[]> {
  return visibleEntries(folder).catch((error: unknown) => {
    const problem = `The data folder cannot be read: ${causeOf(error)}.`;
    throw new IndexwrightError("config", problem, "Correct its path.", { file: folder });
  });
}

/** A setting under a mistyped name would have no effect. A file of that name may be another plugin's table. */
function checkFormats(formats: Formats, known: readonly string[], entries: readonly string[]): void {
  for (const name of Object.keys(formats)) {
    if (known.includes(name) || entries.some((entry) => isNamed(entry, name))) continue;
    throw new IndexwrightError("config", `formats.${name} names no table.`, didYouMean(name, known));
  }
}

/** Tells whether a file is still the one that was hashed. */
async function versionOf(path: string): Promise<string | undefined> {
  const stats = await stat(path).catch(() => undefined);
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
}

/** Hashes a table's files, and parses them unless the cache has that content already. */
async function readFiles(
  folder: string,
  files: readonly string[],
  schema: TableSchema,
  { formats, cache }: ReadOptions,
  listed: readonly string[],
): Promise<PreparedTable & { inputs: DatasetInput[] }> {
  const { name } = schema;
  const findings: Finding[] = [];
  const inputs: DatasetInput[] = [];
  const versions = new Map<string, string | undefined>();
  for (const file of files) {
    try {
      const version = await versionOf(join(folder, file));
      inputs.push({ table: name, file, sha256: await sha256Of(join(folder, file)) });
      versions.set(file, version);
    } catch (error) {
      findings.push(findingOf(name, file, faultOf(error)));
    }
  }
  // A plugin's schema is code that the cache's version knows nothing of.
  const usable = allTables([]).includes(schema) ? cache : undefined;
  const key = ["table", READER, name, inputs, formats?.[name], listed];
  const cached = usable?.get(key) as PreparedTable | undefined;
  const read = cached ?? (await readTable(folder, [...versions.keys()], schema, formats?.[name], listed));
  findings.push(...read.findings);
  for (const [file, version] of versions) {
    if ((await versionOf(join(folder, file))) !== version) findings.push(findingOf(name, file, CHANGED));
  }
  // An error may be the machine's and pass, as when a file is locked.
  const isSound = findings.every(({ severity }) => severity !== "error");
  if (!cached && isSound && read.table.length >= ROWS_WORTH_CACHING) usable?.set(key, read);
  return { table: read.table, findings, inputs };
}

/** The ids of securities that look like blanks. They count even where the caller has not asked for that table. */
async function listedNullWords(
  folder: string,
  entries: readonly string[],
  securities: Table | undefined,
  formats: Formats,
): Promise<string[]> {
  const files = securities ? [] : ((await findTableFiles(folder, entries, "securities"))?.files ?? []);
  const table =
    securities ?? (await readTable(folder, files, standardTables.securities, formats.securities)).table;
  const { id } = table.columns;
  return id?.type === "text" ? id.dictionary.filter(isNullWord) : [];
}

/** Reads the tables of a dataset's folder. A fault in a file is a finding; only a fault of the call is thrown. */
export async function readDataset(folder: string, options: ReadOptions = {}): Promise<DatasetRead> {
  const { tables, pluginTables = [], formats = {} } = options;
  const schemas = allTables(pluginTables);
  const entries = await entriesOf(folder);
  checkFormats(
    formats,
    schemas.map(({ name }) => name),
    entries,
  );

  const dataset = new Map<string, Table>();
  const findings: Finding[] = [];
  const inputs: DatasetInput[] = [];
  let listed: string[] | undefined;
  for (const schema of schemas) {
    const { name } = schema;
    const found =
      dataset.has(name) || tables?.includes(name) === false
        ? undefined
        : await findTableFiles(folder, entries, name);
    if (!found) continue;
    findings.push(...found.findings);

    if (name !== "securities" && schema.columns.some(holdsIds))
      listed ??= await listedNullWords(folder, entries, dataset.get("securities"), formats);
    const read = await readFiles(folder, found.files, schema, options, listed ?? []);
    dataset.set(name, read.table);
    findings.push(...read.findings);
    inputs.push(...read.inputs);
  }
  return { dataset: Object.fromEntries(dataset), findings, inputs };
}
